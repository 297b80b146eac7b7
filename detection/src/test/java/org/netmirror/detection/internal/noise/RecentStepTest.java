package org.netmirror.detection.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Vectors;

class RecentStepTest {
  private static final int M = 80;

  private static RecentStep test(double[] y, int longest, int way) {
    return RecentStep.of(y, Vectors.of(M, t -> 1), List.of(RecentStep.step(M, 0)), longest, way);
  }

  @Test
  void aStepInWhiteNoiseHasItsLengthAndTheDifferenceOfTheMeans() {
    double[] y = Vectors.of(M, t -> (t % 2 == 0 ? 1 : -1) + (t >= M - 4 ? 9 : 0));
    RecentStep step = test(y, 6, 0);
    assertThat(step.length()).isEqualTo(4);
    assertThat(step.size()).isCloseTo(9, within(1e-9));
    assertThat(step.evidence()).isGreaterThan(30);
    assertThat(test(y, 6, -1).evidence()).isLessThan(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 1})
  void oneTryPassesTheQuantileOfChiSquareAboutAsOftenAsItShould(double memory) {
    RandomGenerator random = new SplittableRandom(3);
    int passed = 0;
    for (int draw = 0; draw < 3000; draw++) {
      double[] y = new double[M];
      for (int t = 1; t < M; t++) {
        y[t] = memory * y[t - 1] + random.nextGaussian();
      }
      passed += test(y, 1, 0).evidence() > 3.841 ? 1 : 0;
    }
    assertThat(passed / 3000.0).isBetween(0.035, 0.065);
  }
}
