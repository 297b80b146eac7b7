package org.netmirror.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.netmirror.data.Vectors;

/**
 * All eigenvalues of a symmetric matrix, without vectors. The reduction to three diagonals is
 * written out on rows of their own, whose loops the JIT turns into vector instructions; {@code
 * SpectrumBenchmark} sets it against EJML's.
 */
final class DenseSpectrum {
  private DenseSpectrum() {}

  /** Returns the eigenvalues in increasing order, and overwrites the rows of the lower triangle. */
  static double[] of(double[][] lower) {
    int n = lower.length;
    double largest =
        Arrays.stream(lower).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    double scale = Math.max(largest, Double.MIN_NORMAL);
    Arrays.stream(lower).forEach(row -> Vectors.scale(1 / scale, row));
    double[] beside = new double[n - 1];
    for (int k = n - 1; k > 0; k--) {
      beside[k - 1] = reflect(lower, k);
    }
    // As in Eigenpairs, many zeros among the eigenvalues may need a shift.
    for (double shift : new double[] {0, n + 1}) {
      SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM();
      if (qr.process(n, Vectors.of(n, i -> lower[i][i] + shift), beside.clone())) {
        return IntStream.range(0, n)
            .mapToDouble(i -> scale * (qr.getEigenvalue(i) - shift))
            .sorted()
            .toArray();
      }
    }
    throw new IllegalStateException(
        "the eigenvalues of a " + n + " x " + n + " matrix did not converge");
  }

  /**
   * Applies to the first k rows the Householder reflection that leaves row k one entry beside its
   * diagonal, and returns that entry.
   */
  private static double reflect(double[][] lower, int k) {
    double[] u = Arrays.copyOf(lower[k], k);
    double length = Math.copySign(Vectors.norm(u), u[k - 1]);
    if (Math.abs(length) < 1e-100) {
      return 0;
    }
    u[k - 1] += length;
    Vectors.scale(1 / Math.sqrt(length * u[k - 1]), u);
    double[] p = new double[k];
    for (int i = 0; i < k; i++) {
      add(u[i], lower[i], p, i);
      p[i] += Vectors.dot(lower[i], u);
    }
    Vectors.addScaled(-Vectors.dot(u, p) / 2, u, p);
    for (int i = 0; i < k; i++) {
      subtract(u[i], p, p[i], u, lower[i]);
    }
    return -length;
  }

  private static void add(double factor, double[] x, double[] y, int count) {
    for (int j = 0; j < count; j++) {
      y[j] += factor * x[j];
    }
  }

  private static void subtract(double a, double[] x, double b, double[] y, double[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] -= a * x[j] + b * y[j];
    }
  }
}
