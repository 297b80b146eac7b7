package org.netmirror.models;

import java.util.random.RandomGenerator;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * Each vertex climbs from {@code start} by a stride, usually (1 - start)/m, with a probability that
 * depends on the step.
 */
final class Climb {
  private final double start;
  private final double[] chances;
  private final double stride;

  Climb(double start, double[] chances) {
    this(start, chances, (1 - start) / chances.length);
  }

  Climb(double start, double[] chances, double stride) {
    this.start = start;
    this.chances = chances;
    this.stride = stride;
  }

  /** Returns the positions of all vertices at each time. */
  double[][] paths(int vertices, RandomGenerator random) {
    double[][] paths = new double[chances.length][vertices];
    int[] climbed = new int[vertices];
    for (int t = 0; t < chances.length; t++) {
      for (int i = 0; i < vertices; i++) {
        climbed[i] += random.nextDouble() < chances[t] ? 1 : 0;
        paths[t][i] = start + stride * climbed[i];
      }
    }
    return paths;
  }

  /** Returns E(X_t - X_s)²: the squared drift plus the variance gained in between. */
  Matrix.Entries meanSquare() {
    double[] mean = chances.clone();
    double[] variance = Vectors.of(chances.length, t -> chances[t] * (1 - chances[t]));
    for (int t = 1; t < chances.length; t++) {
      mean[t] += mean[t - 1];
      variance[t] += variance[t - 1];
    }
    return (s, t) ->
        stride * stride * ((mean[t] - mean[s]) * (mean[t] - mean[s]) + variance[t] - variance[s]);
  }
}
