package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.ChangeTestContract;
import org.netmirror.contract.LocalizerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Curve;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Localizer;

class BaselinesTest {
  abstract static class StepContract<I extends Stage> extends LocalizerContract<I> {
    @Override
    protected int order() {
      return 0;
    }
  }

  @Nested
  class CusumContract extends StepContract<Curve> {
    @Override
    protected Localizer<Curve> plugin() {
      return new Cusum();
    }
  }

  @Nested
  class SlopeCusumContract extends LocalizerContract<Curve> {
    @Override
    protected Localizer<Curve> plugin() {
      return new Cusum(1);
    }
  }

  @Nested
  class NetworkCusumContract extends StepContract<NetworkSeries> {
    @Override
    protected Localizer<NetworkSeries> plugin() {
      return new NetworkCusum();
    }
  }

  @Nested
  class RdpgCusumContract extends StepContract<EmbeddedSeries> {
    @Override
    protected Localizer<EmbeddedSeries> plugin() {
      return new RdpgCusum();
    }
  }

  @Nested
  class SlopeChangeContract extends ChangeTestContract<Mirror> {
    @Override
    protected ChangeTest<Mirror> plugin() {
      return new SlopeChange();
    }
  }

  /** Returns the CUSUM of one entry over the times of one parity. */
  private static double contrast(NetworkSeries series, int parity, int split, int i, int j) {
    Map<Boolean, DoubleSummaryStatistics> sides =
        IntStream.range(0, series.snapshots())
            .filter(t -> t % 2 == parity)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    t -> t <= split,
                    Collectors.summarizingDouble(t -> series.graph(t).weight(i, j))));
    return (sides.get(true).getAverage() - sides.get(false).getAverage())
        / Math.sqrt(1.0 / sides.get(true).getCount() + 1.0 / sides.get(false).getCount());
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 10})
  void networkCusumMatchesItsDefinition(int m) {
    NetworkSeries series = Samples.noise(9, m, true, m);
    assertThat(new NetworkCusum().localize(series, Samples.context()).objective())
        .containsExactly(
            Vectors.of(
                m - 3,
                k ->
                    Vectors.sum(
                        Vectors.of(
                            81,
                            e ->
                                contrast(series, 0, k + 1, e / 9, e % 9)
                                    * contrast(series, 1, k + 1, e / 9, e % 9)))),
            within(1e-10));
  }

  @Test
  void cusumAndRdpgCusumHaveTheirClosedFormsOnACleanStep() {
    assertThat(
            new Cusum()
                .localize(new Curve(Timeline.steps(4), 1, 1, 3, 3), Samples.context())
                .objective())
        .containsExactly(
            new double[] {Math.sqrt(0.75) * 4 / 3, 2, Math.sqrt(0.75) * 4 / 3}, within(1e-12));
    assertThat(
            new RdpgCusum()
                .localize(
                    Samples.following(Timeline.steps(4), t -> t < 2 ? 0.2 : 0.6, 1),
                    Samples.context())
                .objective()[1])
        .isCloseTo(Math.sqrt(150), within(1e-12));
  }
}
