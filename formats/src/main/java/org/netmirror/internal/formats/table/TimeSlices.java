package org.netmirror.internal.formats.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/**
 * Sorts the rows of timed edge lists into snapshots as they stream by: one for each bin, or for
 * each distinct time.
 */
public final class TimeSlices {
  /** The origin of every snapshot made here. */
  public static final Place ORIGIN = new Place("the edge list");

  static final int BINS_IF_SUGGESTED = 60;

  /** A search for several changes needs more snapshots than that for one. */
  static final int BINS_IF_CHOSEN = 160;

  private final ReadContext reading;
  private final TimeScale scale;
  private final @Nullable Bins bins;
  private final TimeWindow window;
  private final Map<Long, Slice> slices = new HashMap<>();
  private final TimeSample sample = new TimeSample();
  private @Nullable Slice latest;
  private long latestKey;
  private boolean overflowed;

  /** A growing input keeps its earliest slices where there are too many: those up to this time. */
  private double lastKept = Double.POSITIVE_INFINITY;

  /** The nearest times of rows that --from and --to have dropped. */
  private double droppedBefore = Double.NEGATIVE_INFINITY;

  private double droppedAfter = Double.POSITIVE_INFINITY;

  /** A snapshot with its time, and the earliest and latest of its rows. */
  static final class Slice {
    final double time;
    final RawSnapshot raw;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;

    Slice(double time, RawSnapshot raw) {
      this.time = time;
      this.raw = raw;
    }
  }

  TimeSlices(ReadContext reading, TimeScale scale, @Nullable Bins bins) {
    this.reading = reading;
    this.scale = scale;
    this.bins = bins;
    this.window = TimeWindow.of(scale, reading.options());
  }

  TimeScale scale() {
    return scale;
  }

  /** Returns the snapshot for a time, or null if rows of that time are not kept. */
  @Nullable RawSnapshot at(double time) {
    if (!window.test(time)) {
      if (time < window.from()) {
        droppedBefore = Math.max(droppedBefore, time);
      } else {
        droppedAfter = Math.min(droppedAfter, time);
      }
      return null;
    }
    sample.add(time);
    if (overflowed || time > lastKept) {
      return null;
    }
    long key = bins == null ? Double.doubleToLongBits(time) : bins.index(time);
    Slice slice = latest != null && key == latestKey ? latest : slices.get(key);
    if (slice == null) {
      // The rest is still scanned, to suggest a width that fits all of it.
      overflowed = reading.growth() == null && slices.size() == NetworkSeries.MAX_SNAPSHOTS;
      slice = start(bins == null ? time : bins.start(key));
      slices.put(key, slice);
      if (slices.size() > 2 * NetworkSeries.MAX_SNAPSHOTS) {
        keepEarliest();
      }
    }
    latest = slice;
    latestKey = key;
    slice.first = Math.min(slice.first, time);
    slice.last = Math.max(slice.last, time);
    return slice.raw;
  }

  /** Tells whether the times so far make too many snapshots. */
  boolean overflowed() {
    return overflowed;
  }

  /** Returns the width that suits the times so far, if they are raw timestamps. */
  String chosenWidth() {
    return sample.width(scale.dated, BINS_IF_CHOSEN);
  }

  /** Starts the slices of a piece of a file, which has ids of its own. */
  TimeSlices forPiece(ReadContext own) {
    return new TimeSlices(own, scale, bins);
  }

  /** Takes over the rows of such a piece, as if they had come after those here. */
  void append(TimeSlices piece) {
    int[] renumbered = reading.ids().internAll(piece.reading.ids());
    sample.addAll(piece.sample);
    droppedBefore = Math.max(droppedBefore, piece.droppedBefore);
    droppedAfter = Math.min(droppedAfter, piece.droppedAfter);
    piece.slices.forEach(
        (key, later) -> {
          Slice slice = slices.computeIfAbsent(key, unused -> start(later.time));
          slice.raw.append(later.raw, renumbered);
          slice.first = Math.min(slice.first, later.first);
          slice.last = Math.max(slice.last, later.last);
        });
    lastKept = Math.min(lastKept, piece.lastKept);
    overflowed = reading.growth() == null && slices.size() > NetworkSeries.MAX_SNAPSHOTS;
  }

  private void keepEarliest() {
    if (slices.size() > NetworkSeries.MAX_SNAPSHOTS) {
      lastKept =
          slices.values().stream()
              .mapToDouble(slice -> slice.time)
              .sorted()
              .toArray()[NetworkSeries.MAX_SNAPSHOTS - 1];
      slices.values().removeIf(slice -> slice.time > lastKept);
    }
  }

  private List<Slice> sorted() {
    return slices.values().stream()
        .sorted(Comparator.comparingDouble(slice -> slice.time))
        .toList();
  }

  private Slice start(double time) {
    return new Slice(
        time,
        new RawSnapshot(ORIGIN, Format.Direction.UNSAID, reading.options().isOn(Option.WEIGHTED)));
  }

  /** Returns the snapshots in order, unless they are too many, too thin or too few. */
  RawSeries finish(Place origin) {
    Growth growth = reading.growth();
    if (growth != null) {
      keepEarliest();
      return new GrowingSeries(growth, reading, scale)
          .ofRows(sorted(), bins, Double.isFinite(lastKept), droppedAfter, origin);
    }
    if (reading.binGuessed() && !chosenWidth().equals(reading.options().text(Option.BIN))) {
      throw new RawTimes(chosenWidth());
    }
    List<Slice> sorted = sorted();
    int m = sorted.size();
    double rows = sorted.stream().mapToLong(slice -> slice.raw.size()).average().orElse(0);
    double[] times = sorted.stream().mapToDouble(slice -> slice.time).toArray();
    SeriesSize size = new SeriesSize(m, reading.ids().size());
    boolean auto = reading.options().text(Option.BIN).equals(RawTimes.AUTO);
    boolean even =
        auto
            && size.fitsWell()
            && TimeGrid.of(times).filter(grid -> grid.ofSnapshots(scale.dated, rows)).isPresent();
    boolean thin =
        bins == null
            && !even
            && ((m > 100 && rows < reading.ids().size() / 4.0) || (m > 30 && rows < 2));
    if ((overflowed || thin) && auto) {
      throw new RawTimes(chosenWidth());
    }
    if (overflowed || thin) {
      throw new Refusal(
          "%s: %s; group them, as with %s",
          origin,
          overflowed
              ? "its times make more than "
                  + Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot")
                  + ", which is the limit"
              : "its "
                  + Numbers.grouped(m)
                  + " distinct times have only "
                  + Numbers.rounded(rows, 2)
                  + " rows each, so they look like raw timestamps",
          Option.BIN.with(sample.width(scale.dated, BINS_IF_SUGGESTED)));
    }
    if (m < 3) {
      throw new Refusal(
          "%s: a changepoint needs at least 3 snapshots, but the rows%s make %s%s",
          origin,
          reading.options().text(Option.FROM).isEmpty()
                  && reading.options().text(Option.TO).isEmpty()
              ? Message.NONE
              : Message.of(" between %s and %s", Option.FROM, Option.TO),
          m,
          bins == null || m == 0
              ? Message.NONE
              : Message.of(
                  "; their times, read as %s, run from %s to %s, so give a narrower %s",
                  scale.description(),
                  scale.label(sorted.get(0).first),
                  scale.label(sorted.get(m - 1).last),
                  Option.BIN));
    }
    size.requireMemory(origin, most -> sample.width(scale.dated, most));
    TimeWarnings.check(sorted, bins, scale, reading.log());
    return new RawSeries(
        scale.timeline(times),
        sorted.stream().map(slice -> slice.raw).toList(),
        bins == null ? List.of() : partial(sorted, bins));
  }

  private List<Integer> partial(List<Slice> sorted, Bins cut) {
    List<PartialBins.Cover> covers =
        sorted.stream()
            .map(
                slice ->
                    new PartialBins.Cover(
                        slice.time,
                        cut.start(cut.index(slice.first) + 1),
                        slice.first,
                        slice.last,
                        slice.raw.size()))
            .toList();
    return PartialBins.find(
        covers,
        droppedBefore >= covers.get(0).start() ? window.from() : Double.NEGATIVE_INFINITY,
        droppedAfter < covers.get(covers.size() - 1).end() ? window.to() : Double.POSITIVE_INFINITY,
        scale,
        reading.log());
  }
}
