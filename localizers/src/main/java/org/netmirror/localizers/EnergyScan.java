package org.netmirror.localizers;

import com.google.common.primitives.Doubles;
import org.netmirror.data.Vectors;

/**
 * The energy statistic of the first a snapshots of an order against those that follow, as these
 * come in one by one. The loops are short and without branches, so that they run on the processor's
 * vectors.
 */
final class EnergyScan {
  private final int shortest;
  private final double[] counts;

  /** By a: the sum of the distances among the first a, and that over a - 1. */
  private final double[] within;

  private final double[] first;

  /**
   * By a: the sum of the distances from the first a to the later ones so far, and that among those
   * over their number less 1.
   */
  private final double[] across;

  private final double[] second;
  private final double[] highest;

  EnergyScan(int size, int shortest) {
    this.shortest = shortest;
    counts = Vectors.of(size + 1, a -> a);
    within = new double[size + 1];
    first = new double[size + 1];
    across = new double[size + 1];
    second = new double[size + 1];
    highest = Vectors.of(size + 1, a -> Double.NEGATIVE_INFINITY);
  }

  /** Takes the distances from the last of so many snapshots of the order. */
  void add(double[] row, int[] order, int length) {
    double sum = 0;
    for (int a = 1; a < length; a++) {
      sum += row[order[a - 1]];
      across[a] += sum;
    }
    within[length] = within[length - 1] + sum;
    first[length] = within[length] / (length - 1);
    int until = length - shortest + 1;
    fillSecond(within[length], length - 1, until);
    combine(length, until);
    keepHighest(2.0 / length, until);
  }

  private void fillSecond(double all, double others, int until) {
    for (int a = shortest; a < until; a++) {
      second[a] = (all - within[a] - across[a]) / (others - counts[a]);
    }
  }

  /** Leaves the statistic, times half the length, in place of the second sums. */
  private void combine(double length, int until) {
    for (int a = shortest; a < until; a++) {
      second[a] = across[a] - second[a] * counts[a] - first[a] * (length - counts[a]);
    }
  }

  private void keepHighest(double scale, int until) {
    for (int a = shortest; a < until; a++) {
      highest[a] = Math.max(highest[a], scale * second[a]);
    }
  }

  Split best(int from) {
    int a = Doubles.indexOf(highest, Doubles.max(highest));
    return new Split(from, from + highest.length - 1, from + a - 1, highest[a]);
  }
}
