package org.netmirror.localizers;

import java.util.List;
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
    double bandwidth = DistanceTable.medianSquare(distances, 0, m);
    if (bandwidth == 0) {
      return Localization.none();
    }
    List<double[]> kernel =
        context.map(
            m,
            t ->
                Vectors.of(
                    t,
                    s -> StrictMath.exp(-distances.get(s, t) * distances.get(s, t) / bandwidth)));
    if (changes != null) {
      return OptimalPartition.withChanges(m, changes, costs(kernel));
    }
    double whole = m - 1 - 2 * kernel.stream().mapToDouble(Vectors::sum).sum() / m;
    return OptimalPartition.withPenalty(m, penalty * StrictMath.log(m) * whole / m, costs(kernel));
  }

  /** A segment of length L costs the trace of its block of the kernel, less its sum over L. */
  private static OptimalPartition.Costs costs(List<double[]> belowDiagonal) {
    double[] blockSums = new double[belowDiagonal.size()];
    double[] costs = new double[blockSums.length];
    return end -> {
      double[] row = belowDiagonal.get(end - 1);
      blockSums[end - 1] = 1;
      double added = 1;
      for (int start = end - 2; start >= 0; start--) {
        added += 2 * row[start];
        blockSums[start] += added;
        costs[start] = end - start - blockSums[start] / (end - start);
      }
      return costs;
    };
  }
}
