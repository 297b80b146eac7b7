package org.netmirror.dissimilarities;

import java.util.List;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * Embeddings of one dimension, where the alignment is a sign and all norms agree. A long series has
 * millions of such pairs, so one snapshot is compared with all earlier ones at once.
 */
final class ScalarPairs {
  /** From this many snapshots on, a loop over the times is long enough for vector instructions. */
  private static final int LONG = 64;

  /** As many sums as {@link Vectors#dot} keeps, so that both ways round alike. */
  private static final int SUMS = 4;

  private final int vertices;
  private final double[] squares;

  /** The positions: a row for each time, or in a long series for each vertex. */
  private final double[][] table;

  ScalarPairs(List<Matrix> positions) {
    int m = positions.size();
    vertices = positions.get(0).rows();
    squares = new double[m];
    table = m < LONG ? new double[m][0] : new double[vertices][m];
    for (int t = 0; t < m; t++) {
      double[] x = positions.get(t).column(0);
      squares[t] = Vectors.dot(x, x);
      if (m < LONG) {
        table[t] = x;
      } else {
        for (int i = 0; i < vertices; i++) {
          table[i][t] = x[i];
        }
      }
    }
  }

  /**
   * Returns the distances to the snapshots before t; NaN where the squared one is below a share of
   * the squared norms, and so has lost digits.
   */
  double[] before(int t, double share) {
    double[] row =
        squares.length < LONG ? Vectors.of(t, s -> Vectors.dot(table[s], table[t])) : products(t);
    for (int s = 0; s < t; s++) {
      double sum = squares[s] + squares[t];
      double difference = sum - 2 * Math.abs(row[s]);
      row[s] = difference >= share * sum ? Math.sqrt(difference / vertices) : Double.NaN;
    }
    return row;
  }

  private double[] products(int t) {
    double[][] sums = new double[SUMS][t];
    int whole = vertices / SUMS * SUMS;
    for (int i = 0; i < vertices; i++) {
      Vectors.addScaled(table[i][t], table[i], sums[i < whole ? i % SUMS : 0]);
    }
    Vectors.addScaled(1, sums[1], sums[0]);
    Vectors.addScaled(1, sums[3], sums[2]);
    Vectors.addScaled(1, sums[2], sums[0]);
    return sums[0];
  }
}
