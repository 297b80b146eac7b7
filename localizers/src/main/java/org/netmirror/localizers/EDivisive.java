package org.netmirror.localizers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    double[] inverses = Vectors.of(size, k -> 1.0 / k);
    // By a: the sum of the distances among the first a, and from those to the later ones so far.
    double[] within = new double[size + 1];
    double[] across = new double[size + 1];
    double highest = Double.NEGATIVE_INFINITY;
    int first = 0;
    for (int end = 1; end <= size; end++) {
      double[] row = d[order[end - 1]];
      double sum = 0;
      for (int a = 1; a < end; a++) {
        sum += row[order[a - 1]];
        across[a] += sum;
      }
      within[end] = within[end - 1] + sum;
      double top = highest * end / 2;
      for (int a = shortest; a <= end - shortest; a++) {
        int b = end - a;
        double second = within[end] - within[a] - across[a];
        double energy = across[a] - within[a] * b * inverses[a - 1] - second * a * inverses[b - 1];
        if (energy > top) {
          top = energy;
          highest = 2 * energy / end;
          first = a;
        }
      }
    }
    return first == 0
        ? Optional.empty()
        : Optional.of(new Split(from, from + size, from + first - 1, highest));
  }
}
