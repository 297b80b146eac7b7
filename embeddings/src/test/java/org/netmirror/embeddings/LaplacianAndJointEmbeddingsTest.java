package org.netmirror.embeddings;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.EmbeddingContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Embedding;

class LaplacianAndJointEmbeddingsTest {
  private static final int N = 14;
  private static final int M = 4;

  @Nested
  class LseContract extends EmbeddingContract {
    @Override
    protected Embedding plugin() {
      return new Lse(2, null, false);
    }
  }

  @Nested
  class OmnibusContract extends EmbeddingContract {
    @Override
    protected Embedding plugin() {
      return new Omnibus();
    }
  }

  @Nested
  class UaseContract extends EmbeddingContract {
    @Override
    protected Embedding plugin() {
      return new Uase();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "false, 3", "true, 1", "true, 3"})
  void allMatchTheirDenseMatrices(boolean directed, int rank) {
    NetworkSeries series = Samples.noise(N, M, directed, 5);
    List<DMatrixRMaj> a = series.graphs().stream().map(DenseOracle::augmented).toList();

    DMatrixRMaj omnibus =
        new DMatrixRMaj(
            Samples.table(
                M * N,
                M * N,
                (i, j) -> (a.get(i / N).get(i % N, j % N) + a.get(j / N).get(i % N, j % N)) / 2));
    DenseOracle.assertSameUpToRotation(
        new Omnibus(rank, true, false).embed(series, Samples.context()).positions(),
        DenseOracle.embedding(omnibus, rank, directed));

    DMatrixRMaj senders =
        DenseOracle.embedding(
            new DMatrixRMaj(Samples.table(M * N, N, (i, j) -> a.get(i / N).get(i % N, j))),
            rank,
            false);
    DMatrixRMaj receivers =
        DenseOracle.embedding(
            new DMatrixRMaj(Samples.table(M * N, N, (i, j) -> a.get(i / N).get(j, i % N))),
            rank,
            false);
    DenseOracle.assertSameUpToRotation(
        new Uase(rank, true, false).embed(series, Samples.context()).positions(),
        directed ? CommonOps_DDRM.concatColumnsMulti(senders, receivers) : senders);

    Graph first = series.graph(0);
    DMatrixRMaj laplacian =
        new DMatrixRMaj(
            Samples.table(
                N,
                N,
                (i, j) ->
                    first.weight(i, j)
                        / Math.sqrt(
                            (0.5 + Vectors.sum(Vectors.of(N, k -> first.weight(i, k))))
                                * (0.5 + Vectors.sum(Vectors.of(N, k -> first.weight(k, j)))))));
    DenseOracle.assertSameUpToRotation(
        new Lse(rank, 0.5, false).embed(series, Samples.context()).positions().subList(0, 1),
        DenseOracle.embedding(laplacian, rank, directed));
  }
}
