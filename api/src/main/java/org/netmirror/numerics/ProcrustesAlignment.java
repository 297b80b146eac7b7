package org.netmirror.numerics;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netmirror.data.Matrix;

/** Removes the rotation or reflection by which embeddings of the same vertices may differ. */
public final class ProcrustesAlignment {
  private ProcrustesAlignment() {}

  /** Returns the orthogonal W with the smallest Frobenius norm of XW - Y. */
  public static Matrix rotation(Matrix x, Matrix y) {
    return nearestOrthogonal(x.transposedTimes(y));
  }

  /** Returns the orthogonal matrix nearest to a square one: UV' of its decomposition USV'. */
  public static Matrix nearestOrthogonal(Matrix square) {
    int d = square.rows();
    if (square.columns() != d) {
      throw new IllegalArgumentException("no orthogonal matrix is near a " + square);
    }
    if (d == 1) {
      return Matrix.of(1, 1, (i, j) -> square.get(0, 0) < 0 ? -1 : 1);
    }
    DMatrixRMaj copy = new DMatrixRMaj(d, d);
    Arrays.setAll(copy.data, k -> square.get(k / d, k % d));
    var svd = DecompositionFactory_DDRM.svd(d, d, true, true, false);
    if (!svd.decompose(copy)) {
      throw new IllegalStateException("the SVD of a " + d + " x " + d + " matrix did not converge");
    }
    DMatrixRMaj w = CommonOps_DDRM.multTransB(svd.getU(null, false), svd.getV(null, false), null);
    return Matrix.of(d, d, w::get);
  }

  /**
   * Returns each matrix aligned to the mean of all. That mean comes from aligning each to the sum
   * of those before it; the second pass keeps errors from piling up along the list.
   */
  public static List<Matrix> commonFrame(List<Matrix> positions) {
    Matrix sum = Matrix.of(positions.get(0).rows(), positions.get(0).columns(), (i, k) -> 0);
    for (Matrix x : positions) {
      Matrix before = sum;
      Matrix aligned = x.times(rotation(x, before));
      sum = Matrix.of(x.rows(), x.columns(), (i, k) -> before.get(i, k) + aligned.get(i, k));
    }
    Matrix mean = sum;
    return positions.stream().map(x -> x.times(rotation(x, mean))).toList();
  }
}
