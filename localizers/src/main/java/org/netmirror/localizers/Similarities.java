package org.netmirror.localizers;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/**
 * A symmetric table K of similarities between m snapshots, with a zero diagonal. R₁ and R₂ are its
 * sums within the first t snapshots of some order and within the others. Their exact means and
 * covariance under permutation turn any mix of them into a standard score.
 */
final class Similarities {
  /** The variances exist from this many snapshots on. */
  static final int FEWEST = 4;

  /** The search leaves out this share of the snapshots at either end. */
  private static final double EDGE = 0.05;

  /** Statistics of a rounded table that differ by less than this share are taken as equal. */
  private static final double TIE = 1e-4;

  /** Sums the similarities of a snapshot to those that come before it in an order. */
  @FunctionalInterface
  interface Earlier {
    /** Takes the snapshot at each place, and returns that sum for each place. */
    double[] sums(int[] order);
  }

  /** A method's statistic at the split after t snapshots. */
  @FunctionalInterface
  interface Statistic {
    double of(Similarities moments, int t, double first, double second);
  }

  private final int m;
  private final Earlier earlier;
  private final double[] inOrder;
  private final double[] rowSums;
  private final double mean;

  /**
   * By t: the variance of the sum within t snapshots, and its covariance with that of the others.
   */
  private final double[] variances;

  private final double[] covariances;

  /**
   * Takes the sum of each row, and the sum of the squares of all entries less their mean.
   *
   * @param inOrder the sums to earlier snapshots in the order of time
   * @param earlier those in any order, for the test; they may be rounded
   */
  Similarities(double[] rowSums, double centredSquares, double[] inOrder, Earlier earlier) {
    this.m = rowSums.length;
    this.earlier = earlier;
    this.inOrder = inOrder;
    this.rowSums = rowSums;
    mean = Vectors.sum(rowSums) / m / (m - 1);
    double[] centred = Vectors.of(m, t -> rowSums[t] - mean * (m - 1));
    // Of the table less its mean: the sum of squares, and of the products of entries in one row.
    double pairs = centredSquares;
    double triples = Vectors.dot(centred, centred) - pairs;
    double disjoint = -2 * pairs - 4 * triples;
    variances =
        Vectors.of(
            m + 1,
            t -> {
              double two = t * (t - 1.0) / m / (m - 1);
              double three = two * (t - 2) / (m - 2);
              double four = three * (t - 3) / (m - 3);
              return 2 * pairs * (two - four) + 4 * triples * (three - four);
            });
    covariances =
        Vectors.of(
            m + 1,
            t -> disjoint * t * (t - 1) * (m - t) * (m - t - 1) / m / (m - 1) / (m - 2) / (m - 3));
  }

  int size() {
    return m;
  }

  /** Returns the standard score of u R₁ + v R₂, from sums less their means; 0 if it cannot vary. */
  double score(int t, double u, double first, double v, double second) {
    double apart = u * u * variances[t] + v * v * variances[m - t];
    double variance = apart + 2 * u * v * covariances[t];
    return variance > 1e-10 * apart ? (u * first + v * second) / Math.sqrt(variance) : 0;
  }

  /** Returns the statistic after each snapshot; 0 where a side has under two. */
  double[] statistics(Statistic statistic) {
    return statistics(IntStream.range(0, m).toArray(), inOrder, statistic);
  }

  private double[] statistics(int[] order, double[] toEarlier, Statistic statistic) {
    double[] values = new double[m];
    double first = 0;
    double second = 0;
    for (int t = 1; t <= m - 2; t++) {
      first += 2 * (toEarlier[t - 1] - mean * (t - 1));
      second -= 2 * (rowSums[order[t - 1]] - toEarlier[t - 1] - mean * (m - t));
      values[t - 1] = t < 2 ? 0 : statistic.of(this, t, first, second);
    }
    return values;
  }

  /** Returns the place of the largest statistic in the middle 90%. */
  private int largest(double[] statistics) {
    int margin = Math.max(2, (int) Math.ceil(EDGE * m - 1e-9));
    int best = margin - 1;
    for (int k = margin; k < m - margin; k++) {
      best = statistics[k] > statistics[best] ? k : best;
    }
    return best;
  }

  /** Makes the table of a segment; nothing if its snapshots are all the same. */
  @FunctionalInterface
  interface Maker {
    Optional<Similarities> of(int from, int to);
  }

  /**
   * Splits a series where the statistic is largest, and each part again with a table of its own:
   * while a permutation test rejects, or until there are so many changes.
   */
  static Localization segment(
      int m,
      Maker maker,
      Statistic statistic,
      @Nullable Integer changes,
      double level,
      int permutations,
      Context context) {
    Split.Finder finder =
        (from, to) -> {
          Similarities table = to - from < FEWEST ? null : maker.of(from, to).orElse(null);
          if (table == null) {
            return Optional.empty();
          }
          double[] seen = table.statistics(statistic);
          int best = table.largest(seen);
          boolean kept =
              changes != null
                  || Permutations.reject(
                      (1 - TIE) * table.highest(IntStream.range(0, table.m).toArray(), statistic),
                      random -> table.highest(Permutations.shuffled(0, table.m, random), statistic),
                      permutations,
                      level,
                      from * m + to,
                      context);
          return kept
              ? Optional.of(new Split(from, to, from + best, seen[best]))
              : Optional.empty();
        };
    return Split.answer(Split.strongestFirst(m, changes, finder), changes, context);
  }

  private double highest(int[] order, Statistic statistic) {
    double[] values = statistics(order, earlier.sums(order), statistic);
    return values[largest(values)];
  }
}
