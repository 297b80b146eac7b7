package org.netmirror.internal.formats.rows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.Slice;
import org.netmirror.internal.options.Option;

/** Warns of what in the times of spells can distort a series. */
record SpellWarnings(Grid grid, ReadingLog log) {

  /** Fewer distinct times than this may look even by chance. */
  private static final int FEWEST_TIMES = 4;

  void ofGaps(List<Slice> slices) {
    List<Slice> empty = slices.stream().filter(slice -> slice.raw.size() == 0).toList();
    if (!empty.isEmpty()) {
      log.warn(
          "%s without any spell left out, the first at %s; a gap can pose as a change",
          Numbers.count(empty.size(), "time"), grid.scale.label(empty.get(0).time));
    }
  }

  void ofLateEnd(double[] times) {
    int last = times.length - 1;
    if (last > 3
        && grid.window.test(times[last])
        && times[last] - times[last - 1] > 2 * (times[last - 1] - times[0])) {
      log.warn(
          "the time %s lies far after the rest; if it stands for 'no end', give %s",
          grid.scale.label(times[last]), Option.TO.with(grid.scale.label(times[last - 1])));
    }
  }

  /**
   * Looks for closed spells that end where the next slot starts. Counted steps and whole days are
   * rightly closed, and so are spells among which one ends when it starts.
   */
  void ofSlots(List<Spells.Spell> spells, double[] times) {
    if (times.length < FEWEST_TIMES) {
      return;
    }
    double[] gaps =
        IntStream.range(1, times.length).mapToDouble(k -> times[k] - times[k - 1]).toArray();
    double slot = Arrays.stream(gaps).min().orElseThrow();
    List<Spells.Spell> closed =
        spells.stream()
            .filter(spell -> spell.withEnd() && Double.isFinite(spell.end() - spell.start()))
            .toList();
    double seconds = slot / grid.scale.perSecond(times[0]);
    if (slot != 1
        && !isWhole(seconds / 86_400)
        && Arrays.stream(gaps).allMatch(gap -> isWhole(gap / slot))
        && closed.stream().noneMatch(spell -> spell.start() == spell.end())
        && closed.stream().anyMatch(spell -> spell.end() - spell.start() < 1.5 * slot)
        && (!grid.binned()
            || closed.stream().anyMatch(spell -> grid.start(spell.end()) == spell.end()))) {
      log.warn(
          "the spells lie on slots of %s%s and include their end, as their format says, so each"
              + " also counts in the slot after it; if they stop when that starts, give %s",
          Numbers.rounded(slot, 6),
          grid.scale.dated ? " seconds" : "",
          Option.SPELLS.with("half-open"));
    }
  }

  private static boolean isWhole(double ratio) {
    return ratio > 0.5 && Math.abs(ratio - Math.rint(ratio)) < 1e-4;
  }
}
