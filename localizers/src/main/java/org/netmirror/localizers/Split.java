package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Context;

/**
 * The best place to cut the segment of snapshots from one index until another.
 *
 * @param index the last snapshot of the first part
 * @param strength the method's statistic there
 */
record Split(int from, int to, int index, double strength) {
  /** Finds the best split of a segment; nothing if it is too short, or has none worth making. */
  @FunctionalInterface
  interface Finder {
    Optional<Split> best(int from, int to);
  }

  /**
   * Binary segmentation: splits the segment with the strongest split, again and again, and returns
   * at most so many splits in that order.
   */
  static List<Split> strongestFirst(int m, @Nullable Integer most, Finder finder) {
    Queue<Split> open =
        new PriorityQueue<>(
            Comparator.comparingDouble((Split split) -> -split.strength)
                .thenComparingInt(Split::index));
    finder.best(0, m).ifPresent(open::add);
    List<Split> made = new ArrayList<>();
    while (!open.isEmpty() && (most == null || made.size() < most)) {
      Split split = open.remove();
      made.add(split);
      finder.best(split.from, split.index + 1).ifPresent(open::add);
      finder.best(split.index + 1, split.to).ifPresent(open::add);
    }
    return made;
  }

  /** Answers with some splits, and warns if they are fewer than the user asked for. */
  static Localization answer(List<Split> splits, @Nullable Integer asked, Context context) {
    if (asked != null && splits.size() < asked) {
      context.warn("the series has room for only " + splits.size() + " of " + asked + " changes");
    }
    return Localization.of(splits.stream().map(split -> new Changepoint(split.index)).toList());
  }
}
