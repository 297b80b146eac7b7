package org.netmirror.views;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.plugin.Context;

/**
 * The clearest step in each vertex's share of the volume. Its root is taken as an autoregression
 * about a level; the score is the drop in deviance that a step brings, each fit with its best
 * memory. Costs O(mn) beside one pass over the edges.
 */
final class ActivitySteps {
  private static final List<Double> MEMORIES = List.of(0.0, 0.5, 0.8, 1.0);

  /** Vertices are taken in this many lots, which threads share out. */
  private static final int LOTS = 8;

  private final int m;

  /** The root of each snapshot's volume over the usual one: a share of few edges says little. */
  private final double[] exposure;

  /** By memory: the level with its autoregression taken out. */
  private final double[][] levels;

  /**
   * By memory and time: 1 over the squared length of a step beside the level, or 0 if none fits.
   */
  private final double[][] inverseLengths;

  private ActivitySteps(double[] exposure) {
    this.m = exposure.length;
    this.exposure = exposure;
    levels = MEMORIES.stream().map(memory -> whitened(exposure, memory)).toArray(double[][]::new);
    inverseLengths = Arrays.stream(levels).map(this::inverseLengths).toArray(double[][]::new);
  }

  /** The whitened step is the exposure at its first snapshot, and then the whitened level. */
  private double[] inverseLengths(double[] level) {
    double[] inverses = new double[m];
    double size = squares(level);
    double tail = 0;
    for (int t = m - 1; t > 0; t--) {
      double overlap = tail + exposure[t] * level[t];
      double own = tail + exposure[t] * exposure[t];
      double length = size > 0 ? own - overlap * overlap / size : own;
      boolean room =
          t >= Features.SHORTEST_SIDE && t <= m - Features.SHORTEST_SIDE && length > 1e-9 * own;
      inverses[t] = room ? 1 / length : 0;
      tail += level[t] * level[t];
    }
    return inverses;
  }

  static List<VertexStep> of(NetworkSeries series, Context context) {
    int m = series.snapshots();
    int n = series.vertices();
    List<float[]> roots =
        context.map(
            m,
            t -> {
              double[] strengths = series.graph(t).strengths();
              float[] row = new float[n];
              for (int i = 0; i < n; i++) {
                row[i] = (float) Math.sqrt(strengths[i]);
              }
              return row;
            });
    ActivitySteps steps =
        new ActivitySteps(Vectors.of(m, t -> Math.sqrt(series.graph(t).totalWeight())));
    IntFunction<double[]> path =
        i -> {
          double[] x = new double[m];
          for (int t = 0; t < m; t++) {
            x[t] = roots.get(t)[i];
          }
          return x;
        };
    // A vertex that seldom moves has no noise of its own to speak of, and gets the usual one too.
    double[] noises =
        IntStream.iterate(0, i -> i < n, i -> i + 1 + n / 1000)
            .mapToDouble(i -> steps.roughness(path.apply(i)))
            .filter(noise -> noise > 0)
            .toArray();
    if (noises.length == 0) {
      return List.of();
    }
    double floor = Quantiles.median().compute(noises) / 2;
    return context
        .map(
            LOTS,
            lot ->
                IntStream.range((int) ((long) n * lot / LOTS), (int) ((long) n * (lot + 1) / LOTS))
                    .mapToObj(i -> steps.clearest(i, path.apply(i), floor))
                    .filter(step -> step.score() > 0)
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the least sum of squares that any memory leaves without a step. */
  private double roughness(double[] x) {
    return IntStream.range(0, levels.length)
        .mapToDouble(k -> squares(residuals(x, k)))
        .min()
        .orElseThrow();
  }

  private VertexStep clearest(int vertex, double[] x, double floor) {
    double without = Double.POSITIVE_INFINITY;
    double[] with = new double[m - 1];
    Arrays.fill(with, Double.POSITIVE_INFINITY);
    for (int k = 0; k < levels.length; k++) {
      double[] residuals = residuals(x, k);
      double[] level = levels[k];
      double total = squares(residuals);
      double[] inverses = inverseLengths[k];
      without = Math.min(without, total);
      double products = 0;
      for (int t = m - 1; t > 0; t--) {
        double product = products + exposure[t] * residuals[t];
        with[t - 1] = Math.min(with[t - 1], total - product * product * inverses[t]);
        products += level[t] * residuals[t];
      }
    }
    // One burst in a busy snapshot would fit a step well, but is an odd snapshot.
    int active = 0;
    for (int t = 0; t < m && active < Features.SHORTEST_SIDE; t++) {
      active += x[t] > 0 ? 1 : 0;
    }
    double before = active < Features.SHORTEST_SIDE ? 0 : without;
    double least = Math.max(0, Doubles.min(with));
    double scale =
        before > least
            ? (m - 2) * StrictMath.log((before + floor) / (least + floor)) / (before - least)
            : 0;
    for (int t = 0; t < with.length; t++) {
      with[t] = scale * (before - with[t]);
    }
    return VertexStep.clearest(vertex, with);
  }

  private double[] residuals(double[] x, int k) {
    double[] white = whitened(x, MEMORIES.get(k));
    double size = squares(levels[k]);
    Vectors.addScaled(size > 0 ? -Vectors.dot(white, levels[k]) / size : 0, levels[k], white);
    return white;
  }

  private static double[] whitened(double[] x, double memory) {
    double[] white = new double[x.length];
    white[0] = Math.sqrt(1 - memory * memory) * x[0];
    for (int t = 1; t < x.length; t++) {
      white[t] = x[t] - memory * x[t - 1];
    }
    return white;
  }

  private static double squares(double[] x) {
    return Vectors.dot(x, x);
  }
}
