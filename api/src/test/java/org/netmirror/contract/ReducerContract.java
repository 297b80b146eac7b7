package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Reducer;

/** What every reducer must do. */
public abstract class ReducerContract extends PluginContract<Reducer> {
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void recoversALineAtAnyScale(double scale) {
    double[] line = Vectors.scale(scale, new double[] {-5, -4, -4, 0, 1, 5, 7});
    Mirror mirror = plugin().reduce(Samples.distances(Matrix.ofColumns(line)), Samples.context());
    assertThat(mirror.curve().values()).containsExactly(line, within(1e-4 * scale));
  }

  @Test
  void givesAFlatCurveForIdenticalSnapshots() {
    assertThat(
            plugin()
                .reduce(DissimilarityMatrix.of(Timeline.steps(6), (s, t) -> 0), Samples.context())
                .curve()
                .flat())
        .isTrue();
  }

  @Test
  void takesDistancesThatAreNotEuclidean() {
    Mirror mirror =
        plugin()
            .reduce(
                DissimilarityMatrix.of(Timeline.steps(3), (s, t) -> t - s == 2 ? 5 : 1),
                Samples.context());
    assertThat(mirror.curve().value(0)).isNegative();
  }
}
