package org.netmirror.internal.formats.rows;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.GrowingSeries;
import org.netmirror.internal.formats.time.PartialBins;
import org.netmirror.internal.formats.time.RawTimes;
import org.netmirror.internal.formats.time.SeriesSize;
import org.netmirror.internal.formats.time.Slice;
import org.netmirror.internal.formats.time.TimeSample;
import org.netmirror.internal.formats.time.TimeScale;
import org.netmirror.internal.formats.time.TimeWarnings;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Sorts the rows of timed edge lists into snapshots as they stream by: one for each bin, or for
 * each distinct time.
 */
final class TimeSlices {

  private final ReadContext reading;
  private final Grid grid;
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

  TimeSlices(ReadContext reading, Grid grid) {
    this.reading = reading;
    this.grid = grid;
  }

  TimeScale scale() {
    return grid.scale;
  }

  /** Returns the snapshot for a time, or null if rows of that time are not kept. */
  @Nullable RawSnapshot at(double time) {
    if (!grid.window.test(time)) {
      if (time < grid.window.from()) {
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
    long key = grid.key(time);
    Slice slice = latest != null && key == latestKey ? latest : slices.get(key);
    if (slice == null) {
      // The rest is still scanned, to suggest a width that fits all of it.
      overflowed = reading.growth == null && slices.size() == NetworkSeries.MAX_SNAPSHOTS;
      slice = grid.slice(grid.start(time), Slice.EDGE_LIST);
      slices.put(key, slice);
      if (slices.size() > 2 * NetworkSeries.MAX_SNAPSHOTS) {
        keepEarliest();
      }
    }
    latest = slice;
    latestKey = key;
    slice.cover(time, time);
    return slice.raw;
  }

  /** Tells whether the times so far make too many snapshots. */
  boolean overflowed() {
    return overflowed;
  }

  /** Returns the width that suits the times so far, if they are raw timestamps. */
  String chosenWidth() {
    return sample.width(grid, Grid.BINS_IF_CHOSEN);
  }

  /** Starts the slices of a piece of a file, which has ids of its own. */
  TimeSlices forPiece(ReadContext own) {
    return new TimeSlices(own, grid);
  }

  /** Takes over the rows of such a piece, as if they had come after those here. */
  void append(TimeSlices piece) {
    int[] renumbered = reading.ids.internAll(piece.reading.ids);
    sample.addAll(piece.sample);
    droppedBefore = Math.max(droppedBefore, piece.droppedBefore);
    droppedAfter = Math.min(droppedAfter, piece.droppedAfter);
    piece.slices.forEach(
        (key, later) -> {
          Slice slice =
              slices.computeIfAbsent(key, unused -> grid.slice(later.time, Slice.EDGE_LIST));
          slice.raw.append(later.raw, renumbered);
          slice.cover(later.first, later.last);
        });
    lastKept = Math.min(lastKept, piece.lastKept);
    overflowed = reading.growth == null && slices.size() > NetworkSeries.MAX_SNAPSHOTS;
  }

  private void keepEarliest() {
    if (slices.size() > NetworkSeries.MAX_SNAPSHOTS) {
      lastKept = sorted().get(NetworkSeries.MAX_SNAPSHOTS - 1).time;
      slices.values().removeIf(slice -> slice.time > lastKept);
    }
  }

  private List<Slice> sorted() {
    return slices.values().stream()
        .sorted(Comparator.comparingDouble(slice -> slice.time))
        .toList();
  }

  /** Returns the snapshots in order, unless they are too many, too thin or too few. */
  RawSeries finish(Place origin) {
    if (reading.growth != null) {
      keepEarliest();
      return GrowingSeries.ofRows(sorted(), grid, Double.isFinite(lastKept), droppedAfter, origin);
    }
    if (reading.binGuessed() && !chosenWidth().equals(reading.options.text(Option.BIN))) {
      throw new RawTimes(chosenWidth());
    }
    List<Slice> sorted = sorted();
    int m = sorted.size();
    double rows = sorted.stream().mapToLong(slice -> slice.raw.size()).average().orElse(0);
    double[] times = Slice.times(sorted);
    TimeScale scale = grid.scale;
    boolean auto = grid.mayChooseBins();
    boolean thin =
        !grid.binned()
            && !(auto && grid.areSnapshots(times, rows))
            && ((m > 100 && rows < reading.ids.size() / 4.0) || (m > 30 && rows < 2));
    if ((overflowed || thin) && auto) {
      throw new RawTimes(chosenWidth());
    }
    if (overflowed || thin) {
      Message problem =
          overflowed
              ? Message.of(
                  "its times make more than %s, which is the limit",
                  Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"))
              : Message.of(
                  "its %s distinct times have only %s rows each, so they look like raw timestamps",
                  Numbers.grouped(m), Numbers.rounded(rows, 2));
      Phrase bin = Option.BIN.with(sample.width(grid, Grid.BINS_IF_SUGGESTED));
      throw new Refusal(origin, "%s; group them, as with %s", problem, bin);
    }
    if (m < 3) {
      throw new Refusal(
          "%s: a changepoint needs at least 3 snapshots, but the rows%s make %s%s",
          origin,
          Message.of(" between %s and %s", Option.FROM, Option.TO)
              .onlyIf(reading.options.limitsTime()),
          m,
          !grid.binned() || m == 0
              ? Message.NONE
              : Message.of(
                  "; their times, read as %s, run from %s to %s, so give a narrower %s",
                  scale.description(),
                  scale.label(sorted.get(0).first),
                  scale.label(sorted.get(m - 1).last),
                  Option.BIN));
    }
    new SeriesSize(m, reading.ids.size()).requireMemory(origin, most -> sample.width(grid, most));
    TimeWarnings.outliers(sorted, scale, reading.log);
    if (!grid.binned()) {
      TimeWarnings.ofSpreadsheetDays(scale, reading.log);
    }
    grid.warnOfGaps(times, "rows");
    return grid.series(sorted, PartialBins.find(sorted, droppedBefore, droppedAfter, grid));
  }
}
