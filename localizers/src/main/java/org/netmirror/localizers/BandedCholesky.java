package org.netmirror.localizers;

import org.netmirror.data.Matrix;

/**
 * The Cholesky factor L of a positive definite band matrix, which EJML has no form for. Costs O(m ×
 * band²), and O(m × band) a solve.
 */
final class BandedCholesky {
  /** Row t holds the entries up to the diagonal, ending with it. */
  private final double[][] rows;

  /** Factors the matrix whose entries for s &lt;= t within the band are given. */
  BandedCholesky(int size, int band, Matrix.Entries entries) {
    rows = new double[size][];
    for (int t = 0; t < size; t++) {
      int first = Math.max(0, t - band);
      rows[t] = new double[t - first + 1];
      for (int s = first; s <= t; s++) {
        double rest = entries.at(s, t);
        for (int k = first; k < s; k++) {
          rest -= at(t, k) * at(s, k);
        }
        rows[t][s - first] = s == t ? Math.sqrt(rest) : rest / at(s, s);
      }
    }
  }

  /** Replaces x by the solution y of Ly = x. */
  void solveLower(double[] x) {
    for (int t = 0; t < x.length; t++) {
      double[] row = rows[t];
      int first = t + 1 - row.length;
      double rest = x[t];
      for (int k = 0; k < row.length - 1; k++) {
        rest -= row[k] * x[first + k];
      }
      x[t] = rest / row[row.length - 1];
    }
  }

  private double at(int row, int column) {
    return rows[row][rows[row].length - 1 - (row - column)];
  }
}
