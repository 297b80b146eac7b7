package org.netmirror.internal.formats.time;

import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.function.DoublePredicate;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;

/**
 * The times within --from and --to. A bound that is not given is infinite, and one that is a day,
 * month or year includes all of it.
 */
public record TimeWindow(double from, double to) implements DoublePredicate {

  static TimeWindow of(TimeScale scale, ReadOptions options) {
    String first = options.text(Option.FROM);
    String last = options.text(Option.TO);
    double from = first.isEmpty() ? Double.NEGATIVE_INFINITY : bound(scale, Option.FROM, first);
    double to = last.isEmpty() ? Double.POSITIVE_INFINITY : bound(scale, Option.TO, last);
    if (from > to) {
      throw new Refusal("%s lies after %s", Option.FROM.with(first), Option.TO.with(last));
    }
    return new TimeWindow(from, to);
  }

  @Override
  public boolean test(double time) {
    return time >= from && time <= to;
  }

  static double bound(TimeScale scale, Option flag, String text) {
    boolean dated = scale.dated;
    boolean year = dated && text.matches("\\d{4}");
    boolean iso = dated && text.matches("\\d{4}(-.*)?");
    double time =
        iso ? Dates.parse(year ? text + "-01" : text, Dates.Order.YMD) : scale.parse(text);
    if (Double.isNaN(time)) {
      throw new Refusal(
          "%s is no time like the input's, which are %s%s",
          flag.quoting(text), scale.description(), dated ? "; write it as 2001-12-31" : "");
    }
    if (flag != Option.TO
        || !dated
        || text.contains(":")
        || text.matches("\\d{12,}|.*\\dT\\d.*")
        || time % 86_400 != 0
        || (!year && scale.numeric() && NumberColumn.looksNumeric(text))) {
      return time;
    }
    LocalDate day = LocalDate.ofInstant(TimeScale.instant(time), ZoneOffset.UTC);
    Period whole =
        year
            ? Period.ofYears(1)
            : text.matches("(?i).*q[1-4].*")
                ? Period.ofMonths(3)
                : text.matches("\\d{4}-\\d\\d?")
                    ? Period.ofMonths(1)
                    : Period.ofDays(text.matches("(?i)\\d{4}.?w\\d\\d?") ? 7 : 1);
    return Math.nextDown(86_400.0 * (double) day.plus(whole).toEpochDay());
  }
}
