package org.netmirror.embeddings;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.EmbeddingContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Embedding;

class MaseTest extends EmbeddingContract {
  @Override
  protected Embedding plugin() {
    return new Mase(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matchesItsDefinitionOnDenseMatrices(boolean directed) {
    NetworkSeries series = Samples.noise(14, 4, directed, 5);
    List<DMatrixRMaj> a =
        series.graphs().stream()
            .map(graph -> new DMatrixRMaj(Samples.table(14, 14, graph::weight)))
            .toList();
    DMatrixRMaj rows = projection(a.stream().map(each -> leading(each)).toList());
    DMatrixRMaj columns =
        projection(a.stream().map(each -> leading(CommonOps_DDRM.transpose(each, null))).toList());
    DMatrixRMaj fitted =
        CommonOps_DDRM.mult(CommonOps_DDRM.mult(rows, a.get(1), null), columns, null);
    DenseOracle.assertSameUpToRotation(
        plugin().embed(series, Samples.context()).positions().subList(1, 2),
        DenseOracle.embedding(fitted, 2, directed));
  }

  private static DMatrixRMaj leading(DMatrixRMaj matrix) {
    List<DMatrixRMaj> factors = DenseOracle.factors(matrix, 2);
    return new DMatrixRMaj(
        Samples.table(
            matrix.numRows,
            2,
            (i, k) -> factors.get(0).get(i, k) / Math.sqrt(factors.get(2).get(k))));
  }

  private static DMatrixRMaj projection(List<DMatrixRMaj> bases) {
    DMatrixRMaj shared =
        leading(CommonOps_DDRM.concatColumnsMulti(bases.toArray(DMatrixRMaj[]::new)));
    return CommonOps_DDRM.multTransB(shared, shared, null);
  }
}
