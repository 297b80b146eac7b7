package org.netmirror.internal.formats.time;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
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

/**
 * Lays the snapshots of a growing input on a grid that its start fixes. Gaps stay, as empty
 * snapshots.
 */
public final class GrowingSeries {
  private GrowingSeries() {}

  /**
   * Returns the complete snapshots of an edge list.
   *
   * @param slices its bins, or else its distinct times, in order
   * @param more whether later ones were too many to keep
   * @param dropped the time of the earliest row after --to, or infinity
   */
  public static RawSeries ofRows(
      List<Slice> slices, Grid given, boolean more, double dropped, Place origin) {
    ReadContext reading = given.reading;
    if (slices.isEmpty()) {
      // Waiting does not mend a file whose rows are all dropped.
      if (!reading.log.warnings().isEmpty()) {
        throw new Refusal("%s: no row gives an edge", origin);
      }
      throw new Growth.TooShort("there are no rows yet");
    }
    double earliest = slices.get(0).first;
    Grid grid = given.binned() ? given : given.on(EarlyBin.choose(slices, more, given.scale.dated));
    Present present = new Present(grid, earliest);
    if (more) {
      throw new Refusal(
          "%s: its times make more than %s, which is the limit; give a wider %s or a later %s",
          origin, Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"), Option.BIN, Option.FROM);
    }
    if (!given.binned()) {
      describe(grid);
      TimeWarnings.ofSpreadsheetDays(grid.scale, reading.log);
    }
    TimeWarnings.outliers(slices, grid.scale, reading.log);
    double[] starts =
        present.complete(earliest, slices.get(slices.size() - 1).last, dropped, origin);
    new SeriesSize(starts.length, reading.ids.size())
        .requireMemory(origin, most -> grid.width(starts, most));
    List<Slice> complete =
        Arrays.stream(starts).mapToObj(start -> grid.slice(start, Slice.EDGE_LIST)).toList();
    int[] same = IntStream.range(0, reading.ids.size()).toArray();
    long between = 0;
    for (Slice slice : slices) {
      long t = grid.key(slice.first) - grid.key(earliest);
      if (t < starts.length) {
        complete.get((int) t).raw.append(slice.raw, same);
        between +=
            grid.cadence instanceof Steps steps && !steps.holds(slice.time) ? slice.raw.size() : 0;
      }
    }
    if (between > 0) {
      reading.log.warn(
          "the steps of the earliest times leave out the times of %s, which went to a snapshot"
              + " beside them; %s gives other snapshots",
          Numbers.count(between, "row"), Option.BIN);
    }
    return grid.series(complete, List.of());
  }

  /** Returns whole snapshots, with an empty one for each step that they miss. */
  public static RawSeries ofSnapshots(SortedMap<Double, RawSnapshot> given, Grid grid) {
    ReadContext reading = grid.reading;
    TimeScale scale = grid.scale;
    Growth.requireSeries(given.size());
    double[] times = Doubles.toArray(given.keySet());
    Present present = new Present(grid, times[0]);
    Optional<Cadence> cadence =
        times.length < Steps.EARLIEST
            ? Optional.empty()
            : Steps.of(Arrays.copyOf(times, Steps.EARLIEST), scale.dated);
    SortedMap<Double, RawSnapshot> all = new TreeMap<>(given);
    if (cadence.isPresent()) {
      RawSnapshot first = given.values().iterator().next();
      for (double time : present.missing(cadence.get(), times)) {
        RawSnapshot empty =
            new RawSnapshot(first.origin, first.direction, reading.options.isOn(Option.WEIGHTED));
        empty.unnamed = first.unnamed;
        reading.declaredSnapshot(first.origin, first.unnamed);
        all.put(time, empty);
      }
      reading.log.count("missing snapshots taken as empty: #", all.size() - given.size());
    } else if (times.length >= Steps.EARLIEST) {
      present.ignoreNow(Message.of("the first snapshots are not evenly spaced"));
    }
    double[] kept = Doubles.toArray(all.keySet());
    present.ofComplete(kept);
    return new RawSeries(scale.timeline(kept), List.copyOf(all.values()), List.of());
  }

  private static void describe(Grid grid) {
    Growth growth = requireNonNull(grid.reading.growth);
    Cadence cadence = grid.cadence;
    int rests = 0;
    if (cadence instanceof Steps steps) {
      growth.bin = steps.width(grid.scale.dated);
      rests = steps.rests();
    } else if (cadence instanceof Bins calendar) {
      growth.bin = calendar.months() == 1 ? "month" : calendar.months() + "months";
    }
    grid.reading.log.note(
        "the earliest times fix a snapshot every %s%s",
        growth.bin, rests == 0 ? "" : ", but for " + rests + " in 7, such as weekends");
  }
}
