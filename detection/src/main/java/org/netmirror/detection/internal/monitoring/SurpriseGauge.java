package org.netmirror.detection.internal.monitoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;

/**
 * A gauge of a few vertices. It works out a log likelihood ratio that has paid for the choice of
 * the vertices, and so is seldom above 10 by chance. Real ties are clumpier than chance, which
 * multiplies that ratio, so the reading is its log.
 */
abstract class SurpriseGauge implements Gauge {
  /** Added before the log is taken; this and the least noise are set by monitoring.yaml. */
  private static final double ADDED = 4;

  private static final double LEAST_NOISE = 0.22;

  /** Takes the next snapshot, which has edges; NaN while it is too early to say. */
  abstract double surprise(Graph graph);

  @Override
  public final double read(Graph graph) {
    return graph.edges() < FEWEST_EDGES ? Double.NaN : StrictMath.log(ADDED + surprise(graph));
  }

  @Override
  public final int way() {
    return 1;
  }

  @Override
  public final double leastNoise(double edges) {
    return LEAST_NOISE;
  }

  /** Sums the log likelihood ratios of the vertices, if each changes with a chance of 1 in n. */
  static double pooled(double[] ratios, long n) {
    double cost = StrictMath.log((double) n);
    double sum = 0;
    for (double ratio : ratios) {
      if (ratio > 1) {
        sum +=
            Math.max(0, ratio - cost) + StrictMath.log1p(StrictMath.exp(-Math.abs(ratio - cost)));
      }
    }
    return sum;
  }

  /** Returns the vertices that more likely changed than not, the clearest first. */
  static List<Integer> likely(double[] ratios, long n) {
    double cost = StrictMath.log((double) n);
    return IntStream.range(0, ratios.length)
        .filter(i -> ratios[i] > cost + 1)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -ratios[i]))
        .toList();
  }

  /** Counts the vertices that have a past; the others must not count for anything. */
  static long known(double[] amounts) {
    return Arrays.stream(amounts).filter(amount -> amount > 0).count();
  }
}
