package org.netmirror.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.GraphModelContract;
import org.netmirror.data.Curve;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.GraphModel;

class InFillTest extends GraphModelContract {
  @Override
  protected GraphModel plugin() {
    return new InFill(100, 16, 0.4, 0.2, 0.5);
  }

  @Test
  void theLimitIsThatOfThePapersTheorem() {
    double c0 = 0.25 * (0.4 - 0.2) * (0.25 / 2 - 1) - 0.2 / 2;
    Curve limit = new InFill(10, 4, 0.4, 0.2, 0.25).limitMirror().orElseThrow();
    assertThat(limit.timeline().values()).containsExactly(0.25, 0.5, 0.75, 1);
    assertThat(limit.values())
        .containsExactly(new double[] {0.1 + c0, 0.15 + c0, 0.2 + c0, 0.25 + c0}, within(1e-15));
  }

  /** The appendix: on each side, an eigenfunction is a sinusoid of frequency √(p(1 - p)/(mλ)). */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.1})
  void eachCoordinateIsASinusoidOnEachSide(double q) {
    int m = 400;
    ClassicalScaling scaling =
        new ClassicalScaling(
            new InFill(10, m, 0.4, q, 0.5).exactDissimilarities().orElseThrow(), 4);
    for (int k = 0; k < 4; k++) {
      double[] coordinate = scaling.coordinates(4).column(k);
      double lambda = scaling.eigenvalues()[k] / m;
      for (int side = 0; side < 2; side++) {
        double rate = side == 0 ? 0.4 : q;
        double turn = Math.sqrt(rate * (1 - rate) / (m * lambda)) / m;
        int first = side * m / 2;
        double sine = (coordinate[first + 1] - coordinate[first] * Math.cos(turn)) / Math.sin(turn);
        for (int t = 0; t < m / 2; t++) {
          assertThat(coordinate[first + t])
              .isCloseTo(
                  coordinate[first] * Math.cos(turn * t) + sine * Math.sin(turn * t),
                  within(1e-3 * Math.sqrt(lambda)));
        }
      }
    }
  }

  @Test
  void aWalkTakesTheStepThatItIsGiven() {
    RandomWalk walk = new RandomWalk(5, 4, 1, 1, 0.5, 0.2, List.of(), List.of(), 0, 0, 1, 0.05);
    assertThat(walk.draw(new SplittableRandom(1)).positions().get(3).get(0, 0))
        .isCloseTo(0.4, within(1e-15));
    assertThat(walk.exactDissimilarities().orElseThrow().get(0, 3)).isCloseTo(0.15, within(1e-15));
    assertThatThrownBy(
            () -> new RandomWalk(5, 4, 1, 1, 0.5, 0.2, List.of(), List.of(), 0, 0, 1, 0.25))
        .hasMessageContaining("step");
  }
}
