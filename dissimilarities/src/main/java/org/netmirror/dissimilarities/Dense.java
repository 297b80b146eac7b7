package org.netmirror.dissimilarities;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.netmirror.data.Matrix;
import org.netmirror.numerics.ProcrustesAlignment;

/** Carries the small blocks of an alignment between EJML and the toolkit. */
final class Dense {
  private Dense() {}

  static DMatrixRMaj of(int rows, int columns, Matrix.Entries entries) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    Arrays.setAll(matrix.data, k -> entries.at(k / columns, k % columns));
    return matrix;
  }

  static DMatrixRMaj of(Matrix matrix) {
    return of(matrix.rows(), matrix.columns(), matrix::get);
  }

  static Matrix matrix(DMatrixRMaj block) {
    return Matrix.of(block.numRows, block.numCols, block::get);
  }

  static DMatrixRMaj nearestOrthogonal(DMatrixRMaj square) {
    return of(ProcrustesAlignment.nearestOrthogonal(matrix(square)));
  }
}
