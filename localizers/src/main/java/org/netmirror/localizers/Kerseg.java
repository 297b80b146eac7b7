package org.netmirror.localizers;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Binary segmentation by the generalised kernel statistic GKCP, with the kernel exp(-d²/(2 median
 * d²)) of each segment. Its p-values come from permutations, where the authors also offer an
 * approximation; both take the snapshots for independent. Costs O(m²) for each permutation.
 */
@PluginInfo(
    name = "kerseg",
    summary =
        "A generalised kernel scan with permutation tests, on any dissimilarity; O(m²) a"
            + " permutation, up to 5,000 snapshots.",
    citation = "After Song and Chen (2024)")
public record Kerseg(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter(Permutations.LEVEL) double level,
    @Parameter(Permutations.COUNT) int permutations)
    implements Localizer<DissimilarityMatrix> {
  /** The defaults. */
  public Kerseg() {
    this(null, 0.05, 199);
  }

  /** Validates the parameters. */
  public Kerseg {
    Permutations.check(changes, level, permutations);
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    DistanceTable.requireSize("kerseg", distances.size());
    return Similarities.segment(
        distances.size(),
        (from, to) -> similarities(distances, from, to, context),
        Kerseg::statistic,
        changes,
        level,
        permutations,
        context);
  }

  /** Returns Z((m - t)R₁ + tR₂)² + Z(R₁ - R₂)². */
  static double statistic(Similarities table, int t, double first, double second) {
    double weighted = table.score(t, table.size() - t, first, t, second);
    double difference = table.score(t, 1, first, -1, second);
    return weighted * weighted + difference * difference;
  }

  static Optional<Similarities> similarities(
      DissimilarityMatrix distances, int from, int to, Context context) {
    double bandwidth = 2 * GaussianKernel.medianSquare(distances, from, to, context);
    if (bandwidth == 0) {
      return Optional.empty();
    }
    double[][] kernel = GaussianKernel.rows(distances, from, to, bandwidth, row -> {}, context);
    int m = kernel.length;
    double[] rowSums = new double[m];
    double[] toEarlier = new double[m];
    for (int t = 0; t < m; t++) {
      double[] row = kernel[t];
      double sum = 0;
      for (int s = 0; s < t; s++) {
        sum += row[s];
        rowSums[s] += row[s];
      }
      toEarlier[t] = sum;
      rowSums[t] = sum;
    }
    double mean = Vectors.mean(rowSums) / (m - 1);
    double squares = 0;
    for (double[] row : kernel) {
      for (double entry : row) {
        squares += 2 * (entry - mean) * (entry - mean);
      }
    }
    // Snapshots that are all equally far apart differ by round-off alone.
    return squares < 1e-22 * m * m
        ? Optional.empty()
        : Optional.of(new Similarities(rowSums, squares, toEarlier, new RoundedTable(kernel)));
  }
}
