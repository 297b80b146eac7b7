package org.netmirror.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.wiring.CompositionRoot;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Model;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;

/** The built-in plugins together, through the Java API. */
class PipelineAccuracyTest {
  private static double mirrorError(String spec, int dimension, int vertices) {
    Model model =
        (Model)
            new CompositionRoot()
                .get(Catalog.class)
                .create(Kind.MODEL, spec + ",vertices=" + vertices);
    DissimilarityMatrix exact = model.exactDissimilarities().orElseThrow();
    Analysis analysis = new Analysis().embedding("ase:dimension=" + dimension).reducer("cmds");
    double[] error = analysis.run(analysis.simulate(model)).curve().orElseThrow().values();
    Vectors.addScaled(-1, new ClassicalScaling(exact, 1).coordinates(1).column(0), error);
    return Vectors.norm(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"random-walk:q=0.2 | 1", "drifting-blocks:negative=1 | 2"})
  void theEstimatedMirrorApproachesTheExactOne(String model, int dimension) {
    assertThat(mirrorError(model, dimension, 1600))
        .isLessThan(mirrorError(model, dimension, 100) / 3)
        .isLessThan(0.03);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cusum", "network-cusum", "rdpg-cusum"})
  void eachCusumFindsAZerothOrderChange(String localizer) {
    Analysis analysis = new Analysis().localizer(localizer);
    assertThat(
            analysis
                .run(analysis.simulate("mean-shift:vertices=200,changeAt=0.375"))
                .changepoints())
        .containsExactly(new Changepoint(5));
  }

  /**
   * Two directed communities whose density rises until the ninth of some uneven times, and then
   * falls.
   */
  private static NetworkSeries directedAndUneven(int n, int m) {
    RandomGenerator random = new SplittableRandom(1);
    Timeline times = Timeline.of(Vectors.of(m, t -> t + 0.6 * random.nextDouble()));
    return new NetworkSeries(
        times,
        IntStream.range(0, m)
            .mapToObj(
                t -> {
                  double level =
                      0.9 - 0.6 * Math.abs(times.value(t) - times.value(m / 2)) / (m / 2.0);
                  return Samples.graph(
                      n, true, (i, j) -> level * level * (i % 2 == j % 2 ? 1 : 0.3), random);
                })
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "gls, ase, 150, 16",
    "segments, ase, 150, 16",
    "variogram, ase, 150, 16",
    "gls, omnibus, 150, 16",
    "gls, uase, 150, 16",
    "gls, ase, 40, 80",
    "segments, ase, 40, 80"
  })
  void findsAKinkInSeveralDimensionsWithDirectionsAndUnevenTimes(
      String localizer, String embedding, int n, int m) {
    Result result =
        new Analysis()
            .embedding(embedding + ":dimension=2")
            .localizer(localizer)
            .test("vertex")
            .run(directedAndUneven(n, m));
    assertThat(result.changepoints())
        .singleElement()
        .satisfies(
            change -> {
              assertThat(change.index()).isCloseTo(m / 2, within(m / 40));
              assertThat(change.confidenceSet()).contains(m / 2);
            });
    assertThat(result.test().orElseThrow().pValue()).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"random-walk:q=0.4", "random-walk:q=0.4,shock=0.03", "drifting-blocks:q=0.4"})
  void theVertexTestHoldsItsLevelOnSmallSparseGraphs(String model, @TempDir Path folder) {
    StudyResult result =
        Study.parse(
                "model: "
                    + model
                    + ",vertices=120\n"
                    + "methods: {v: {embedding: 'ase:dimension=1', test: 'vertex:draws=199'}}")
            .replicates(400)
            .run(folder);
    assertThat(result.rows())
        .singleElement()
        .satisfies(row -> assertThat(row.mean()).isBetween(0.002, 0.08));
  }

  @Test
  void slopeChangeRejectsAStrongChangeAndNamesItsNull() {
    Analysis analysis =
        new Analysis()
            .embedding("ase:dimension=1")
            .test("slope-change:model=(random-walk:p=0.7,start=0.2),replicates=39");
    TestResult test =
        analysis
            .run(analysis.simulate("random-walk:vertices=200,p=0.7,q=0.1,start=0.2"))
            .test()
            .orElseThrow();
    assertThat(test.pValue()).isEqualTo(1 / 40.0);
    assertThat(test.caveats().get(0)).contains("random-walk:vertices=200,p=0.7,q=0.7,start=0.2");
  }
}
