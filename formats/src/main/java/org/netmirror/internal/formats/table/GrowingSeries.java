package org.netmirror.internal.formats.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * Lays the snapshots of a growing input on a grid that its start fixes. Gaps stay, as empty
 * snapshots.
 */
public final class GrowingSeries {
  private final Growth growth;
  private final ReadContext reading;
  private final TimeScale scale;

  public GrowingSeries(Growth growth, ReadContext reading, TimeScale scale) {
    this.growth = growth;
    this.reading = reading;
    this.scale = scale;
  }

  /**
   * Returns the complete snapshots of an edge list.
   *
   * @param slices its bins, or else its distinct times, in order
   * @param more whether later ones were too many to keep
   * @param dropped the time of the earliest row after --to, or infinity
   */
  RawSeries ofRows(
      List<TimeSlices.Slice> slices,
      @Nullable Bins bins,
      boolean more,
      double dropped,
      Place origin) {
    if (slices.isEmpty()) {
      // Waiting does not mend a file whose rows are all dropped.
      if (!reading.log().warnings().isEmpty()) {
        throw new Refusal("%s: no row gives an edge", origin);
      }
      throw new Growth.TooShort("there are no rows yet");
    }
    double earliest = slices.get(0).first;
    Present present = new Present(growth, reading, scale, earliest);
    Cadence cadence = bins != null ? bins : EarlyBin.choose(slices, more, scale.dated);
    if (more) {
      throw new Refusal(
          "%s: its times make more than %s, which is the limit; give a wider %s or a later %s",
          origin, Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"), Option.BIN, Option.FROM);
    }
    if (bins == null) {
      describe(cadence);
      TimeWarnings.ofSpreadsheetDays(scale, reading.log());
    }
    TimeWarnings.outliers(slices, scale, reading.log());
    double[] starts =
        present.complete(cadence, earliest, slices.get(slices.size() - 1).last, dropped, origin);
    new SeriesSize(starts.length, reading.ids().size())
        .requireMemory(origin, most -> Bins.suggest(starts, scale.dated, most));
    List<RawSnapshot> snapshots =
        Stream.generate(
                () ->
                    new RawSnapshot(
                        TimeSlices.ORIGIN,
                        Format.Direction.UNSAID,
                        reading.options().isOn(Option.WEIGHTED)))
            .limit(starts.length)
            .toList();
    int[] same = IntStream.range(0, reading.ids().size()).toArray();
    long between = 0;
    for (TimeSlices.Slice slice : slices) {
      long t = cadence.index(slice.first) - cadence.index(earliest);
      if (t < starts.length) {
        snapshots.get((int) t).append(slice.raw, same);
        between +=
            cadence instanceof Steps steps && !steps.holds(slice.time) ? slice.raw.size() : 0;
      }
    }
    if (between > 0) {
      reading
          .log()
          .warn(
              "the steps of the earliest times leave out the times of %s, which went to a snapshot"
                  + " beside them; %s gives other snapshots",
              Numbers.count(between, "row"), Option.BIN);
    }
    return new RawSeries(scale.timeline(starts), snapshots, List.of());
  }

  /** Returns whole snapshots, with an empty one for each step that they miss. */
  public RawSeries ofSnapshots(SortedMap<Double, RawSnapshot> given) {
    Growth.requireSeries(given.size());
    double[] times = Doubles.toArray(given.keySet());
    Present present = new Present(growth, reading, scale, times[0]);
    Optional<Cadence> cadence =
        times.length < Steps.EARLIEST
            ? Optional.empty()
            : Steps.of(Arrays.copyOf(times, Steps.EARLIEST), scale.dated);
    SortedMap<Double, RawSnapshot> all = new TreeMap<>(given);
    if (cadence.isPresent()) {
      RawSnapshot first = given.values().iterator().next();
      for (double time : present.missing(cadence.get(), times)) {
        RawSnapshot empty =
            new RawSnapshot(first.origin, first.direction, reading.options().isOn(Option.WEIGHTED));
        empty.unnamed = first.unnamed;
        reading.declaredSnapshot(first.origin, first.unnamed);
        all.put(time, empty);
      }
      reading.log().count("missing snapshots taken as empty: #", all.size() - given.size());
    } else if (times.length >= Steps.EARLIEST) {
      present.ignoreNow(Message.of("the first snapshots are not evenly spaced"));
    }
    double[] kept = Doubles.toArray(all.keySet());
    present.ofComplete(kept);
    return new RawSeries(scale.timeline(kept), List.copyOf(all.values()), List.of());
  }

  private void describe(Cadence cadence) {
    int rests = 0;
    if (cadence instanceof Steps steps) {
      growth.bin = steps.width(scale.dated);
      rests = steps.rests();
    } else if (cadence instanceof Bins calendar) {
      growth.bin = calendar.months() == 1 ? "month" : calendar.months() + "months";
    }
    reading
        .log()
        .note(
            "the earliest times fix a snapshot every %s%s",
            growth.bin, rests == 0 ? "" : ", but for " + rests + " in 7, such as weekends");
  }
}
