package org.netmirror.internal.formats.table;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Timeline;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.words.Spelling;

/**
 * How the times of a series are read. They become plain numbers or, if {@link #dated}, seconds
 * since 1970.
 */
public final class TimeScale {
  private static final double EARLIEST = -62_135_596_800.0;
  private static final double LATEST = 253_402_300_799.0;
  private static final double EXCEL_EPOCH = -2_209_161_600.0;
  private static final Map<Double, String> UNITS =
      Map.of(
          1.0,
          "Unix seconds",
          1e3,
          "Unix milliseconds",
          1e6,
          "Unix microseconds",
          1e9,
          "Unix nanoseconds");

  final boolean dated;
  private final @Nullable ToDoubleFunction<String> dates;
  private final DoubleUnaryOperator ofNumber;
  private final String description;
  private final boolean takesIso;

  private TimeScale(
      boolean dated,
      @Nullable ToDoubleFunction<String> dates,
      DoubleUnaryOperator ofNumber,
      String description,
      boolean takesIso) {
    this.dated = dated;
    this.dates = dates;
    this.ofNumber = ofNumber;
    this.description = description;
    this.takesIso = takesIso;
  }

  /**
   * Chooses from the options and the first values.
   *
   * @param calendar whether the bins or bounds need dates
   * @param order settles the order of day and month; it is asked only if the values are dates
   */
  public static TimeScale of(
      List<String> values, String format, boolean calendar, Supplier<Dates.Order> order) {
    String word = format.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "dmy", "mdy", "ymd" ->
          ordered(Dates.Order.valueOf(word.toUpperCase(Locale.ROOT)), values);
      case "seconds", "unix" -> unix(1);
      case "millis", "milliseconds" -> unix(1e3);
      case "excel" ->
          new TimeScale(
              true,
              null,
              days -> EXCEL_EPOCH + Math.rint(86_400 * days),
              "spreadsheet day numbers",
              false);
      case "", "number" -> {
        boolean compact =
            values.stream()
                .allMatch(
                    value ->
                        value.matches("(19|20)\\d{6}")
                            && !Double.isNaN(Dates.parse(value, Dates.Order.YMD)));
        if (word.isEmpty()
            && !values.isEmpty()
            && (compact || Dates.looksLikeDate(values.get(0)))) {
          yield ordered(order.get(), values);
        }
        double largest =
            values.stream()
                .mapToDouble(NumberColumn::plain)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        yield calendar
            ? unix(largest > 1e17 ? 1e9 : largest > 1e14 ? 1e6 : largest > 1e11 ? 1e3 : 1)
            : new TimeScale(false, null, number -> number + 0.0, "plain numbers", false);
      }
      default ->
          new TimeScale(
              true, Dates.pattern(format), number -> number, "dates of the form " + format, false);
    };
  }

  /** Chooses for a short list that is known in full. */
  public static TimeScale of(List<String> values, ReadOptions options) {
    return of(
        values,
        options.timeFormat(),
        false,
        () -> {
          DateOrder order = new DateOrder();
          values.forEach(value -> order.see(value, BadInputException::new));
          return order.settled();
        });
  }

  private static TimeScale ordered(Dates.Order order, List<String> values) {
    boolean matters = values.stream().anyMatch(value -> value.matches("\\d\\d?\\D+\\d.*"));
    return new TimeScale(
        true,
        text -> Dates.parse(text, order),
        number -> number,
        "dates"
            + (matters ? " in the order " + order.name().toLowerCase(Locale.ROOT) : "")
            + ", in UTC unless they say otherwise",
        true);
  }

  private static TimeScale unix(double perSecond) {
    return new TimeScale(
        true, null, number -> number / perSecond, requireNonNull(UNITS.get(perSecond)), false);
  }

  String description() {
    return description;
  }

  /** Returns the time in a field. */
  double read(Rows rows, int field, NumberColumn numbers) {
    double iso =
        takesIso ? Dates.parseIso(rows.bytes(), rows.start(field), rows.end(field)) : Double.NaN;
    double time =
        !Double.isNaN(iso)
            ? iso
            : dates != null
                ? dates.applyAsDouble(rows.text(field))
                : ofNumber.applyAsDouble(numbers.read(rows, field));
    if (!valid(time)) {
      throw rows.error(unreadable(rows.text(field)));
    }
    return time;
  }

  /** Returns the time in a text, or NaN. */
  public double parse(String text) {
    double time =
        dates != null
            ? dates.applyAsDouble(text)
            : ofNumber.applyAsDouble(NumberColumn.plain(text));
    return valid(time) ? time : Double.NaN;
  }

  public String unreadable(String text) {
    return "cannot read the time "
        + Spelling.quote(text)
        + " among "
        + description
        + "; mend it, or give --time-format";
  }

  /**
   * Tells which times lie within --from and --to. A bound that is a day, month or year includes all
   * of it.
   */
  public DoublePredicate window(ReadOptions options) {
    double from =
        options.from().isEmpty()
            ? Double.NEGATIVE_INFINITY
            : bound("--from", options.from(), false);
    double to =
        options.to().isEmpty() ? Double.POSITIVE_INFINITY : bound("--to", options.to(), true);
    if (from > to) {
      throw new BadInputException("--from " + options.from() + " lies after --to " + options.to());
    }
    return time -> time >= from && time <= to;
  }

  private double bound(String flag, String text, boolean end) {
    boolean year = dated && text.matches("\\d{4}");
    double time =
        year
            ? Dates.parse(text + "-01", Dates.Order.YMD)
            : dated && text.matches("\\d{4}-.*") ? Dates.parse(text, Dates.Order.YMD) : parse(text);
    if (Double.isNaN(time)) {
      throw new BadInputException(
          flag
              + " "
              + Spelling.quote(text)
              + " is no time like the input's, which are "
              + description
              + (dated ? "; write it as 2001-12-31" : ""));
    }
    if (!end
        || !dated
        || text.contains(":")
        || (!year && dates == null && NumberColumn.looksNumeric(text))) {
      return time;
    }
    LocalDate day = LocalDate.ofInstant(instant(time), ZoneOffset.UTC);
    return Math.nextDown(
        86_400.0
            * (double)
                day.plus(
                        1,
                        year
                            ? ChronoUnit.YEARS
                            : text.matches("\\d{4}-\\d\\d?") ? ChronoUnit.MONTHS : ChronoUnit.DAYS)
                    .toEpochDay());
  }

  public Timeline timeline(double... times) {
    return dated
        ? Timeline.ofInstants(Arrays.stream(times).mapToObj(TimeScale::instant).toList())
        : Timeline.of(times);
  }

  public String label(double time) {
    return timeline(time).label(0);
  }

  private boolean valid(double time) {
    return dated ? time >= EARLIEST && time <= LATEST : Math.abs(time) < 1e300;
  }

  private static Instant instant(double seconds) {
    return Instant.ofEpochMilli(Math.round(1000 * seconds));
  }
}
