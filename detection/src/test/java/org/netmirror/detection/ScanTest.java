package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.LocalizerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Localizer;

class ScanTest extends LocalizerContract<DissimilarityMatrix> {
  @Override
  protected Localizer<DissimilarityMatrix> plugin() {
    return new Scan();
  }

  @Nested
  class MultiviewContract extends LocalizerContract<NetworkSeries> {
    @Override
    protected Localizer<NetworkSeries> plugin() {
      return new Multiview();
    }

    @Override
    protected int order() {
      return 0;
    }
  }

  private static Survey scan(double[] times, double noise, DoubleUnaryOperator signal) {
    RandomGenerator random = new SplittableRandom(1);
    double[] y =
        Arrays.stream(times)
            .map(t -> signal.applyAsDouble(t) + noise * random.nextGaussian())
            .toArray();
    return new Scan(0.01, null, null, true)
        .localize(
            DissimilarityMatrix.of(Timeline.of(times), (s, t) -> Math.abs(y[s] - y[t])),
            Samples.context(2))
        .survey()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void tellsTheThreeKindsApart(double noise) {
    Survey survey =
        scan(
            Vectors.of(90, t -> t),
            noise,
            t -> (t > 20 ? 3 : 0) + (t == 40 ? 3 : 0) + 0.5 * Math.max(0, t - 60));
    assertThat(survey.changes())
        .extracting(Finding::kind, Finding::index)
        .containsExactly(tuple(Finding.Kind.JUMP, 20), tuple(Finding.Kind.KINK, 60));
    assertThat(survey.events()).extracting(Finding::index).containsExactly(40);
    assertThat(survey.regimeStarts()).containsExactly(0, 21, 61);
  }

  @Test
  void driftAndACycleOverUnevenTimesAreNoChange() {
    Survey survey =
        scan(
            IntStream.range(0, 120).filter(t -> t < 40 || t > 57).asDoubleStream().toArray(),
            0.2,
            t -> 0.3 * t + (t % 7 > 4 ? -4 : 0));
    assertThat(survey.period()).hasValue(7);
    assertThat(survey.changes()).isEmpty();
    assertThat(survey.regimeStarts()).hasSizeGreaterThan(1);
  }

  @Test
  void aLongSeriesHasEachChangeOnceAndAlsoASlowOne() {
    Survey survey =
        scan(
            Vectors.of(1600, t -> t),
            1,
            t -> (t > 159 ? 8 : 0) - (t > 700 ? 8 : 0) + 0.012 * Math.max(0, t - 1100));
    assertThat(survey.changes()).extracting(Finding::index).hasSize(3).startsWith(159, 700);
    assertThat(survey.changes().get(2).kind()).isEqualTo(Finding.Kind.KINK);
    assertThat(survey.changes().get(2).index()).isCloseTo(1100, within(30));
  }

  @Test
  void refusesWhatItCannotJudge() {
    assertThatThrownBy(() -> scan(Vectors.of(7, t -> t), 1, t -> 0))
        .hasMessageContaining("at least 8 snapshots");
    assertThatThrownBy(
            () ->
                new Scan(0.05, 9, null, true)
                    .localize(
                        DissimilarityMatrix.of(Timeline.steps(12), (s, t) -> 1), Samples.context()))
        .hasMessageContaining("the period must be between 1 and 5, not 9");
  }
}
