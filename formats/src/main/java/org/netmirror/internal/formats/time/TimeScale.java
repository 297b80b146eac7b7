package org.netmirror.internal.formats.time;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Timeline;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * How the times of a series are read. They become plain numbers or, if {@link #dated}, seconds
 * since 1970.
 */
public final class TimeScale {
  private static final double EARLIEST = -62_135_596_800.0;
  private static final double LATEST = 253_402_300_799.0;

  public final boolean dated;
  private final @Nullable ToDoubleFunction<String> dates;
  private final DoubleUnaryOperator ofNumber;
  private final Message description;
  private final boolean takesIso;

  /** Whether the values look like another form than the one that they are read in. */
  boolean doubtful;

  private TimeScale(
      boolean dated,
      @Nullable ToDoubleFunction<String> dates,
      DoubleUnaryOperator ofNumber,
      Message description,
      boolean takesIso) {
    this.dated = dated;
    this.dates = dates;
    this.ofNumber = ofNumber;
    this.description = description;
    this.takesIso = takesIso;
  }

  /** Returns the scale of numbers, which a function makes seconds if they are dated. */
  static TimeScale ofNumbers(boolean dated, DoubleUnaryOperator time, Message description) {
    return new TimeScale(dated, null, time, description, false);
  }

  static TimeScale ofDates(ToDoubleFunction<String> dates, String description, boolean takesIso) {
    return new TimeScale(true, dates, number -> number, Message.plain(description), takesIso);
  }

  /** Chooses for a short list that is known in full. */
  public static TimeScale of(List<String> values, ReadOptions options) {
    return TimeForms.choose(
        values,
        options.text(Option.TIME_FORMAT),
        false,
        () -> {
          DateOrder order = new DateOrder();
          values.forEach(value -> order.see(value, Refusal::new));
          return order.settled();
        });
  }

  /** Tells whether a time is written as a number, whatever that stands for. */
  boolean numeric() {
    return dates == null;
  }

  public Message description() {
    return description;
  }

  /** Returns the time in a field. */
  public double read(Rows rows, int field, NumberColumn numbers) {
    double iso =
        takesIso ? Dates.parseIso(rows.bytes(), rows.start(field), rows.end(field)) : Double.NaN;
    double time =
        !Double.isNaN(iso)
            ? iso
            : dates != null
                ? dates.applyAsDouble(rows.text(field))
                : ofNumber.applyAsDouble(numbers.read(rows, field));
    if (!valid(time)) {
      throw rows.badRow("%s", unreadable(rows.text(field)));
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

  public Message unreadable(String text) {
    return Message.of(
        "cannot read the time %s among %s; mend it, or give %s",
        Spelling.quote(text), description, Option.TIME_FORMAT);
  }

  public Timeline timeline(double... times) {
    return dated
        ? Timeline.ofInstants(Arrays.stream(times).mapToObj(TimeScale::instant).toList())
        : Timeline.of(times);
  }

  /** Returns how many of its units make a second, if times of this size are those of a clock. */
  public double perSecond(double time) {
    return dated ? 1 : TimeForms.unixPerSecond(time);
  }

  public String label(double time) {
    return timeline(time).label(0);
  }

  private boolean valid(double time) {
    return dated ? time >= EARLIEST && time <= LATEST : Math.abs(time) < 1e300;
  }

  static Instant instant(double seconds) {
    return Instant.ofEpochMilli(Math.round(1000 * seconds));
  }
}
