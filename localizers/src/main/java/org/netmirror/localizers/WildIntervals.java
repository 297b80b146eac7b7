package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/**
 * Wild binary segmentation: the best split of a segment is sought in random intervals within it.
 */
final class WildIntervals {
  static final String INTERVALS =
      "how many random intervals are searched, beside each whole segment";
  static final String SHORTEST = "the fewest snapshots on either side of a split";

  /**
   * Returns a method's statistic for the splits of an interval after each of a range of indices.
   */
  @FunctionalInterface
  interface Contrasts {
    double[] of(int from, int to, int firstIndex, int lastIndex);
  }

  private record Interval(int from, int to) {}

  private final List<Interval> intervals = new ArrayList<>();
  private final Map<Interval, Split> searched = new ConcurrentHashMap<>();
  private final int shortest;
  private final Contrasts contrasts;
  private final Context context;

  WildIntervals(int m, int count, int shortest, Contrasts contrasts, Context context) {
    this.shortest = shortest;
    this.contrasts = contrasts;
    this.context = context;
    RandomGenerator random = context.random(0);
    intervals.add(new Interval(0, m));
    for (int k = 0; k < count; k++) {
      int a = random.nextInt(m);
      int b = random.nextInt(m);
      intervals.add(new Interval(Math.min(a, b), Math.max(a, b) + 1));
    }
  }

  /** Returns the strongest split within any interval, each cut to a segment. */
  Optional<Split> best(int from, int to) {
    List<Interval> within =
        intervals.stream()
            .map(each -> new Interval(Math.max(from, each.from), Math.min(to, each.to)))
            .filter(each -> each.to - each.from >= 2 * shortest)
            .distinct()
            .toList();
    return context.map(within.size(), k -> search(within.get(k))).stream()
        .max(Comparator.comparingDouble(Split::strength))
        .map(split -> new Split(from, to, split.index(), split.strength()));
  }

  private Split search(Interval interval) {
    Split split = searched.get(interval);
    if (split == null) {
      int first = interval.from + shortest - 1;
      double[] values = contrasts.of(interval.from, interval.to, first, interval.to - shortest - 1);
      int best = UnitCurve.earliestMinimum(Vectors.scale(-1, values.clone()), 0);
      split = new Split(interval.from, interval.to, first + best, values[best]);
      searched.put(interval, split);
    }
    return split;
  }
}
