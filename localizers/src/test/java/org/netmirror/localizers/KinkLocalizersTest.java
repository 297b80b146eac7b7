package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.ChangeTestContract;
import org.netmirror.contract.LocalizerContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Localizer;

class KinkLocalizersTest {
  @Nested
  class LeastSquaresContract extends LocalizerContract<Curve> {
    @Override
    protected Localizer<Curve> plugin() {
      return new LeastSquares();
    }
  }

  @Nested
  class CurvatureContract extends LocalizerContract<Curve> {
    @Override
    protected Localizer<Curve> plugin() {
      return new LeastSquares(2);
    }

    @Override
    protected int order() {
      return 2;
    }
  }

  @Nested
  class GlsContract extends LocalizerContract<EmbeddedSeries> {
    @Override
    protected Localizer<EmbeddedSeries> plugin() {
      return new Gls();
    }
  }

  @Nested
  class SegmentsContract extends LocalizerContract<EmbeddedSeries> {
    @Override
    protected Localizer<EmbeddedSeries> plugin() {
      return new Segments();
    }
  }

  @Nested
  class VariogramContract extends LocalizerContract<DissimilarityMatrix> {
    @Override
    protected Localizer<DissimilarityMatrix> plugin() {
      return new Variogram();
    }
  }

  @Nested
  class VertexContract extends ChangeTestContract<EmbeddedSeries> {
    @Override
    protected ChangeTest<EmbeddedSeries> plugin() {
      return new VertexTest();
    }
  }

  @Test
  void segmentsFindsTheKnotsOfALongSeriesAndNoneOnALine() {
    EmbeddedSeries zigzag =
        Samples.following(Timeline.steps(150), t -> 0.3 + 0.02 * Math.abs(t % 50 - 25), 1);
    assertThat(new Segments().localize(zigzag, Samples.context()).changepoints())
        .extracting(Changepoint::index)
        .containsExactly(25, 50, 75, 100, 125);
    assertThat(
            new Segments()
                .localize(
                    Samples.following(Timeline.steps(30), t -> 0.3 + 0.01 * t, 1),
                    Samples.context())
                .changepoints())
        .isEmpty();
  }

  @Test
  void variogramFindsAChangeOfDiffusionInALongSeries() {
    IntToDoubleFunction variance = t -> Math.min(t, 130) + 0.5 * Math.max(0, t - 130);
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            Timeline.steps(200),
            (s, t) ->
                Math.sqrt(
                    variance.applyAsDouble(t) - variance.applyAsDouble(s) + 5 + s % 3 + t % 3));
    assertThat(new Variogram().localize(distances, Samples.context()).changepoints())
        .containsExactly(new Changepoint(130));
  }

  @Test
  void glsGivesTheSlopesOfTheMeanPosition() {
    Map<String, Double> fit =
        new Gls()
            .localize(
                Samples.following(Timeline.steps(16), t -> 0.6 - 0.04 * Math.abs(t - 7), 1),
                Samples.context())
            .fit();
    assertThat(new double[] {fit.get("leftSlope"), fit.get("rightSlope"), fit.get("level")})
        .containsExactly(new double[] {0.04, -0.04, 0.6}, within(0.004));
  }

  @Test
  void theVertexTestSaysWhenNoiseIsShared() {
    assertThat(
            new VertexTest()
                .test(
                    Samples.following(Timeline.steps(16), t -> 0.4 + 0.03 * (t % 2), 1),
                    Samples.context()))
        .satisfies(
            result -> {
              assertThat(result.pValue()).isGreaterThan(0.2);
              assertThat(result.caveats()).singleElement().asString().contains("scatters");
            });
  }
}
