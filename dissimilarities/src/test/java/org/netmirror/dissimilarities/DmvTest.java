package org.netmirror.dissimilarities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.DissimilarityContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Dissimilarity;

class DmvTest extends DissimilarityContract<EmbeddedSeries> {
  @Override
  protected Dissimilarity<EmbeddedSeries> plugin() {
    return new Dmv();
  }

  private static double distance(Dmv.Alignment alignment, Matrix x, Matrix y) {
    return new Dmv(alignment, 1).measure(Positions.of(x, y, x), Samples.context()).get(0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void bothAlignmentsMatchASearchOverAllRotations(int seed) {
    Matrix x = Positions.random(9, 2, seed);
    Matrix y = Positions.random(9, 2, -seed);
    List<DMatrixRMaj> residuals = Positions.allResiduals(x, y).toList();
    assertThat(distance(Dmv.Alignment.FROBENIUS, x, y))
        .isCloseTo(
            NormOps_DDRM.inducedP2(
                    Collections.min(residuals, Comparator.comparingDouble(NormOps_DDRM::normF)))
                / 3,
            within(2e-4));
    double best = residuals.stream().mapToDouble(NormOps_DDRM::inducedP2).min().orElseThrow() / 3;
    assertThat(distance(Dmv.Alignment.SPECTRAL, x, y)).isBetween(best - 2e-4, best + 1e-6);
  }

  @ParameterizedTest
  @EnumSource(Dmv.Alignment.class)
  void isZeroForARotatedCopyAndPreciseNearIt(Dmv.Alignment alignment) {
    Matrix x = Positions.random(100, 2, 1);
    assertThat(distance(alignment, x, Positions.turned(x, 1, -1))).isZero();
    double norm = NormOps_DDRM.inducedP2(Dense.of(100, 2, x::get)) / 10;
    assertThat(distance(alignment, x, Matrix.of(100, 2, (i, k) -> (1 + 1e-6) * x.get(i, k))))
        .isCloseTo(1e-6 * norm, withinPercentage(1e-4));
  }

  @Test
  void aPairOfScalarsHasTheSameDistanceInALongSeriesAsInAShortOne() {
    Matrix[] positions = new Matrix[70];
    Arrays.setAll(positions, t -> Positions.random(23, 1, t % 69));
    var all = new Dmv().measure(Positions.of(positions), Samples.context());
    for (int t = 2; t < positions.length; t++) {
      EmbeddedSeries few = Positions.of(positions[0], positions[t - 1], positions[t]);
      assertThat(all.get(t - 1, t))
          .isEqualTo(new Dmv().measure(few, Samples.context()).get(1, 2))
          .isPositive();
    }
    assertThat(all.get(0, 69)).isZero();
  }

  @Test
  void raisesDistancesToAPower() {
    EmbeddedSeries embedded =
        Positions.of(
            Positions.random(9, 3, 1), Positions.random(9, 3, 2), Positions.random(9, 3, 3));
    assertThat(new Dmv(Dmv.Alignment.FROBENIUS, 2).measure(embedded, Samples.context()).get(0, 2))
        .isCloseTo(
            Math.pow(new Dmv().measure(embedded, Samples.context()).get(0, 2), 2), within(1e-12));
  }
}
