package org.netmirror.internal.formats.excel;

import com.google.common.base.CharMatcher;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.formats.xml.XmlFile;

/** Writes the strings, numbers and dates of cells as plain text. */
final class CellText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final double MILLIS_A_DAY = 86_400_000;

  private CellText() {}

  /** Reads a string, which may come in runs of different fonts. Phonetic guides are left out. */
  static String joinedRuns(XmlFile xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int own = xml.depth();
    String child = "";
    while (xml.descendant(own)) {
      child = xml.depth() == own + 1 ? xml.name() : child;
      if (xml.name().equals("t") && !child.equals("rPh")) {
        text.append(xml.verbatim());
      }
      if (text.length() > Limits.LINE) {
        throw xml.error("a text is beyond the limits of a workbook; save it as CSV");
      }
    }
    return unescaped(text.toString());
  }

  /** Undoes escapes such as _x000D_, and drops the white space at both ends. */
  static String unescaped(String text) {
    return (text.contains("_x") ? ESCAPE.matcher(text).replaceAll(CellText::character) : text)
        .strip();
  }

  private static String character(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  /** Other writers than Excel keep all digits of a long id. */
  static String number(String written, double value) {
    return DIGIT.matchesAllOf(written) ? written : plain(value);
  }

  static String seconds(double days) {
    return plain(Math.rint(days * MILLIS_A_DAY) / 1000);
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Writes a number of days in ISO 8601, with no date if it is below 1. */
  static String date(double days, boolean from1904) {
    // Excel counts a 29 February 1900, as day 60.
    LocalDateTime zero =
        from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : DAY_ZERO.plusDays(days < 60 ? 1 : 0);
    LocalDateTime time = zero.plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS);
    return days < 1 ? DateTimeFormatter.ISO_LOCAL_TIME.format(time) : date(time);
  }

  /** Writes days as {@link #isoDays} counts them, before 1900 too. */
  static String isoDate(double days) {
    return date(DAY_ZERO.plus(Math.round(days * MILLIS_A_DAY), ChronoUnit.MILLIS));
  }

  private static String date(LocalDateTime time) {
    return (time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? DateTimeFormatter.ISO_LOCAL_DATE
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }

  /** Returns the days of an ISO 8601 duration or clock time, or those from day zero to a date. */
  static double isoDays(String written) {
    // Excel writes more digits of a second than Java reads.
    String text = written.replaceFirst("(\\.\\d{9})\\d+", "$1").replaceAll("^T|Z$", "");
    Duration span;
    if (text.contains("P")) {
      span = Duration.parse(text);
    } else if (text.contains("-")) {
      span =
          Duration.between(
              DAY_ZERO, LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
    } else {
      span = Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text));
    }
    return (double) span.plusNanos(500_000).toMillis() / MILLIS_A_DAY;
  }
}
