package org.netmirror.internal.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.MetricContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.internal.study.Mean;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Trial;

class MetricsTest {
  private static double score(String metric, List<Integer> truth, Changepoint... found) {
    return score(metric, Truth.of("jump", truth), Localization.of(List.of(found)));
  }

  private static double score(String metric, Truth truth, Localization found) {
    return Samples.plugin(Metric.class, metric)
        .score(Samples.trial(20, truth, found))
        .orElseThrow();
  }

  @Test
  void theStartCountsAsOneMatch() {
    // Precision 1/1 and recall 1/3; then 2/2 and 2/3.
    assertThat(score("f1:start=true", List.of(4, 9))).isEqualTo(0.5);
    assertThat(score("f1:start=true", List.of(4, 9), new Changepoint(10, List.of())))
        .isEqualTo(0.8);
    assertThat(score("f1:start=true", List.of())).isEqualTo(1);
  }

  @Nested
  class CoveringContract extends MetricContract {
    @Override
    protected Metric plugin() {
      return new Covering();
    }
  }

  @Nested
  class BiasContract extends MetricContract {
    @Override
    protected Metric plugin() {
      return new Bias();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mse, 0.0625",
    "mae, 0.25",
    "exact, 0",
    "coverage, 1",
    "set-size, 2",
    "bias, 0.25",
    "f1, 0",
    "f1:margin=5, 1",
    "f1:start=true, 0.5",
    "'f1:margin=5,start=true', 1",
    "recall:margin=5, 1"
  })
  void scoresOneEstimate(String metric, double expected) {
    assertThat(score(metric, List.of(9), new Changepoint(14, List.of(9, 14)))).isEqualTo(expected);
  }

  @Test
  void scoresTheNamedVerticesAgainstThoseThatChanged() {
    Trial bare =
        Samples.trial(
            20, Truth.of("ring", List.of(9)), Localization.at(9).withVertices(List.of(1, 2, 7)));
    assertThat(new VertexF1().score(bare)).isEmpty();
    assertThat(new VertexF1().score(new OfModel(bare, new Ring())).orElseThrow())
        .isEqualTo(4 / 7.0);
  }

  private record Ring() implements GraphModel {
    @Override
    public NetworkSeries series(RandomGenerator random) {
      return Samples.noise(8, 20, false, random.nextLong());
    }

    @Override
    public Truth truth() {
      return Truth.of("ring", List.of(9));
    }

    @Override
    public List<Integer> changedVertices() {
      return List.of(0, 1, 2, 3);
    }
  }

  private record OfModel(
      Truth truth,
      Optional<Model> model,
      int snapshots,
      int margin,
      Optional<List<Changepoint>> changepoints,
      List<Integer> events,
      OptionalDouble pValue,
      Trial stages)
      implements Trial {
    OfModel(Trial bare, Model model) {
      this(
          bare.truth(),
          Optional.of(model),
          20,
          1,
          bare.changepoints(),
          bare.events(),
          bare.pValue(),
          bare);
    }

    @Override
    public <T> Optional<T> stage(Class<T> type) {
      return stages.stage(type);
    }
  }

  @Test
  void chargesAMissedChangeTheLargestPossibleError() {
    assertThat(score("mae", List.of(4))).isEqualTo(0.75);
    assertThat(score("covering", List.of(4))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"f1, 0.5, 1", "hausdorff, 0.45, 0", "recovered, 0, 1", "detected, 1, 0"})
  void matchesEachTrueChangeOnce(String metric, double ofTwo, double ofNone) {
    assertThat(score(metric, List.of(5, 15), new Changepoint(4), new Changepoint(6)))
        .isEqualTo(ofTwo);
    assertThat(score(metric, List.of())).isEqualTo(ofNone);
  }

  @Test
  void coveringWeighsEachRegimesBestOverlap() {
    assertThat(score("covering", List.of(9), new Changepoint(14)))
        .isCloseTo((10 / 15.0 + 5 / 10.0) / 2, within(1e-12));
    Truth odd = new Truth(List.of(new Truth.Change(9, "jump")), List.of(5));
    assertThat(score("covering", odd, Localization.at(9).withEvents(List.of(5)))).isEqualTo(1);
    assertThat(score("covering", odd, Localization.at(9))).isEqualTo(0.75);
  }

  /** The intervals of 1 and of 10 in 10, as tables of Wilson's give them. */
  @ParameterizedTest
  @CsvSource({"1, 0.0179, 0.4042", "10, 0.7225, 1"})
  void proportionsGetWilsonsInterval(int successes, double lower, double upper) {
    Mean mean = new Mean();
    IntStream.range(0, 10).forEach(k -> mean.add(k < successes ? 1 : 0));
    assertThat(mean.interval(Metric.Range.BINARY))
        .containsExactly(new double[] {lower, upper}, within(1e-4));
  }
}
