package org.netmirror.internal.formats.series;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.GrowingSeries;
import org.netmirror.internal.formats.time.TimeScale;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** Gives snapshots without a time column their times, and puts them in order. */
public final class SnapshotTimes {
  private SnapshotTimes() {}

  /**
   * Takes the times from --times, from what the files state, from the names of the files if each
   * holds one snapshot, from the snapshots' labels, or else counts.
   */
  public static RawSeries assign(
      List<RawSnapshot> snapshots, List<String> fileNames, ReadContext reading) {
    ReadOptions options = reading.options;
    int m = snapshots.size();
    if (Grid.isAskedFor(options)) {
      throw new Refusal(
          "%s is for edge lists with a time column, and the input holds whole snapshots",
          Option.BIN);
    }
    Growth growth = reading.growth;
    if (growth != null) {
      Growth.requireSeries(m);
    }
    if (m < 3) {
      throw new Refusal(
          "a changepoint needs at least 3 snapshots, but %s hold%s%s",
          Message.join(" and ", fileNames.stream().map(Place::new)),
          fileNames.size() == 1 ? "s " : " ",
          m);
    }
    List<String> labels = snapshots.stream().map(snapshot -> snapshot.label).toList();
    List<String> stated =
        snapshots.stream().map(snapshot -> snapshot.time).filter(time -> !time.isEmpty()).toList();
    List<String> written = options.texts(Option.TIMES);
    if (written.isEmpty() && !stated.isEmpty() && stated.size() < m) {
      reading.log.warn(
          "only %s of %s snapshots state their time, so those times are not used",
          stated.size(), m);
    }
    if (!written.isEmpty()) {
      if (written.size() != m) {
        throw new Refusal(
            "%s gives %s for %s snapshots", Option.TIMES, Numbers.count(written.size(), "time"), m);
      }
    } else if (stated.size() == m) {
      written = stated;
      reading.log.note("times: as the snapshots state them");
    } else if (fileNames.size() == m) {
      written = SnapshotNames.times(fileNames);
      reading.log.note("times: from the file names");
    } else if (labels.stream().allMatch(Dates::looksLikeTime)) {
      written = labels;
      reading.log.note("times: from the names or positions of the snapshots");
    } else {
      written = IntStream.rangeClosed(1, m).mapToObj(Integer::toString).toList();
      reading.log.note(
          "times: 1 to %s, evenly spaced, as the input has none; %s gives real ones",
          m, Option.TIMES);
    }
    TimeScale scale = TimeScale.of(written, options);
    Grid grid = Grid.ofSnapshots(scale, reading);
    SortedMap<Double, RawSnapshot> kept = new TreeMap<>();
    for (int t = 0; t < m; t++) {
      double time = scale.parse(written.get(t));
      if (Double.isNaN(time)) {
        throw new Refusal("%s: %s", snapshots.get(t).origin, scale.unreadable(written.get(t)));
      }
      RawSnapshot other = grid.window.test(time) ? kept.put(time, snapshots.get(t)) : null;
      if (other != null) {
        Message hint =
            Message.of("; %s gives others", Option.TIMES).onlyIf(!options.has(Option.TIMES));
        throw new Refusal(
            "%s and %s both have the time %s%s",
            other.origin, snapshots.get(t).origin, scale.label(time), hint);
      }
    }
    reading.log.countOutside("snapshots", m - kept.size());
    if (growth != null) {
      return GrowingSeries.ofSnapshots(kept, grid);
    }
    if (kept.size() < 3) {
      throw new Refusal(
          "a changepoint needs at least 3 snapshots, but %s lie between %s and %s",
          kept.size(), Option.FROM, Option.TO);
    }

    double[] times = Doubles.toArray(kept.keySet());
    if (options.texts(Option.TIMES).isEmpty()) {
      grid.warnOfGaps(times, "snapshot");
    }
    return new RawSeries(scale.timeline(times), List.copyOf(kept.values()), List.of());
  }
}
