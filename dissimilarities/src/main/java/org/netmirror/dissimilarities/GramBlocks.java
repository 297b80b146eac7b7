package org.netmirror.dissimilarities;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netmirror.numerics.Eigenpairs;

/**
 * All that the alignment of X to Y depends on.
 *
 * @param source X'X
 * @param target Y'Y
 * @param cross X'Y
 */
record GramBlocks(DMatrixRMaj source, DMatrixRMaj target, DMatrixRMaj cross) {
  /** Returns the orthogonal W with the smallest Frobenius norm of XW - Y. */
  DMatrixRMaj procrustes() {
    return Dense.nearestOrthogonal(cross);
  }

  /** Returns (XW - Y)'(XW - Y). */
  DMatrixRMaj residual(DMatrixRMaj w) {
    DMatrixRMaj mixed = CommonOps_DDRM.multTransA(w, cross, null);
    DMatrixRMaj rotated = CommonOps_DDRM.multTransA(w, CommonOps_DDRM.mult(source, w, null), null);
    return Dense.of(
        w.numRows,
        w.numRows,
        (a, b) ->
            (rotated.get(a, b) + rotated.get(b, a)) / 2
                + target.get(a, b)
                - (mixed.get(a, b) + mixed.get(b, a)));
  }

  /** Returns the squared spectral norm of a matrix from its Gram matrix. */
  static double largestEigenvalue(DMatrixRMaj gram) {
    return gram.numRows == 1 ? gram.get(0) : Eigenpairs.all(Dense.matrix(gram)).values()[0];
  }
}
