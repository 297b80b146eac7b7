package org.netmirror.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Vectors;

/** Operators long enough for the solver to put off reorthogonalisation. */
class LongVectorsTest {
  private static final int SIZE = 25_000;

  private static void assertLeading(double... leading) {
    double[] diagonal = Vectors.of(SIZE, i -> i < leading.length ? leading[i] : Math.cos(i));
    SingularTriples triples =
        SingularTriples.leading(
            LinearOperator.ofSymmetric(
                SIZE, (x, y) -> Arrays.setAll(y, i -> y[i] + diagonal[i] * x[i])),
            leading.length);
    assertThat(triples.values())
        .containsExactly(Arrays.stream(leading).map(Math::abs).toArray(), within(1e-9));
    double[][] vectors = Vectors.columns(triples.left());
    for (int k = 0; k < leading.length; k++) {
      assertThat(Vectors.norm(Arrays.copyOfRange(vectors[k], leading.length, SIZE)))
          .isLessThan(1e-7);
      for (int other = 0; other <= k; other++) {
        assertThat(Vectors.dot(vectors[k], vectors[other]))
            .isCloseTo(other == k ? 1 : 0, within(1e-8));
      }
    }
  }

  @Test
  void aDominantValueLeavesNoGhosts() {
    assertLeading(40, -3, 1.05);
  }

  @Test
  void aRepeatedValueIsFoundTwice() {
    assertLeading(2, 2, 1.2);
  }

  @Test
  void aSmallGapOutlastsARestart() {
    assertLeading(1.5, 1.004);
  }
}
