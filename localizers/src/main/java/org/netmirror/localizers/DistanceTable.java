package org.netmirror.localizers;

import java.util.function.DoubleUnaryOperator;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Numbers;
import org.netmirror.plugin.Checks;

/** The distances within a stretch of a series as a full square, which permutations read quickly. */
final class DistanceTable {
  /** A square of this many takes 200 MB, and each permutation a pass over it. */
  static final int MOST_SNAPSHOTS = 5000;

  private DistanceTable() {}

  /** Refuses a series whose square would not fit. */
  static void requireSize(String method, int snapshots) {
    new Checks()
        .that(
            snapshots <= MOST_SNAPSHOTS,
            method
                + " takes at most "
                + Numbers.count(MOST_SNAPSHOTS, "snapshot")
                + ", but the series has "
                + Numbers.grouped(snapshots)
                + "; use a wider bin")
        .verify();
  }

  /** Returns a function of the distance for all pairs from one index until another; else zeros. */
  static double[][] of(DissimilarityMatrix distances, int from, int to, DoubleUnaryOperator entry) {
    double[][] table = new double[to - from][to - from];
    for (int t = 0; t < table.length; t++) {
      for (int s = 0; s < t; s++) {
        table[t][s] = entry.applyAsDouble(distances.get(from + s, from + t));
        table[s][t] = table[t][s];
      }
    }
    return table;
  }
}
