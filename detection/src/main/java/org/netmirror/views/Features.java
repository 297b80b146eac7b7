package org.netmirror.views;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.SeededContext;

/** The way from a vector for each snapshot to the distances between them. */
final class Features {
  /** Squared distances below this share of the squared lengths are round-off. */
  private static final double ROUND_OFF = 1e-11;

  /**
   * Coordinates are taken in blocks of this many, so that a block of all times stays in the cache.
   */
  static final int BLOCK = 512;

  /** A step in one vertex needs this many snapshots on either side; set by hard.yaml. */
  static final int SHORTEST_SIDE = 4;

  /**
   * The mean magnitude over the root mean square: 0.8 for normal weights, and 0.71 for exponential
   * ones.
   */
  private static final double LIGHT_TAILS = 0.6;

  private Features() {}

  /**
   * Tells whether the weights have both signs and light tails, as correlations do. Their noise is
   * even as it is, and a root would swell that of the many near zero. The start of a series stands
   * for it.
   */
  static boolean evenAlready(List<Graph> graphs) {
    List<Graph> first = graphs.subList(0, Math.min(SHORTEST_SIDE, graphs.size()));
    return !first.stream().allMatch(Graph::nonNegative)
        && first.stream()
            .allMatch(
                graph ->
                    graph.totalWeight()
                        >= LIGHT_TAILS
                            * Math.sqrt(graph.edges())
                            * Vectors.norm(Vectors.of(graph.edges(), graph::weightAt)));
  }

  /**
   * Returns values that differ, each moved by up to some amount, and always alike. A count that
   * seldom moves has no noise to speak of, and would make a change of its smallest move.
   */
  static double[] blurred(double[] values, double most) {
    RandomGenerator random = new SeededContext(0).random(0);
    return Doubles.min(values) == Doubles.max(values)
        ? values
        : Vectors.of(values.length, t -> values[t] + most * (2 * random.nextDouble() - 1));
  }

  /** Counts the edges at each vertex, over all snapshots. */
  static int[] edgesAt(List<Graph> graphs) {
    int[] counts = new int[graphs.get(0).vertices()];
    for (Graph graph : graphs) {
      for (int i = 0; i < counts.length; i++) {
        counts[i] += graph.firstEdge(i + 1) - graph.firstEdge(i);
      }
      for (int e = 0; e < graph.edges(); e++) {
        counts[graph.targetAt(e)]++;
      }
    }
    return counts;
  }

  /** Returns the distances between the rows of a table that is given by its columns. */
  static DissimilarityMatrix ofColumns(Timeline timeline, List<double[]> columns) {
    double[][] rows =
        IntStream.range(0, timeline.size())
            .mapToObj(t -> Vectors.of(columns.size(), k -> columns.get(k)[t]))
            .toArray(double[][]::new);
    return DissimilarityMatrix.of(
        timeline, (s, t) -> Vectors.norm(Vectors.of(rows[s].length, k -> rows[s][k] - rows[t][k])));
  }

  static DissimilarityMatrix ofNumbers(Timeline timeline, double[] values) {
    return DissimilarityMatrix.of(timeline, (s, t) -> Math.abs(values[s] - values[t]));
  }

  /** Returns the distances between vectors scaled to length 1; one that is zero stays so. */
  static DissimilarityMatrix ofDirections(
      Timeline timeline, List<float[]> vectors, Context context) {
    int m = vectors.size();
    int length = vectors.get(0).length;
    return ofProducts(
        timeline,
        (length + BLOCK - 1) / BLOCK,
        context,
        (block, products) -> {
          int from = block * BLOCK;
          double[][] part = new double[m][Math.min(BLOCK, length - from)];
          for (int t = 0; t < m; t++) {
            float[] vector = vectors.get(t);
            for (int k = 0; k < part[t].length; k++) {
              part[t][k] = vector[from + k];
            }
            for (int s = 0; s <= t; s++) {
              products[t][s] += Vectors.dot(part[s], part[t]);
            }
          }
        });
  }

  /** Adds one block's share to the inner products of all times s &lt;= t, at [t][s]. */
  @FunctionalInterface
  interface Products {
    void add(int block, double[][] products);
  }

  /**
   * As above, from inner products summed over blocks, in an order that no number of threads
   * changes.
   */
  static DissimilarityMatrix ofProducts(
      Timeline timeline, int blocks, Context context, Products share) {
    int m = timeline.size();
    int lanes = Math.max(1, Math.min(blocks, m > 1000 ? 2 : 8));
    List<double[][]> parts =
        context.map(
            lanes,
            lane -> {
              double[][] products = new double[m][];
              Arrays.setAll(products, t -> new double[t + 1]);
              for (int block = lane; block < blocks; block += lanes) {
                share.add(block, products);
              }
              return products;
            });
    double[][] sum = parts.get(0);
    parts.stream()
        .skip(1)
        .forEach(part -> IntStream.range(0, m).forEach(t -> Vectors.addScaled(1, part[t], sum[t])));
    if (!IntStream.range(0, m).allMatch(t -> Double.isFinite(sum[t][t]))) {
      throw new BadInputException("the weights are too large to compare; rescale them");
    }
    return DissimilarityMatrix.of(
        timeline,
        (s, t) -> {
          double square =
              sum[s][s] > 0 && sum[t][t] > 0
                  ? 2 - 2 * sum[t][s] / Math.sqrt(sum[s][s]) / Math.sqrt(sum[t][t])
                  : sum[s][s] > 0 || sum[t][t] > 0 ? 1 : 0;
          return square < ROUND_OFF ? 0 : Math.sqrt(square);
        });
  }

  /**
   * Returns the rank of each value, the mean rank for ties; values that differ by round-off tie.
   */
  private static double[] ranks(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double[] ranks = new double[sorted.length];
    for (int from = 0, to = 1; from < sorted.length; from = to++) {
      while (to < sorted.length && sorted[to] - sorted[to - 1] < ROUND_OFF) {
        to++;
      }
      Arrays.fill(ranks, from, to, (from + to) / 2.0);
    }
    return Vectors.of(values.length, t -> ranks[Arrays.binarySearch(sorted, values[t])]);
  }

  /**
   * Returns the ranks of a number over time, less their regression on the ranks of the volume.
   * Ranks tame heavy tails, and the volume has a view of its own.
   */
  static double[] ranksBesideVolume(double[] values, double[] volumes) {
    double[] ranks = ranks(values);
    double[] others = ranks(volumes);
    double middle = Vectors.mean(others);
    Arrays.setAll(others, t -> others[t] - middle);
    Vectors.addScaled(
        -Vectors.dot(ranks, others) / Math.max(1, Vectors.dot(others, others)), others, ranks);
    // What is left of a perfect fit is round-off.
    return Arrays.stream(ranks).map(rank -> Math.rint(1e6 * rank) / 1e6).toArray();
  }

  /** Counts the bits that two sets share. */
  static int shared(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) {
      count += Long.bitCount(a[word] & b[word]);
    }
    return count;
  }
}
