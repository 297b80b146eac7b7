package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.netmirror.internal.formats.text.Dates;

/**
 * A time that stands in several columns, as in "year, month" or "Date, Time".
 *
 * @param columns from the largest unit to the smallest
 * @param joints what stands before each of their cells in the date that they make
 * @param ending what stands after the last
 */
public record SplitTime(List<Integer> columns, List<String> joints, String ending) {
  /** Returns the columns that by their headers and values are the parts of one time. */
  public static Optional<SplitTime> find(Header header, ColumnValues values) {
    Parts parts = new Parts(header, values, new ArrayList<>(), new ArrayList<>());
    boolean day =
        parts.take("", "(start|sent|event|created)?date|day", SplitTime::isDay)
            || (parts.take("", "year|yr", cell -> cell.matches("\\d{4}"))
                && parts.take("-", "month|mon", cell -> cell.matches("\\d\\d?|\\p{Alpha}{3,9}"))
                && parts.take("-", "day|dayofmonth", SplitTime::isSmall));
    boolean hour = false;
    if (day && !parts.take(" ", "(start|sent|event|created)?time|clock|hour", Dates::isTimeOfDay)) {
      hour =
          parts.take(" ", "hour|hr", SplitTime::isSmall)
              && !parts.take(":", "minute|min", SplitTime::isSmall);
    } else if (!day && parts.columns.size() == 1) {
      if (!parts.take("-W", "week|wk|isoweek", SplitTime::isSmall)) {
        parts.take("Q", "quarter|qtr", cell -> cell.matches("[Qq]?[1-4]"));
      }
    }
    return parts.columns.size() < 2
        ? Optional.empty()
        : Optional.of(new SplitTime(parts.columns, parts.joints, hour ? ":00" : ""));
  }

  /** Returns the whole time of a row, or nothing if a part is absent. */
  public String text(IntFunction<String> cells, MissingCells missing) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < columns.size(); k++) {
      String cell = cells.apply(columns.get(k));
      if (missing.isAbsent(cell)) {
        return "";
      }
      boolean quarter = joints.get(k).equals("Q");
      text.append(joints.get(k))
          .append(cell.length() == 1 && !quarter ? "0" : "")
          .append(quarter ? cell.replaceFirst("^[Qq]", "") : cell);
    }
    return text.append(ending).toString();
  }

  private static boolean isDay(String cell) {
    return !cell.contains(":") && (Dates.looksLikeDate(cell) || cell.matches("(19|20)\\d{6}"));
  }

  private static boolean isSmall(String cell) {
    return cell.matches("\\d\\d?");
  }

  /** The parts found so far. */
  private record Parts(
      Header header, ColumnValues values, List<Integer> columns, List<String> joints) {

    /** Adds the one column with such a name, if its values fit, and tells whether it did. */
    boolean take(String joint, String names, Predicate<String> fits) {
      List<Integer> found = header.columns(name -> Role.folded(name).matches(names));
      boolean taken = found.size() == 1 && values.all(found.get(0), fits);
      if (taken) {
        columns.add(found.get(0));
        joints.add(joint);
      }
      return taken;
    }
  }
}
