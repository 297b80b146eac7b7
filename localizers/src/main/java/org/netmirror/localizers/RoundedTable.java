package org.netmirror.localizers;

import org.netmirror.data.Vectors;

/**
 * A symmetric table, rounded to 18 bits of its range. Masks on whole numbers run on the processor's
 * vectors, which makes a permutation several times as fast. A test on the rounded table is as exact
 * as any.
 */
final class RoundedTable implements Similarities.Earlier {
  /** A row of {@link DistanceTable#MOST_SNAPSHOTS} such numbers does not overflow. */
  private static final int STEPS = 1 << 18;

  private final int[][] rows;
  private final int[] rowSums;
  private final double lowest;
  private final double step;

  /** Takes the rows below the diagonal, whose entries differ. */
  RoundedTable(double[][] below) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] row : below) {
      for (double entry : row) {
        low = entry < low ? entry : low;
        high = entry > high ? entry : high;
      }
    }
    lowest = low;
    step = (high - low) / STEPS;
    rows = new int[below.length][];
    rowSums = new int[below.length];
    double perStep = 1 / step;
    for (int t = 0; t < rows.length; t++) {
      int[] row = new int[t];
      int sum = 0;
      for (int s = 0; s < t; s++) {
        row[s] = (int) ((below[t][s] - low) * perStep + 0.5);
        sum += row[s];
      }
      rows[t] = row;
      rowSums[t] = sum;
    }
  }

  @Override
  public double[] sums(int[] order) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = place;
    }
    int[] sums = rowSums.clone();
    for (int t = 0; t < rows.length; t++) {
      sums[t] -= handToLater(rows[t], places, places[t], sums);
    }
    return Vectors.of(order.length, place -> place * lowest + sums[order[place]] * step);
  }

  /**
   * Adds a row's entries to the sums of those that come after its place, and returns their total.
   */
  private static int handToLater(int[] row, int[] places, int place, int[] sums) {
    int total = 0;
    for (int s = 0; s < row.length; s++) {
      int entry = row[s] & ((place - places[s]) >> 31);
      sums[s] += entry;
      total += entry;
    }
    return total;
  }
}
