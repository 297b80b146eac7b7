package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.netmirror.data.Vectors;

/**
 * Friedman's test of whether methods differ in rank over cells, and Nemenyi's test of which do
 * (Demšar 2006, Statistical comparisons of classifiers over multiple data sets).
 */
final class Friedman {
  static final double LEVEL = 0.05;

  private static final int SHUFFLES = 9999;

  /** The normal law is tabulated from -REACH to REACH. */
  private static final int REACH = 9;

  private static final int STEPS_PER_UNIT = 1000;

  private Friedman() {}

  /** The methods from {@code first} to {@code last}, in the order of their mean ranks. */
  record Group(int first, int last) {}

  /** Gives rank 1 to the lowest loss. Equal losses share the mean of their ranks. */
  static double[] ranks(double[] losses) {
    return Vectors.of(
        losses.length,
        k ->
            Arrays.stream(losses).filter(other -> other < losses[k]).count()
                + (Arrays.stream(losses).filter(other -> other == losses[k]).count() + 1) / 2.0);
  }

  /**
   * Returns the p-value of a row of ranks for each cell. It comes from shuffling each row, as the
   * chi-squared approximation is poor with few cells or many ties. Friedman's statistic rises with
   * the sum of the squared rank sums, which is exact in floating point.
   */
  static double pValue(double[][] ranks, RandomGenerator random) {
    double observed = squaredSums(ranks);
    double[][] shuffled = Arrays.stream(ranks).map(double[]::clone).toArray(double[][]::new);
    int asLarge = 0;
    for (int round = 0; round < SHUFFLES; round++) {
      for (double[] row : shuffled) {
        for (int k = row.length - 1; k > 0; k--) {
          int other = random.nextInt(k + 1);
          double kept = row[k];
          row[k] = row[other];
          row[other] = kept;
        }
      }
      asLarge += squaredSums(shuffled) >= observed ? 1 : 0;
    }
    return (1.0 + asLarge) / (1 + SHUFFLES);
  }

  /** Returns the least difference of two mean ranks that Nemenyi's test calls significant. */
  static double criticalDifference(int methods, int cells) {
    return rangeQuantile(methods) * Math.sqrt(methods * (methods + 1.0) / (12.0 * cells));
  }

  /** Returns the longest runs of two or more ascending mean ranks that span less than a gap. */
  static List<Group> groups(double[] meanRanks, double gap) {
    List<Group> groups = new ArrayList<>();
    int last = 0;
    for (int first = 0; first < meanRanks.length; first++) {
      int before = Math.max(last, first);
      last = before;
      while (last + 1 < meanRanks.length && meanRanks[last + 1] - meanRanks[first] < gap) {
        last++;
      }
      if (last > before) {
        groups.add(new Group(first, last));
      }
    }
    return groups;
  }

  private static double squaredSums(double[][] ranks) {
    double[] sums = new double[ranks[0].length];
    Arrays.stream(ranks).forEach(row -> Vectors.addScaled(1, row, sums));
    return Vectors.dot(sums, sums);
  }

  /**
   * Returns what the range R of k standard normals exceeds with the chance LEVEL. It solves P(R ≤
   * r) = k ∫ φ(z) (Φ(z + r) − Φ(z))^(k−1) dz on a grid, and interpolates in the last step.
   */
  private static double rangeQuantile(int k) {
    int points = 2 * REACH * STEPS_PER_UNIT;
    double[] mass =
        Vectors.of(
            points,
            i -> {
              double z = (double) i / STEPS_PER_UNIT - REACH;
              return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / STEPS_PER_UNIT;
            });
    double[] normal = new double[points];
    for (int i = 1; i < points; i++) {
      normal[i] = normal[i - 1] + (mass[i - 1] + mass[i]) / 2;
    }
    int low = 0;
    int high = points;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (rangeWithin(middle, k, mass, normal) < 1 - LEVEL) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double below = rangeWithin(low, k, mass, normal);
    return (low + (1 - LEVEL - below) / (rangeWithin(high, k, mass, normal) - below))
        / STEPS_PER_UNIT;
  }

  private static double rangeWithin(int steps, int k, double[] mass, double[] normal) {
    IntToDoubleFunction within = i -> normal[Math.min(i + steps, mass.length - 1)] - normal[i];
    double[] terms =
        Vectors.of(mass.length, i -> mass[i] * StrictMath.pow(within.applyAsDouble(i), k - 1));
    return k * Arrays.stream(terms).sum();
  }
}
