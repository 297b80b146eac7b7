package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.Changepoint;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.TestResult;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.catalog.Kind;
import org.netmirror.internal.catalog.Wiring;
import org.netmirror.internal.numerics.Scaling;
import org.netmirror.internal.numerics.Vectors;
import org.netmirror.plugin.Model;

/** The built-in plugins together, through the Java API. */
class PipelineAccuracyTest {
  private static double mirrorError(String spec, int dimension, int vertices) {
    Model model =
        (Model) Wiring.get(Catalog.class).create(Kind.MODEL, spec + ",vertices=" + vertices);
    DissimilarityMatrix exact = model.exactDissimilarities().orElseThrow();
    Analysis analysis = new Analysis().embedding("ase:dimension=" + dimension).reducer("cmds");
    double[] error = analysis.run(analysis.simulate(model)).curve().orElseThrow().values();
    Vectors.addScaled(-1, new Scaling(exact.size(), exact::get, 1).coordinates(1).column(0), error);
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
