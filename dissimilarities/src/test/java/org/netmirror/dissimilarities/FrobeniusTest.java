package org.netmirror.dissimilarities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.DissimilarityContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Dissimilarity;

class FrobeniusTest extends DissimilarityContract<NetworkSeries> {
  @Override
  protected Dissimilarity<NetworkSeries> plugin() {
    return new Frobenius();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matchesTheDenseNorm(boolean directed) {
    NetworkSeries series = Samples.noise(20, 3, directed, 1);
    assertThat(plugin().measure(series, Samples.context()).get(0, 2))
        .isCloseTo(
            NormOps_DDRM.normF(
                    Dense.of(
                        20,
                        20,
                        (i, j) -> series.graph(0).weight(i, j) - series.graph(2).weight(i, j)))
                / 20,
            within(1e-12));
  }
}
