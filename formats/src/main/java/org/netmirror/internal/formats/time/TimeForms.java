package org.netmirror.internal.formats.time;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Chooses the form in which times are written, from --time-format and the first values. */
final class TimeForms {

  private static final double EXCEL_EPOCH = -2_209_161_600.0;
  private static final int SERIAL_1980 = 29_221;
  private static final int SERIAL_2050 = 54_789;
  private static final Map<Double, String> UNITS =
      Map.of(1.0, "seconds", 1e3, "milliseconds", 1e6, "microseconds", 1e9, "nanoseconds");

  private TimeForms() {}

  /**
   * Chooses from the options and the first values.
   *
   * @param calendar whether the bins or bounds need dates
   */
  static TimeScale choose(
      List<String> values, String format, boolean calendar, Supplier<Dates.Order> order) {
    String word = format.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "dmy", "mdy", "ymd" ->
          ordered(Dates.Order.valueOf(word.toUpperCase(Locale.ROOT)), values);
      case "seconds", "unix" -> unix(1, Message.NONE);
      case "millis", "milliseconds" -> unix(1e3, Message.NONE);
      case "clock" -> timesOfDay();
      case "excel" ->
          TimeScale.ofNumbers(
              true,
              day -> EXCEL_EPOCH + Math.rint(86_400 * day),
              Message.of("spreadsheet day numbers"));
      case "number" -> numbers(values, calendar, Message.NONE);
      case "" -> recognized(values, order).orElseGet(() -> numbersWithHint(values, calendar));
      default -> written(Dates.pattern(format), "dates of the form " + format);
    };
  }

  private static TimeScale numbers(List<String> values, boolean calendar, Message hint) {
    return calendar
        ? unix(unixPerSecond(finite(values).map(Math::abs).max().orElse(0)), hint)
        : TimeScale.ofNumbers(false, number -> number + 0.0, Message.of("plain numbers%s", hint));
  }

  /** Points to the form that the numbers look like, if there is one. */
  private static TimeScale numbersWithHint(List<String> values, boolean calendar) {
    double[] days = finite(values).toArray();
    if (days.length > 0
        && Arrays.stream(days).allMatch(day -> day >= SERIAL_1980 && day < SERIAL_2050)) {
      Instant first = TimeScale.instant(EXCEL_EPOCH + 86_400 * days[0]);
      Message hint =
          Message.of(
              " (they look like a spreadsheet's days, from %s; if so, give %s)",
              LocalDate.ofInstant(first, ZoneOffset.UTC), Option.TIME_FORMAT.with("excel"));
      TimeScale scale = numbers(values, calendar, hint);
      scale.doubtful = true;
      return scale;
    }
    boolean millis =
        !values.isEmpty() && values.stream().allMatch(time -> time.matches("1\\d{12}"));
    Message hint =
        Message.of(" (if they are Unix milliseconds, give %s)", Option.TIME_FORMAT.with("millis"));
    return numbers(values, calendar, hint.onlyIf(millis && !calendar));
  }

  private static DoubleStream finite(List<String> values) {
    return values.stream().mapToDouble(NumberColumn::plain).filter(Double::isFinite);
  }

  /** Returns the scale of values that are dates or clock times by their looks. */
  private static Optional<TimeScale> recognized(List<String> all, Supplier<Dates.Order> order) {
    List<String> values = all.stream().filter(value -> !value.matches("|NA")).toList();
    if (values.isEmpty()) {
      return Optional.empty();
    }
    if (values.stream().allMatch(value -> value.matches("(19|20)\\d\\d(0[1-9]|1[0-2])"))) {
      return Optional.of(written(Dates.pattern("%Y%m"), "months of the form YYYYMM"));
    }
    if (Dates.isShortMonth(values.get(0))) {
      return Optional.of(shortMonths(values));
    }
    if (Dates.isTimeOfDay(values.get(0))) {
      List<Double> clocks = values.stream().map(Dates::timeOfDay).filter(Double::isFinite).toList();
      if (!clocks.equals(clocks.stream().sorted().toList())) {
        throw new Refusal(
            "times of day such as %s are out of order, so they may be of several days; put the date"
                + " in their column, or give %s if they are of one day",
            Spelling.quote(values.get(0)), Option.TIME_FORMAT.with("clock"));
      }
      return Optional.of(timesOfDay());
    }
    boolean compact =
        values.stream().allMatch(value -> value.matches("(19|20)\\d{6}(\\d{4}|\\d{6})?"))
            && values.stream()
                .noneMatch(value -> Double.isNaN(Dates.parse(value, Dates.Order.YMD)));
    return compact || Dates.looksLikeDate(values.get(0))
        ? Optional.of(ordered(order.get(), values))
        : Optional.empty();
  }

  /** Jan-24 is a month, unless the values would then lie more than a year apart on average. */
  private static TimeScale shortMonths(List<String> values) {
    ToDoubleFunction<String> months = Dates.pattern("%b-%y");
    DoubleSummaryStatistics seen =
        values.stream().mapToDouble(months).filter(Double::isFinite).distinct().summaryStatistics();
    if (seen.getMax() - seen.getMin() > 366 * 86_400.0 * (double) (seen.getCount() - 1)
        && values.stream().allMatch(value -> value.matches(".*-(0[1-9]|[12]\\d|3[01])"))) {
      throw new Refusal(
          "the number in times such as %s may be a year or a day; give %s or %%b-%%d",
          Spelling.quote(values.get(0)), Option.TIME_FORMAT.with("%b-%y"));
    }
    return written(months, "months with two-digit years");
  }

  private static TimeScale timesOfDay() {
    return written(Dates::timeOfDay, "times of day, all put on 1970-01-01");
  }

  static TimeScale written(ToDoubleFunction<String> dates, String description) {
    return TimeScale.ofDates(dates, description, false);
  }

  private static TimeScale ordered(Dates.Order order, List<String> values) {
    boolean matters = values.stream().anyMatch(value -> value.matches("\\d\\d?\\D+\\d.*"));
    String dates = matters ? "dates in the order " + Spelling.of(order) : "dates";
    return TimeScale.ofDates(
        text -> Dates.parse(text, order), dates + ", in UTC unless they say otherwise", true);
  }

  /** Tells the unit of a Unix time from its size. */
  static double unixPerSecond(double time) {
    return time > 1e17 ? 1e9 : time > 1e14 ? 1e6 : time > 1e11 ? 1e3 : 1;
  }

  /** Tells whether a plain number is large enough to be a Unix time after 1973. */
  static boolean looksLikeUnix(double time) {
    return time > 1e8;
  }

  static TimeScale unix(double perSecond, Message hint) {
    Message description = Message.of("Unix %s%s", requireNonNull(UNITS.get(perSecond)), hint);
    return TimeScale.ofNumbers(true, number -> number / perSecond, description);
  }
}
