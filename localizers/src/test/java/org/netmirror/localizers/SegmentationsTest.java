package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.SeededContext;

class SegmentationsTest {
  @Nested
  class KernelContract extends BaselinesTest.StepContract<DissimilarityMatrix> {
    @Override
    protected Localizer<DissimilarityMatrix> plugin() {
      return new Kernel();
    }
  }

  @Nested
  class EDivisiveContract extends BaselinesTest.StepContract<DissimilarityMatrix> {
    @Override
    protected Localizer<DissimilarityMatrix> plugin() {
      return new EDivisive();
    }
  }

  @Nested
  class KersegContract extends BaselinesTest.StepContract<DissimilarityMatrix> {
    @Override
    protected Localizer<DissimilarityMatrix> plugin() {
      return new Kerseg();
    }
  }

  @Nested
  class GsegContract extends BaselinesTest.StepContract<DissimilarityMatrix> {
    @Override
    protected Localizer<DissimilarityMatrix> plugin() {
      return new Gseg();
    }
  }

  @Nested
  class PeltContract extends BaselinesTest.StepContract<Curve> {
    @Override
    protected Localizer<Curve> plugin() {
      return new Pelt();
    }
  }

  @Nested
  class LadContract extends BaselinesTest.StepContract<NetworkSeries> {
    @Override
    protected Localizer<NetworkSeries> plugin() {
      return new Lad(null, null, 2, 4, 2);
    }
  }

  @Nested
  class NetworkWbsContract extends BaselinesTest.StepContract<NetworkSeries> {
    @Override
    protected Localizer<NetworkSeries> plugin() {
      return new NetworkWbs(1, null, 120, 4);
    }
  }

  @Nested
  class RdpgWbsContract extends BaselinesTest.StepContract<EmbeddedSeries> {
    @Override
    protected Localizer<EmbeddedSeries> plugin() {
      return new RdpgWbs();
    }
  }

  @Nested
  class LocalityScanContract extends BaselinesTest.StepContract<NetworkSeries> {
    @Override
    protected Localizer<NetworkSeries> plugin() {
      return new LocalityScan(1, 3, 5, true);
    }
  }

  static List<Localizer<DissimilarityMatrix>> permutationTests() {
    return List.of(new EDivisive(), new Kerseg(), new Gseg());
  }

  /** Of 1,000 series at the level 0.05, chance puts fewer than 1 in 200 counts outside 30 to 70. */
  @ParameterizedTest
  @MethodSource("permutationTests")
  void aPermutationTestHoldsItsLevelOnIndependentSnapshots(Localizer<DissimilarityMatrix> test) {
    long alarms =
        IntStream.range(0, 1000)
            .filter(
                seed -> {
                  // So few pairs give many equal distances.
                  NetworkSeries noise = Samples.noise(5, 24, false, seed);
                  FrobeniusDistances squares = new FrobeniusDistances(noise.graphs());
                  DissimilarityMatrix distances =
                      DissimilarityMatrix.of(
                          noise.timeline(), (s, t) -> Math.sqrt(squares.squared(s, t)));
                  return !test.localize(distances, new SeededContext(seed))
                      .changepoints()
                      .isEmpty();
                })
            .count();
    assertThat(alarms).isBetween(30L, 70L);
  }

  @ParameterizedTest
  @MethodSource("permutationTests")
  void aSeriesThatIsTooLongIsRefused(Localizer<DissimilarityMatrix> test) {
    DissimilarityMatrix distances = DissimilarityMatrix.of(Timeline.steps(5001), (s, t) -> t - s);
    assertThatThrownBy(() -> test.localize(distances, Samples.context()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("at most 5,000 snapshots, but the series has 5,001");
  }

  @Test
  void bothWildSegmentationsFindEachStepAndNoMore() {
    EmbeddedSeries embedded =
        Samples.following(Timeline.steps(36), t -> t > 10 && t <= 23 ? 0.6 : 0.4, 1);
    assertThat(
            List.of(
                new NetworkWbs().localize(embedded.series(), Samples.context()),
                new RdpgWbs().localize(embedded, Samples.context())))
        .allSatisfy(
            found ->
                assertThat(found.changepoints())
                    .extracting(Changepoint::index)
                    .containsExactly(10, 23));
  }

  @Test
  void moreChangesThanThereIsRoomForAreNamed() {
    DissimilarityMatrix distances = DissimilarityMatrix.of(Timeline.steps(8), (s, t) -> t - s);
    assertThatThrownBy(() -> new Kernel(4, 1).localize(distances, Samples.context()))
        .hasMessage("with 8 snapshots, changes must be between 0 and 3, not 4");
    SeededContext context = new SeededContext(1);
    assertThat(new EDivisive(4, 0.05, 199, 3).localize(distances, context).changepoints())
        .hasSize(1);
    assertThat(context.warnings()).containsExactly("the series has room for only 1 of 4 changes");
  }
}
