package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.GraphModelContract;
import org.netmirror.contract.SamplerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Sampler;

class GraphModelsTest {
  abstract static class Small extends GraphModelContract {
    private final String spec;

    Small(String spec) {
      this.spec = spec;
    }

    @Override
    protected GraphModel plugin() {
      return Samples.plugin(GraphModel.class, spec + ":vertices=20,snapshots=40");
    }
  }

  @Nested
  class MarkovBlocksContract extends Small {
    MarkovBlocksContract() {
      super("markov-blocks");
    }
  }

  @Nested
  class AutoregressiveRdpgContract extends Small {
    AutoregressiveRdpgContract() {
      super("autoregressive-rdpg");
    }
  }

  @Nested
  class RaisedPositionsContract extends Small {
    RaisedPositionsContract() {
      super("raised-positions");
    }
  }

  @Nested
  class LogisticPositionsContract extends Small {
    LogisticPositionsContract() {
      super("logistic-positions");
    }
  }

  @Nested
  class DirichletPositionsContract extends Small {
    DirichletPositionsContract() {
      super("dirichlet-positions");
    }
  }

  @Nested
  class SwitchingBlocksContract extends Small {
    SwitchingBlocksContract() {
      super("switching-blocks");
    }
  }

  @Nested
  class OfficeContract extends Small {
    OfficeContract() {
      super("office");
    }
  }

  @Nested
  class PersistentContract extends SamplerContract {
    @Override
    protected Sampler plugin() {
      return new Persistent();
    }
  }

  private static NetworkSeries draw(String spec) {
    return Samples.plugin(GraphModel.class, spec).series(new SplittableRandom(1));
  }

  /** The share of edges from the first vertices to a range of vertices, over a range of times. */
  private static double density(
      NetworkSeries series, int from, int to, int rows, int first, int end) {
    return IntStream.range(from, to)
        .mapToDouble(
            t ->
                IntStream.range(0, rows)
                    .boxed()
                    .flatMapToDouble(
                        i ->
                            IntStream.range(first, end)
                                .filter(j -> j != i)
                                .mapToDouble(j -> series.graph(t).weight(i, j)))
                    .average()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  /** The share of the edges of a range of times that are still there one step later. */
  private static double survival(NetworkSeries series, int from, int to) {
    double[] counts = new double[2];
    for (int t = from; t < to; t++) {
      Graph next = series.graph(t + 1);
      series
          .graph(t)
          .forEachEdge(
              (i, j, weight) -> {
                counts[0] += next.weight(i, j);
                counts[1]++;
              });
    }
    return counts[0] / counts[1];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "markov-blocks:rho=0.5 | 0 | 25 | 33 | 0 | 33 | 0.5",
        "markov-blocks:rho=0.5 | 0 | 25 | 33 | 33 | 100 | 0.3",
        "markov-blocks:rho=0.5 | 25 | 50 | 33 | 0 | 33 | 0.45",
        "markov-blocks:rho=0.5 | 75 | 100 | 33 | 33 | 100 | 0.2",
        "raised-positions:snapshots=600 | 0 | 204 | 5 | 5 | 100 | 0.25",
        "raised-positions:snapshots=600 | 204 | 405 | 5 | 5 | 100 | 0.35",
        "logistic-positions | 0 | 51 | 100 | 0 | 100 | 0.5",
        "logistic-positions | 51 | 101 | 100 | 0 | 100 | 0.5",
        "dirichlet-positions | 0 | 51 | 100 | 0 | 100 | 0.2",
        "dirichlet-positions | 51 | 101 | 30 | 0 | 100 | 0.2",
        "switching-blocks:redrawn=1 | 0 | 16 | 125 | 0 | 125 | 0.25",
        "switching-blocks:redrawn=1 | 16 | 17 | 125 | 125 | 500 | 0.15",
        "switching-blocks:redrawn=1 | 31 | 61 | 50 | 50 | 125 | 0.05"
      })
  void edgesHaveTheirStatedProbabilities(
      String spec, int from, int to, int rows, int first, int end, double expected) {
    assertThat(density(draw(spec), from, to, rows, first, end)).isCloseTo(expected, within(0.012));
  }

  /**
   * An edge of probability p and autocorrelation r survives with r + (1 - r)p. Where both positions
   * on the simplex are kept, it does with E(p²)/E(p) = 2/9, and else with 0.2.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "markov-blocks:blocks=1,rho=0.9 | 0 | 24 | 0.95",
        "markov-blocks:blocks=1,rho=0.9 | 24 | 25 | 0.45",
        "markov-blocks:blocks=1,rho=0.9,rhoAfter=0.2,withinAfter=0.5 | 24 | 49 | 0.6",
        "switching-blocks:within=0.2,between=0.2,vertices=100 | 0 | 15 | 0.92",
        "raised-positions | 0 | 50 | 0.25",
        "logistic-positions | 51 | 100 | 0.502",
        "dirichlet-positions | 0 | 50 | 0.218"
      })
  void edgesLastAsStated(String spec, int from, int to, double expected) {
    assertThat(survival(draw(spec), from, to)).isCloseTo(expected, within(0.012));
  }

  @Test
  void theChangesAreThoseOfTheSources() {
    assertThat(new MarkovBlocks().changepoints()).containsExactly(24, 49, 74);
    assertThat(new RaisedPositions().changepoints()).containsExactly(50, 100);
    assertThat(new SwitchingBlocks().changepoints()).containsExactly(30, 75, 105);
    assertThat(new SwitchingBlocks().truth().events()).containsExactly(16, 61, 91, 136);
    assertThat(Samples.plugin(Model.class, "office:change=churn").truth())
        .isEqualTo(Truth.of("churn", List.of(49)));
  }

  /** Each coordinate of a unit row has the mean 0.22 or so at first, and W that of its regime. */
  @Test
  void autoregressivePositionsGiveTheMeanOfTheirWeights() {
    RandomGenerator random = new SplittableRandom(2);
    double coordinate =
        IntStream.range(0, 20_000)
            .mapToDouble(
                i -> {
                  double[] z = Vectors.of(10, k -> 1 + random.nextGaussian());
                  return Vectors.mean(z) / Vectors.norm(z);
                })
            .average()
            .orElseThrow();
    NetworkSeries series =
        draw("autoregressive-rdpg:vertices=400,snapshots=4,rho=1,changesAt=[0.5]");
    assertThat(density(series, 0, 2, 400, 0, 400))
        .isCloseTo(100 * coordinate * coordinate / 32, withinPercentage(15));
    assertThat(density(series, 2, 4, 400, 0, 400))
        .isCloseTo(300 * coordinate * coordinate / 32, withinPercentage(8));
  }

  /** At a low rate the density is level × E(x)² × (8 + 3)/4, and edges last as their coins do. */
  @Test
  void theOfficeHasItsRateItsWeekAndItsTies() {
    NetworkSeries series =
        draw("office:vertices=1200,snapshots=14,level=0.001,shock=0,change=churn,changeAt=0.5");
    double weekday = density(series, 0, 2, 1200, 0, 1200);
    assertThat(weekday).isCloseTo(0.001 * Math.exp(0.64 + 0.09) * 2.75, withinPercentage(15));
    assertThat(density(series, 5, 7, 1200, 0, 1200) / weekday).isCloseTo(0.5, within(0.04));
    assertThat(survival(series, 0, 4)).isCloseTo(0.6, within(0.05));
    assertThat(survival(series, 7, 11)).isCloseTo(0.3, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 1})
  void persistentEdgesKeepTheirCoin(double keep) {
    List<Matrix> rising =
        DoubleStream.of(0.4, 0.4, 0.6).mapToObj(x -> Matrix.of(500, 1, (i, k) -> x)).toList();
    NetworkSeries series =
        new Persistent(keep).sample(new LatentPositions(rising), Samples.context());
    assertThat(density(series, 0, 2, 500, 0, 500)).isCloseTo(0.16, within(0.005));
    assertThat(density(series, 2, 3, 500, 0, 500)).isCloseTo(0.36, within(0.005));
    assertThat(survival(series, 0, 1)).isCloseTo(keep + (1 - keep) * 0.16, within(0.01));
    assertThat(survival(series, 1, 2)).isCloseTo(keep + (1 - keep) * 0.36, within(0.01));
  }
}
