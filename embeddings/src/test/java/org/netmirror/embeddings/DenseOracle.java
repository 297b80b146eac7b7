package org.netmirror.embeddings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/** Embeddings by EJML's dense SVD, compared through XX', which no rotation changes. */
final class DenseOracle {
  private DenseOracle() {}

  static DMatrixRMaj augmented(Graph graph) {
    int n = graph.vertices();
    return new DMatrixRMaj(
        Samples.table(
            n,
            n,
            (i, j) ->
                i == j
                    ? Vectors.sum(Vectors.of(n, k -> graph.weight(i, k))) / (n - 1)
                    : graph.weight(i, j)));
  }

  /** Returns the left factor, the right factor, and a row of all singular values. */
  static List<DMatrixRMaj> factors(DMatrixRMaj matrix, int rank) {
    var svd = DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
    svd.decompose(matrix.copy());
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj s = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, s, v, false);
    return List.of(
        new DMatrixRMaj(
            Samples.table(u.numRows, rank, (i, k) -> u.get(i, k) * Math.sqrt(s.get(k, k)))),
        new DMatrixRMaj(
            Samples.table(v.numRows, rank, (i, k) -> v.get(i, k) * Math.sqrt(s.get(k, k)))),
        new DMatrixRMaj(Samples.table(1, s.numRows, (i, k) -> s.get(k, k))));
  }

  static DMatrixRMaj embedding(DMatrixRMaj matrix, int rank, boolean directed) {
    List<DMatrixRMaj> factors = factors(matrix, rank);
    return directed
        ? CommonOps_DDRM.concatColumnsMulti(factors.get(0), factors.get(1))
        : factors.get(0);
  }

  /** Compares the rows of the matrices, one below the other, with those expected. */
  static void assertSameUpToRotation(List<Matrix> actual, DMatrixRMaj expected) {
    int n = actual.get(0).rows();
    DMatrixRMaj x =
        new DMatrixRMaj(
            Samples.table(
                n * actual.size(),
                actual.get(0).columns(),
                (i, k) -> actual.get(i / n).get(i % n, k)));
    assertThat(CommonOps_DDRM.multTransB(x, x, null).data)
        .containsExactly(CommonOps_DDRM.multTransB(expected, expected, null).data, within(1e-6));
  }
}
