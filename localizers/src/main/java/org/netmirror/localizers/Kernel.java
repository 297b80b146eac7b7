package org.netmirror.localizers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Least squares about segment means in the feature space of the Gaussian kernel exp(-d²/median d²),
 * solved exactly. Costs O(m²), times the number of changes if that is given.
 */
@PluginInfo(
    name = "kernel",
    summary = "Kernel changepoint detection on any dissimilarity; O(m²), up to 5,000 snapshots.",
    citation = "After Arlot, Celisse and Harchaoui (2019)")
public record Kernel(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter("a change costs this, times log m, times the whole series' cost over m")
        double penalty)
    implements Localizer<DissimilarityMatrix> {
  /** The defaults. */
  public Kernel() {
    this(null, 1);
  }

  /** Validates the parameters. */
  public Kernel {
    new Checks().atLeast("changes", changes, 0).atLeast("penalty", penalty, 0).verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    DistanceTable.requireSize("kernel", distances.size());
    int m = distances.size();
    double bandwidth = GaussianKernel.medianSquare(distances, 0, m, context);
    if (bandwidth == 0) {
      return Localization.none();
    }
    double[][] kernel =
        GaussianKernel.rows(distances, 0, m, bandwidth, Kernel::sumFromTheEnd, context);
    if (changes != null) {
      return OptimalPartition.withChanges(m, changes, costs(kernel));
    }
    double whole = m - 1 - 2 * Arrays.stream(kernel, 1, m).mapToDouble(row -> row[0]).sum() / m;
    return OptimalPartition.withPenalty(m, penalty * StrictMath.log(m) * whole / m, costs(kernel));
  }

  private static void sumFromTheEnd(double[] row) {
    double sum = 0;
    for (int s = row.length - 1; s >= 0; s--) {
      sum += row[s];
      row[s] = sum;
    }
  }

  /** A segment of length L costs the trace of its block of the kernel, less its sum over L. */
  private static OptimalPartition.Costs costs(double[][] sumsUpToDiagonal) {
    int m = sumsUpToDiagonal.length;
    double[] times = Vectors.of(m, t -> t);
    double[] belowDiagonal = new double[m];
    double[] costs = new double[m];
    return end -> {
      double[] row = sumsUpToDiagonal[end - 1];
      double until = end;
      for (int start = 0; start < row.length; start++) {
        belowDiagonal[start] += row[start];
        costs[start] = until - 1 - times[start] - 2 * belowDiagonal[start] / (until - times[start]);
      }
      return costs;
    };
  }
}
