package org.netmirror.internal.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netmirror.data.Matrix;

/** Decompositions of small dense matrices, by EJML. */
public final class Dense {
  private Dense() {}

  /** Builds a matrix from its entries. */
  public static DMatrixRMaj of(int rows, int columns, Matrix.Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.unsafe_set(i, j, entries.at(i, j));
      }
    }
    return matrix;
  }

  /** Returns the eigenpairs of a symmetric matrix, the most positive first. */
  public static List<Eigenpair> eigenpairs(DMatrixRMaj symmetric) {
    int n = symmetric.numRows;
    double scale = Math.max(CommonOps_DDRM.elementMaxAbs(symmetric), Double.MIN_NORMAL);
    DMatrixRMaj scaled = symmetric.copy();
    CommonOps_DDRM.divide(scaled, scale);
    // Values and vectors in one sweep, where EJML's default takes two.
    var eigen =
        new SymmetricQRAlgorithmDecomposition_DDRM(DecompositionFactory_DDRM.tridiagonal(n), true);
    eigen.setComputeVectorsWithValues(true);
    if (!eigen.decompose(scaled)) {
      throw new IllegalStateException(
          "the eigendecomposition of a " + n + " x " + n + " matrix did not converge");
    }
    List<Eigenpair> pairs = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      pairs.add(new Eigenpair(scale * eigen.getEigenvalue(i).real, eigen.getEigenVector(i).data));
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.value()));
    return pairs;
  }

  /**
   * Returns the orthogonal matrix nearest to a square one: UV' of its singular value decomposition.
   */
  public static DMatrixRMaj nearestOrthogonal(DMatrixRMaj square) {
    int d = square.numRows;
    if (d == 1) {
      return of(1, 1, (i, j) -> square.get(0) < 0 ? -1 : 1);
    }
    var svd = DecompositionFactory_DDRM.svd(d, d, true, true, false);
    if (!svd.decompose(square.copy())) {
      throw new IllegalStateException("the SVD of a " + d + " x " + d + " matrix did not converge");
    }
    return CommonOps_DDRM.multTransB(svd.getU(null, false), svd.getV(null, false), null);
  }

  /** Returns X'Y for two matrices given by their columns. */
  public static DMatrixRMaj gram(double[][] x, double[][] y) {
    return of(x.length, y.length, (a, b) -> Vectors.dot(x[a], y[b]));
  }

  /** Returns the columns of XW for a matrix X given by its columns. */
  public static double[][] times(double[][] x, DMatrixRMaj w) {
    double[][] product = new double[w.numCols][x[0].length];
    for (int b = 0; b < w.numCols; b++) {
      for (int a = 0; a < x.length; a++) {
        Vectors.addScaled(w.get(a, b), x[a], product[b]);
      }
    }
    return product;
  }
}
