package org.netmirror.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netmirror.data.Matrix;

/**
 * Eigenvalues of a symmetric matrix with their unit vectors. Equal input gives equal output, and a
 * repeated eigenvalue comes as often as it occurs.
 */
public final class Eigenpairs {
  private final List<Eigenpair> pairs;

  private Eigenpairs(List<Eigenpair> pairs) {
    this.pairs = pairs;
  }

  /** Returns all pairs of a small matrix, the most positive first, in O(n³). */
  public static Eigenpairs all(Matrix symmetric) {
    if (symmetric.rows() != symmetric.columns()) {
      throw new IllegalArgumentException("eigenpairs need a square matrix, not a " + symmetric);
    }
    return new Eigenpairs(dense(symmetric.rows(), symmetric::get));
  }

  /**
   * Returns the pairs with the most positive values, to about eight digits. Lanczos iteration needs
   * some tens of products for each, and memory for as many vectors.
   */
  public static Eigenpairs mostPositive(LinearOperator symmetric, int count) {
    return leading(symmetric, Lanczos.Order.POSITIVE, count);
  }

  /** As {@link #mostPositive}, for the values of largest magnitude. */
  public static Eigenpairs largestMagnitude(LinearOperator symmetric, int count) {
    return leading(symmetric, Lanczos.Order.MAGNITUDE, count);
  }

  /** Returns the eigenvalues, the leading one first. */
  public double[] values() {
    return pairs.stream().mapToDouble(Eigenpair::value).toArray();
  }

  /** Returns the eigenvectors as columns. */
  public Matrix vectors() {
    return Matrix.ofColumns(pairs.stream().map(Eigenpair::vector).toArray(double[][]::new));
  }

  private static Eigenpairs leading(LinearOperator operator, Lanczos.Order order, int count) {
    if (!operator.symmetric()) {
      throw new IllegalArgumentException(
          "eigenpairs need a symmetric operator; SingularTriples takes any");
    }
    return new Eigenpairs(
        new Lanczos(operator.rows(), operator, order, Lanczos.PRECISE).leading(count));
  }

  /**
   * The QR algorithm judges an entry small beside its diagonal, and may never do so where many
   * eigenvalues are zero. Moving all of them away from zero mends that.
   */
  static List<Eigenpair> dense(int n, Matrix.Entries entries) {
    return dense(n, entries, 0)
        .or(() -> dense(n, entries, n + 1))
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the eigendecomposition of a " + n + " x " + n + " matrix did not converge"));
  }

  private static Optional<List<Eigenpair>> dense(int n, Matrix.Entries entries, double shift) {
    DMatrixRMaj scaled = new DMatrixRMaj(n, n);
    Arrays.setAll(scaled.data, k -> entries.at(k / n, k % n));
    double scale = Math.max(CommonOps_DDRM.elementMaxAbs(scaled), Double.MIN_NORMAL);
    CommonOps_DDRM.divide(scaled, scale);
    for (int i = 0; i < n; i++) {
      scaled.add(i, i, shift);
    }
    // Values and vectors in one sweep, where EJML's default takes two.
    var eigen =
        new SymmetricQRAlgorithmDecomposition_DDRM(DecompositionFactory_DDRM.tridiagonal(n), true);
    eigen.setComputeVectorsWithValues(true);
    if (!eigen.decompose(scaled)) {
      return Optional.empty();
    }
    List<Eigenpair> pairs = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      pairs.add(
          new Eigenpair(
              scale * (eigen.getEigenvalue(i).real - shift), eigen.getEigenVector(i).data));
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.value()));
    return Optional.of(pairs);
  }
}
