package org.netmirror.models;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * The noise of a population that writes mail: each person's log activity wanders, so does a shock
 * to all, and each pair holds a uniform coin, and is joined while that is below its probability.
 */
final class Mailers {
  private static final double WANDER = 0.3;
  private static final double WANDER_MEMORY = 0.9;
  private static final double SHOCK_MEMORY = 0.7;

  private final double shock;
  private final RandomGenerator random;
  private final double[] own;
  private final double[] shared;
  private final double[][] coins;

  /** Takes the standard deviation of the shock to all. */
  Mailers(int vertices, double shock, RandomGenerator random) {
    this.shock = shock;
    this.random = random;
    own = Vectors.of(vertices, i -> WANDER * random.nextGaussian());
    shared = new double[] {shock * random.nextGaussian()};
    coins = new double[vertices][];
    Arrays.setAll(coins, j -> Vectors.of(j, i -> random.nextDouble()));
  }

  /** Takes one step of the autoregressions. */
  void wander() {
    wander(own, WANDER_MEMORY, WANDER);
    wander(shared, SHOCK_MEMORY, shock);
  }

  private void wander(double[] x, double memory, double deviation) {
    Arrays.setAll(
        x, i -> memory * x[i] + deviation * Math.sqrt(1 - memory * memory) * random.nextGaussian());
  }

  double own(int vertex) {
    return own[vertex];
  }

  double shared() {
    return shared[0];
  }

  /**
   * Tosses anew the coins that are not kept, and joins each pair with probability 1 - exp(-rate).
   */
  Graph graph(double keep, Matrix.Entries rates) {
    return Coins.where(
        own.length,
        false,
        (i, j) -> {
          coins[j][i] = random.nextDouble() < keep ? coins[j][i] : random.nextDouble();
          double rate = rates.at(i, j);
          // The probability is below the rate, which spares most pairs the exponential.
          return coins[j][i] < rate && coins[j][i] < -StrictMath.expm1(-rate) ? 1 : 0;
        });
  }
}
