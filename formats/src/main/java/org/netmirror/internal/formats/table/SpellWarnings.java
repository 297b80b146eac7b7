package org.netmirror.internal.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;

/** Warns of what in the times of spells can distort a series. */
record SpellWarnings(TimeScale scale, ReadingLog log) {

  /** Fewer distinct times than this may look even by chance. */
  private static final int FEWEST_TIMES = 4;

  void ofGaps(double[] grid, int[] kept) {
    int empty = kept[kept.length - 1] - kept[0] + 1 - kept.length;
    IntStream.range(1, kept.length)
        .filter(k -> kept[k] > kept[k - 1] + 1)
        .findFirst()
        .ifPresent(
            k ->
                log.warn(
                    "%s without any spell left out, the first at %s; a gap can pose as a change",
                    Numbers.count(empty, "time"), scale.label(grid[kept[k - 1] + 1])));
  }

  void ofLateEnd(double[] times, TimeWindow window) {
    int last = times.length - 1;
    if (last > 3
        && window.test(times[last])
        && times[last] - times[last - 1] > 2 * (times[last - 1] - times[0])) {
      log.warn(
          "the time %s lies far after the rest; if it stands for 'no end', give %s",
          scale.label(times[last]), Option.TO.with(scale.label(times[last - 1])));
    }
  }

  /**
   * Looks for closed spells that end where the next slot starts. Counted steps and whole days are
   * rightly closed, and so are spells among which one ends when it starts.
   */
  void ofSlots(List<Spells.Spell> spells, double[] times, @Nullable Bins bins) {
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
    double seconds = scale.dated ? slot : slot / TimeForms.unixPerSecond(times[0]);
    if (slot != 1
        && !isWhole(seconds / QuietTimes.DAY)
        && Arrays.stream(gaps).allMatch(gap -> isWhole(gap / slot))
        && closed.stream().noneMatch(spell -> spell.start() == spell.end())
        && closed.stream().anyMatch(spell -> spell.end() - spell.start() < 1.5 * slot)
        && (bins == null
            || closed.stream()
                .anyMatch(spell -> bins.start(bins.index(spell.end())) == spell.end()))) {
      log.warn(
          "the spells lie on slots of %s%s and include their end, as their format says, so each"
              + " also counts in the slot after it; if they stop when that starts, give %s",
          Numbers.rounded(slot, 6), scale.dated ? " seconds" : "", Option.SPELLS.with("half-open"));
    }
  }

  private static boolean isWhole(double ratio) {
    return ratio > 0.5 && Math.abs(ratio - Math.rint(ratio)) < 1e-4;
  }
}
