package org.netmirror.localizers;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netmirror.data.Matrix;

/**
 * A banded lower-triangular W that makes noise over time independent with unit variance: row t
 * takes away what the last few times predict of time t. With a full band that is the inverse
 * Cholesky factor of the covariance. A product costs O(m × band).
 */
final class Whitener {
  /** Row t holds the weights of the times up to t, ending with its own. */
  private final double[][] rows;

  private Whitener(double[][] rows) {
    this.rows = rows;
  }

  static Whitener identity(int size) {
    return new Whitener(
        Stream.generate(() -> new double[] {1}).limit(size).toArray(double[][]::new));
  }

  /**
   * Whitens a covariance that was estimated from so many samples.
   *
   * @param covariance asked only for s &lt;= t within the band
   */
  static Whitener of(int size, int band, Matrix.Entries covariance, int samples) {
    double[][] rows = new double[size][];
    for (int t = 0; t < size; t++) {
      int k = Math.min(t, band);

      DMatrixRMaj factor =
          factor(t - k, t, covariance)
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "the covariance of the vertices' paths is not positive definite"));
      // The last row of the factor's inverse, less what k estimated weights overfit.
      double[] row = new double[k + 1];
      row[k] =
          k == 0
              ? 1
              : Math.sqrt((samples - 1.0 - k) / (samples - 1) * (samples - 2 - k) / (samples - 2));
      TriangularSolver_DDRM.solveTranL(factor.data, row, k + 1);
      rows[t] = row;
    }
    return new Whitener(rows);
  }

  /** Tells whether a covariance can be whitened. */
  static boolean positiveDefinite(int size, int band, Matrix.Entries covariance) {
    int width = Math.min(band, size - 1);
    return IntStream.range(width, size).allMatch(t -> factor(t - width, t, covariance).isPresent());
  }

  /** Returns the lower Cholesky factor for the times from first to last, if there is one. */
  private static Optional<DMatrixRMaj> factor(int first, int last, Matrix.Entries covariance) {
    int size = last - first + 1;
    DMatrixRMaj window = new DMatrixRMaj(size, size);
    Arrays.setAll(
        window.data,
        k ->
            covariance.at(
                first + Math.min(k / size, k % size), first + Math.max(k / size, k % size)));
    return DecompositionFactory_DDRM.chol(size, true).decompose(window)
        ? Optional.of(window)
        : Optional.empty();
  }

  /** Returns Wx. */
  double[] apply(double[] x) {
    double[] y = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      int first = t + 1 - rows[t].length;
      double sum = 0;
      for (int k = 0; k < rows[t].length; k++) {
        sum += rows[t][k] * x[first + k];
      }
      y[t] = sum;
    }
    return y;
  }

  /** Returns W'x. */
  double[] applyTransposed(double[] x) {
    double[] y = new double[x.length];
    for (int t = 0; t < x.length; t++) {
      int first = t + 1 - rows[t].length;
      for (int k = 0; k < rows[t].length; k++) {
        y[first + k] += rows[t][k] * x[t];
      }
    }
    return y;
  }
}
