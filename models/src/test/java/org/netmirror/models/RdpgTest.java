package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.SamplerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Sampler;

class RdpgTest extends SamplerContract {
  @Override
  protected Sampler plugin() {
    return new Rdpg();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "2, 1"})
  void drawsEachEdgeWithItsProbabilityAndIndependently(int columns, int negative) {
    int n = 12;
    int draws = 20_000;
    Matrix x =
        Matrix.of(
            n,
            columns,
            (i, k) -> columns == 1 ? i / (n - 1.0) : k == 0 ? 0.4 + 0.04 * i : 0.35 * Math.cos(i));
    List<Graph> graphs =
        plugin()
            .sample(new LatentPositions(Collections.nCopies(draws, x), negative), Samples.context())
            .graphs();
    double variance = 0;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < a; b++) {
        int i = a;
        int j = b;
        double p =
            x.get(i, 0) * x.get(j, 0)
                + (columns == 1 ? 0 : (1 - 2 * negative) * x.get(i, 1) * x.get(j, 1));
        assertThat(graphs.stream().mapToDouble(graph -> graph.weight(i, j)).average().orElseThrow())
            .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / draws)));
        variance += p * (1 - p);
      }
    }
    double mean = graphs.stream().mapToInt(Graph::edges).average().orElseThrow();
    assertThat(
            graphs.stream()
                .mapToDouble(graph -> Math.pow(graph.edges() - mean, 2))
                .average()
                .orElseThrow())
        .isCloseTo(variance, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, -0.5})
  void refusesPositionsThatGiveNoProbability(double odd) {
    LatentPositions latent =
        new LatentPositions(Collections.nCopies(3, Matrix.ofColumns(new double[] {odd, 0.9, 0.9})));
    assertThatThrownBy(() -> plugin().sample(latent, Samples.context()))
        .hasMessageContaining("outside [0, 1]");
  }
}
