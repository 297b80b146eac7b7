package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Checks;

/**
 * The division of m snapshots into segments of two or more with the least total cost, by dynamic
 * programming. It takes O(m²) time, times the number of changes if that is given.
 */
final class OptimalPartition {
  /** The description of the parameter that all methods with any number of changes have. */
  static final String CHANGES = "report this many changes; auto: the method's own rule decides";

  private static final int SHORTEST = 2;

  /** Gives the costs of segments. It is asked for each end in turn, from 1 to m. */
  @FunctionalInterface
  interface Costs {
    /** Returns for each start before an end the cost of the segment from there until the end. */
    double[] until(int end);
  }

  private OptimalPartition() {}

  /** Answers with the best division into so many changes and one more segments. */
  static Localization withChanges(int m, int changes, Costs costs) {
    new Checks()
        .between("with " + m + " snapshots, changes", changes, 0, m / SHORTEST - 1)
        .verify();
    double[][] least = new double[changes + 2][m + 1];
    int[][] lastStart = new int[changes + 2][m + 1];
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    least[0][0] = 0;
    for (int end = 1; end <= m; end++) {
      double[] cost = costs.until(end);
      for (int segments = 1; segments < least.length && end >= SHORTEST; segments++) {
        int start = bestStart(least[segments - 1], cost, end);
        lastStart[segments][end] = start;
        least[segments][end] = least[segments - 1][start] + cost[start];
      }
    }
    List<Changepoint> found = new ArrayList<>();
    for (int segments = changes + 1, end = m; segments > 1; segments--) {
      end = lastStart[segments][end];
      found.add(new Changepoint(end - 1));
    }
    return Localization.of(found).withFit("cost", least[changes + 1][m]);
  }

  /** Answers with the best division when each change costs a penalty. */
  static Localization withPenalty(int m, double penalty, Costs costs) {
    double[] least = new double[m + 1];
    int[] lastStart = new int[m + 1];
    least[0] = -penalty;
    least[1] = Double.POSITIVE_INFINITY;
    for (int end = 1; end <= m; end++) {
      double[] cost = costs.until(end);
      if (end >= SHORTEST) {
        lastStart[end] = bestStart(least, cost, end);
        least[end] = least[lastStart[end]] + cost[lastStart[end]] + penalty;
      }
    }
    List<Changepoint> found = new ArrayList<>();
    for (int start = lastStart[m]; start > 0; start = lastStart[start]) {
      found.add(new Changepoint(start - 1));
    }
    return Localization.of(found).withFit("cost", least[m] - penalty * found.size());
  }

  private static int bestStart(double[] before, double[] cost, int end) {
    int best = 0;
    double lowest = before[0] + cost[0];
    for (int start = 1; start <= end - SHORTEST; start++) {
      if (before[start] + cost[start] < lowest) {
        lowest = before[start] + cost[start];
        best = start;
      }
    }
    return best;
  }
}
