package org.netmirror.localizers;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Wild binary segmentation with the statistic of {@link RdpgCusum}, on n/2 disjoint pairs of
 * vertices that are drawn anew at each time. Of the divisions that some threshold gives, it takes
 * the one with the best penalised nonparametric likelihood. Costs O(m²n) for each interval.
 */
@PluginInfo(
    name = "rdpg-wbs",
    summary =
        "Wild binary segmentation of the estimated edge probabilities; O(m²n) an interval, up to"
            + " m²n = 10⁹.",
    citation = "After Padilla, Yu and Priebe (2022)")
public record RdpgWbs(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter("a change costs each pair this many times log^2.1 m") double penalty,
    @Parameter(WildIntervals.INTERVALS) int intervals,
    @Parameter(WildIntervals.SHORTEST) int shortest,
    @Parameter(
            "sets of n/2 pairs are drawn until a snapshot has this many; the authors draw one set,"
                + " as 0 does")
        int pairs)
    implements Localizer<EmbeddedSeries> {
  /** The authors try the thresholds that keep up to this many changes. */
  private static final int MOST_CHANGES = 50;

  /** Work of this size takes about a minute. */
  private static final double MOST_WORK = 1e9;

  /** The defaults. */
  public RdpgWbs() {
    this(null, 0.2, 120, 5, 100);
  }

  /** Validates the parameters. */
  public RdpgWbs {
    new Checks()
        .atLeast("changes", changes, 0)
        .atLeast("penalty", penalty, 0)
        .between("intervals", intervals, 0, 100_000)
        .atLeast("shortest", shortest, 1)
        .between("pairs", pairs, 0, 10_000)
        .verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(EmbeddedSeries embedded, Context context) {
    int m = embedded.timeline().size();
    int n = embedded.series().vertices();
    new Checks()
        .that(
            (double) m * m * Math.max(n, 2 * pairs) <= MOST_WORK,
            "rdpg-wbs takes series up to m²n = 10⁹, but this one has "
                + Numbers.count(m, "snapshot")
                + " and "
                + Numbers.count(n, "vertex"))
        .verify();
    if (embedded.positions().stream().distinct().count() == 1) {
      return Localization.none();
    }
    List<double[]> byTime =
        context.map(m, t -> draw(embedded.positions().get(t), context.random(1 + t)));
    PairSample sample =
        new PairSample(Doubles.concat(byTime.toArray(double[][]::new)), byTime.get(0).length);
    WildIntervals wild =
        new WildIntervals(
            m,
            intervals,
            shortest,
            (from, to, first, last) -> {
              PairSample part = sample.part(from, to);
              return Vectors.of(last - first + 1, k -> part.contrast(first + k - from));
            },
            context);
    List<Split> splits =
        Split.strongestFirst(m, changes == null ? MOST_CHANGES : changes, wild::best);
    return Split.answer(
        changes == null ? splits.subList(0, likeliest(splits, byTime)) : splits, changes, context);
  }

  /**
   * In a directed graph the authors compare the positions as senders. Adding those as receivers
   * halves the edges' noise; a sender's with a receiver's would fit the noise of their own edge.
   */
  private double[] draw(Matrix x, RandomGenerator random) {
    int half = x.rows() / 2;
    double[] products = new double[(Math.max(pairs, 1) + half - 1) / half * half];
    for (int first = 0; first < products.length; first += half) {
      int[] order = Permutations.shuffled(0, x.rows(), random);
      for (int k = 0; k < half; k++) {
        products[first + k] = Vectors.dot(x.row(order[2 * k]), x.row(order[2 * k + 1]));
      }
    }
    return products;
  }

  /** Returns how many of the splits to keep. A threshold keeps a split with all stronger ones. */
  private int likeliest(List<Split> splits, List<double[]> byTime) {
    int m = byTime.size();
    List<int[]> timesByRank =
        IntStream.range(0, byTime.get(0).length)
            .mapToObj(
                pair ->
                    IntStream.range(0, m)
                        .boxed()
                        .sorted(Comparator.comparingDouble(t -> byTime.get(t)[pair]))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .toList();
    double price = timesByRank.size() * penalty * StrictMath.pow(StrictMath.log(m), 2.1);
    double profit = 0;
    double highest = 0;
    double threshold = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int k = 0; k < splits.size(); k++) {
      Split split = splits.get(k);
      profit +=
          likelihood(timesByRank, split.from(), split.index() + 1)
              + likelihood(timesByRank, split.index() + 1, split.to())
              - likelihood(timesByRank, split.from(), split.to())
              - price;
      threshold = Math.min(threshold, split.strength());
      if (profit > highest
          && (k + 1 == splits.size() || splits.get(k + 1).strength() < threshold)) {
        highest = profit;
        best = k + 1;
      }
    }
    return best;
  }

  /**
   * Returns mL Σ (F log F + (1 - F) log(1 - F))/(l(m - l)), summed over the pairs. F is the share
   * of a segment's L values that are among the pair's l smallest.
   */
  private static double likelihood(List<int[]> timesByRank, int from, int to) {
    int length = to - from;
    int m = timesByRank.get(0).length;
    double[] terms =
        Vectors.of(length + 1, k -> k == 0 ? 0 : k * StrictMath.log(k / (double) length));
    double[] weights = Vectors.of(m, l -> m / (l * (double) (m - l)));
    double sum = 0;
    for (int[] times : timesByRank) {
      for (int l = 1, below = 0; l < m; l++) {
        below += times[l - 1] >= from && times[l - 1] < to ? 1 : 0;
        sum += weights[l] * (terms[below] + terms[length - below]);
      }
    }
    return sum;
  }
}
