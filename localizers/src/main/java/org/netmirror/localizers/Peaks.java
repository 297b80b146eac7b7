package org.netmirror.localizers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Checks;

/** Picks snapshots by their scores. */
final class Peaks {
  private Peaks() {}

  /**
   * Returns, from some index on, the snapshots with so many highest scores, or else all above a
   * threshold. The highest comes first.
   */
  static List<Integer> of(double[] scores, int first, @Nullable Integer count, double threshold) {
    new Checks()
        .between(
            "with " + scores.length + " snapshots, changes",
            count == null ? 0 : count,
            0,
            scores.length - first)
        .verify();
    return IntStream.range(first, scores.length)
        .filter(t -> count != null || scores[t] > threshold)
        .boxed()
        .sorted(Comparator.comparingDouble(t -> -scores[t]))
        .limit(count == null ? scores.length : count)
        .toList();
  }

  /** Answers that each of some snapshots starts a regime. */
  static Localization starting(List<Integer> snapshots) {
    return Localization.of(snapshots.stream().map(t -> new Changepoint(t - 1)).toList());
  }

  /** Says if all snapshots are the same, so that none stands out, however few they are. */
  static boolean isFlat(NetworkSeries series) {
    return series.graphs().stream().distinct().count() == 1;
  }

  /** Refuses a series that ends before the first snapshot that a method can score. */
  static void requireLength(String method, int first, NetworkSeries series) {
    new Checks()
        .that(
            series.snapshots() > first,
            method
                + " needs more than the "
                + first
                + " snapshots that fill its windows, but the series has "
                + series.snapshots())
        .verify();
  }
}
