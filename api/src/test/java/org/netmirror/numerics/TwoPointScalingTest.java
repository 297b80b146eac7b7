package org.netmirror.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Vectors;

class TwoPointScalingTest {
  /**
   * Points at two places have one eigenvalue, k(m - k)/m times the squared distance, and else
   * zeros.
   */
  @Test
  void scalesPointsThatLieAtOnlyTwoPlaces() {
    RandomGenerator random = new SplittableRandom(1);
    for (int draw = 0; draw < 300; draw++) {
      int m = random.nextInt(40, 101);
      double apart = random.nextDouble(0.01, 2);
      double share = draw % 2 == 0 ? 0.03 : 0.5;
      double[] x = Vectors.of(m, t -> t == m / 2 || (t > 0 && random.nextDouble() < share) ? 1 : 0);
      ClassicalScaling scaling =
          new ClassicalScaling(m, (s, t) -> apart * Math.abs(x[s] - x[t]), 2);
      double k = Vectors.sum(x);
      assertThat(scaling.eigenvalues())
          .containsExactly(new double[] {k * (m - k) / m * apart * apart, 0}, within(1e-9));
    }
  }
}
