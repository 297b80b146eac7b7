package org.netmirror.localizers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Binary segmentation by the energy statistic, until a permutation test within the segments no
 * longer rejects. That test takes the snapshots for independent. Each change costs O(m²) for each
 * permutation.
 */
@PluginInfo(
    name = "e-divisive",
    summary =
        "Energy statistics and permutation tests on any dissimilarity; O(m²) a permutation, up to"
            + " 5,000 snapshots.",
    citation = "After Matteson and James (2014)")
public record EDivisive(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter(Permutations.LEVEL) double level,
    @Parameter(Permutations.COUNT) int permutations,
    @Parameter("the fewest snapshots in a segment; the authors' 30 suits only long series")
        int shortest)
    implements Localizer<DissimilarityMatrix> {
  /** The defaults. */
  public EDivisive() {
    this(null, 0.05, 199, 3);
  }

  /** Validates the parameters. */
  public EDivisive {
    Permutations.check(changes, level, permutations);
    new Checks().atLeast("shortest", shortest, 2).verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    DistanceTable.requireSize("e-divisive", distances.size());
    if (distances.max() == 0) {
      return Localization.none();
    }
    int m = distances.size();
    double[][] d = DistanceTable.of(distances, 0, m, distance -> distance);
    List<Split> splits =
        Split.strongestFirst(
            m, changes, (from, to) -> best(d, from, IntStream.range(from, to).toArray()));
    if (changes != null) {
      return Split.answer(splits, changes, context);
    }
    int kept = 0;
    while (kept < splits.size() && significant(d, splits, kept, context)) {
      kept++;
    }
    return Split.answer(splits.subList(0, kept), null, context);
  }

  /** Tests one split against the best that shuffling within the earlier segments gives. */
  private boolean significant(double[][] d, List<Split> splits, int number, Context context) {
    int[] bounds =
        IntStream.concat(
                IntStream.of(0, d.length),
                splits.stream().limit(number).mapToInt(split -> split.index() + 1))
            .sorted()
            .toArray();
    return Permutations.reject(
        splits.get(number).strength(),
        random ->
            IntStream.range(1, bounds.length)
                .mapToObj(
                    k ->
                        best(
                            d,
                            bounds[k - 1],
                            Permutations.shuffled(bounds[k - 1], bounds[k], random)))
                .flatMap(Optional::stream)
                .mapToDouble(Split::strength)
                .max()
                .orElseThrow(),
        permutations,
        level,
        number,
        context);
  }

  /**
   * Maximises ab/(a + b) × (twice the mean distance across, less the two means within) over the
   * first a snapshots of some order and the b that follow.
   */
  private Optional<Split> best(double[][] d, int from, int[] order) {
    int size = order.length;
    if (size < 2 * shortest) {
      return Optional.empty();
    }
    EnergyScan scan = new EnergyScan(size, shortest);
    double[] row = new double[d.length];
    for (int end = 2; end <= size; end++) {
      // Memory yields a row far faster in order than at random.
      System.arraycopy(d[order[end - 1]], from, row, from, size);
      scan.add(row, order, end);
    }
    return Optional.of(scan.best(from));
  }
}
