package org.netmirror.benchmarks;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.netmirror.data.Graph;
import org.netmirror.models.SwitchingBlocks;
import org.netmirror.numerics.GraphLaplacian;
import org.openjdk.jmh.annotations.Benchmark;

/** All eigenvalues of a Laplacian of 500 vertices, as {@code lad} needs them, beside EJML's way. */
public class SpectrumBenchmark extends Settings {
  private final Graph graph = new SwitchingBlocks().series(new SplittableRandom(1)).graph(0);

  @Benchmark
  public double[] spectrum() {
    return new GraphLaplacian(graph).eigenvalues();
  }

  @Benchmark
  public boolean spectrumByEjml() {
    DMatrixRMaj laplacian = CommonOps_DDRM.diag(graph.degrees());
    graph.forEachEdge(
        (i, j, weight) -> {
          laplacian.set(i, j, -weight);
          laplacian.set(j, i, -weight);
        });
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(graph.vertices(), false, true);
    return eigen.decompose(laplacian);
  }
}
