package org.netmirror.internal.formats.excel;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Writes cells as text. A date is a number of days that only its format tells from others. */
final class CellText {
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general");
  private static final int LAST_DAY = 2_958_465;
  private static final double MILLIS_A_DAY = 86_400_000;

  private final boolean from1904;
  private final Map<String, Boolean> dateFormats = new HashMap<>();

  CellText(boolean from1904) {
    this.from1904 = from1904;
  }

  /** Tells whether a cell is an error such as #N/A, or a formula that was never calculated. */
  static boolean lacksValue(@Nullable Cell cell) {
    return cell != null
        && (cell.getType() == CellType.ERROR
            || (cell.getType() == CellType.FORMULA
                && (cell.getValue() == null
                    || (cell.getValue() instanceof String text && ERROR.matcher(text).matches()))));
  }

  String of(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null || lacksValue(cell)) {
      return "";
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "1" : "0";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString().strip();
    }
    double value = number.doubleValue();
    if (value >= 0 && value < LAST_DAY + 1 && isDate(cell)) {
      return date(value);
    }
    // Other writers than Excel keep all digits of a long id.
    if (number.scale() == 0) {
      return number.toString();
    }
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format != null) {
      return dateFormats.computeIfAbsent(
          format, code -> LITERALS.matcher(code).replaceAll("").matches("(?is).*[ymdhs].*"));
    }
    // The built-in formats of dates and clocks, with the East Asian ones.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58);
  }

  private String date(double days) {
    // Excel counts a 29 February 1900, as day 60.
    LocalDateTime zero =
        from1904
            ? LocalDateTime.of(1904, 1, 1, 0, 0)
            : LocalDateTime.of(1899, 12, days < 60 ? 31 : 30, 0, 0);
    LocalDateTime time = zero.plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS);
    return (days < 1
            ? DateTimeFormatter.ISO_LOCAL_TIME
            : time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? DateTimeFormatter.ISO_LOCAL_DATE
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }
}
