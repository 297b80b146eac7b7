package org.netmirror.internal.formats.time;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/**
 * Where in time the snapshots of a series stand: one in each bin or step, or else one at each
 * distinct time. Rows, spells, signals and whole graphs all go by it, also while their file grows.
 * Nothing outside this package knows how time is cut.
 */
public final class Grid {
  /** The most bins that a message suggests. */
  public static final int BINS_IF_SUGGESTED = 60;

  /** A search for several changes needs more snapshots than that for one. */
  public static final int BINS_IF_CHOSEN = 160;

  /** Enough for days up to the year 9999, which --to may then cut. */
  private static final int MOST_BINS_SCANNED = 4_000_000;

  public final TimeScale scale;
  public final TimeWindow window;
  final ReadContext reading;
  final @Nullable Cadence cadence;

  private Grid(TimeScale scale, @Nullable Cadence cadence, ReadContext reading) {
    this.scale = scale;
    this.window = TimeWindow.of(scale, reading.options);
    this.cadence = cadence;
    this.reading = reading;
  }

  /** Returns the grid of whole snapshots, each of which has its own time. */
  public static Grid ofSnapshots(TimeScale scale, ReadContext reading) {
    return new Grid(scale, null, reading);
  }

  /**
   * Chooses for a column of times, by the options and its first values.
   *
   * @param stated the scale that its header gives, if any
   * @param order settles the order of day and month; it is asked only if the values are dates
   */
  public static Grid ofColumn(
      List<String> first,
      Optional<TimeScale> stated,
      Supplier<Dates.Order> order,
      ReadContext reading) {
    ReadOptions options = reading.options;
    String width = options.text(Option.BIN);
    String format = options.text(Option.TIME_FORMAT);
    Bins bins = isAskedFor(options) ? Bins.parse(width) : null;
    boolean calendar =
        (bins != null && bins.calendar())
            || Dates.looksLikeDate(options.text(Option.FROM))
            || Dates.looksLikeDate(options.text(Option.TO));
    TimeScale scale =
        stated
            .filter(unused -> format.isEmpty())
            .orElseGet(() -> TimeForms.choose(first, format, calendar, order));
    if (bins != null
        && !bins.calendar()
        && scale.dated
        && first.stream().noneMatch(value -> value.matches("\\d{9,10}(\\.\\d*)?"))) {
      Message window = Message.of(", or %s", Option.WINDOW.with(width));
      throw new Refusal(
          "%s has no unit, and the times are %s; give one, as in %s%s",
          Option.BIN.with(width),
          scale.description(),
          Option.BIN.with(width + "d"),
          window.onlyIf(options.ofSignals()));
    }
    return new Grid(scale, bins, reading);
  }

  /** Tells whether the options give bins. */
  public static boolean isAskedFor(ReadOptions options) {
    return !options.text(Option.BIN).isEmpty() && !options.text(Option.BIN).equals(RawTimes.AUTO);
  }

  /** Returns this grid on the steps that the earliest times of a growing input lie on. */
  Grid on(Cadence steps) {
    return new Grid(scale, steps, reading);
  }

  public boolean binned() {
    return cadence != null;
  }

  /** Tells whether the reader may still choose bins, by throwing {@link RawTimes}. */
  public boolean mayChooseBins() {
    return reading.options.text(Option.BIN).equals(RawTimes.AUTO);
  }

  /** Returns a number that just the times of one snapshot share. */
  public long key(double time) {
    return cadence == null ? Double.doubleToLongBits(time) : cadence.index(time);
  }

  /** Returns the time that names the snapshot of a time. */
  public double start(double time) {
    return cadence == null ? time : cadence.start(cadence.index(time));
  }

  /** Returns the time at which that snapshot is over. */
  public double end(double time) {
    return cadence == null ? time : cadence.end(cadence.index(time));
  }

  /**
   * Returns the starts of the bins between two times that reach into the window, if they are few.
   */
  public Optional<DoubleStream> starts(double from, double to) {
    Cadence bins = requireNonNull(cadence);
    return bins.index(to) - bins.index(from) >= MOST_BINS_SCANNED
        ? Optional.empty()
        : Optional.of(
            LongStream.rangeClosed(bins.index(from), bins.index(to))
                .filter(k -> window.test(bins.start(k)) || window.test(Math.nextDown(bins.end(k))))
                .mapToDouble(bins::start));
  }

  /** Starts the snapshot at a time. */
  public Slice slice(double start, Place origin) {
    return new Slice(
        start,
        new RawSnapshot(origin, Format.Direction.UNSAID, reading.options.isOn(Option.WEIGHTED)));
  }

  /** Returns a width that cuts sorted times into at most so many bins. */
  public String width(double[] times, int most) {
    return Bins.suggest(times, scale.dated, most);
  }

  /** Tells whether distinct times, with so many rows on average, are those of snapshots already. */
  public boolean areSnapshots(double[] times, double rows) {
    return new SeriesSize(times.length, reading.ids.size()).fitsWell()
        && Spacing.of(times).filter(even -> even.ofSnapshots(scale.dated, rows)).isPresent();
  }

  /**
   * Warns of the bins, or the steps of evenly spaced times, that hold nothing.
   *
   * @param lacking what a missing step has none of, such as "rows"
   */
  public void warnOfGaps(double[] filled, String lacking) {
    if (cadence == null) {
      Gaps.amongTimes(filled, lacking, scale, reading.log);
    } else {
      Gaps.amongBins(
          Arrays.stream(filled).mapToLong(cadence::index).toArray(), cadence, scale, reading.log);
    }
  }

  /** Returns snapshots as a series, of which those at some indices are cut short. */
  public RawSeries series(List<Slice> slices, List<Integer> partial) {
    return new RawSeries(
        scale.timeline(Slice.times(slices)),
        slices.stream().map(slice -> slice.raw).toList(),
        partial);
  }
}
