package org.netmirror.dissimilarities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.DissimilarityContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Dissimilarity;

class ProcrustesDriftWassersteinTest {
  @Nested
  class ProcrustesContract extends DissimilarityContract<EmbeddedSeries> {
    @Override
    protected Dissimilarity<EmbeddedSeries> plugin() {
      return new Procrustes();
    }
  }

  @Nested
  class DriftContract extends DissimilarityContract<EmbeddedSeries> {
    @Override
    protected Dissimilarity<EmbeddedSeries> plugin() {
      return new Drift();
    }
  }

  @Nested
  class WassersteinContract extends DissimilarityContract<EmbeddedSeries> {
    @Override
    protected Dissimilarity<EmbeddedSeries> plugin() {
      return new Wasserstein();
    }
  }

  private static double distance(Dissimilarity<EmbeddedSeries> plugin, Matrix x, Matrix y) {
    return plugin.measure(Positions.of(x, y, x), Samples.context()).get(0, 1);
  }

  @Test
  void procrustesAndDriftMatchASearchOverAllRotations() {
    Matrix x = Positions.random(9, 2, 1);
    Matrix y = Positions.random(9, 2, 2);
    DMatrixRMaj best =
        Positions.allResiduals(x, y)
            .min(Comparator.comparingDouble(NormOps_DDRM::normF))
            .orElseThrow();
    assertThat(distance(new Procrustes(), x, y))
        .isCloseTo(NormOps_DDRM.normF(best) / 3, within(1e-6));
    assertThat(distance(new Drift(), x, y))
        .isCloseTo(NormOps_DDRM.normF(CommonOps_DDRM.sumCols(best, null)) / 9, within(2e-4));
  }

  @Test
  void wassersteinSeesAShiftThroughAnyOrderOfTheVertices() {
    Matrix x = Positions.random(50, 1, 1);
    int[] order = Samples.permutation(50, 1);
    assertThat(
            distance(new Wasserstein(), x, Matrix.of(50, 1, (i, k) -> x.get(order[i], 0) + 0.05)))
        .isCloseTo(0.05, within(1e-12));
  }
}
