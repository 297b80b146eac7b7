package org.netmirror.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Vectors;

class LanczosTest {
  /** Returns the diagonal operator, whose eigenvalues are known. */
  private static Lanczos solver(double[] diagonal, Lanczos.Order order) {
    return new Lanczos(
        diagonal.length,
        LinearOperator.ofSymmetric(
            diagonal.length, (x, y) -> Arrays.setAll(y, i -> y[i] + diagonal[i] * x[i])),
        order,
        Lanczos.PRECISE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 5 5 -5 4",
        "-9 7 -7 2",
        "3.0000003 3 2.9999997",
        "1.02 -1.01 1.001",
        "1e6 2 1.5"
      })
  void findsLeadingValuesAboveABulk(String leading) {
    double[] expected =
        Arrays.stream(leading.split(" ")).mapToDouble(Double::parseDouble).toArray();
    double[] diagonal = Vectors.of(2000, i -> i < expected.length ? expected[i] : Math.cos(i));
    for (int count = 1; count <= expected.length; count++) {
      List<Eigenpair> pairs = solver(diagonal, Lanczos.Order.MAGNITUDE).leading(count);
      assertThat(pairs.stream().mapToDouble(Eigenpair::value).toArray())
          .containsExactly(Arrays.copyOf(expected, count), within(1e-8));
      for (Eigenpair a : pairs) {
        pairs.forEach(
            b ->
                assertThat(Vectors.dot(a.vector(), b.vector()))
                    .isCloseTo(a == b ? 1 : 0, within(1e-9)));
      }
    }
  }

  @Test
  void canPreferPositiveValues() {
    assertThat(
            solver(new double[] {-9, 2, 0, 1}, Lanczos.Order.POSITIVE).leading(3).stream()
                .mapToDouble(Eigenpair::value)
                .toArray())
        .containsExactly(new double[] {2, 1, 0}, within(1e-12));
  }

  @Test
  void findsTheElbow() {
    assertThat(Elbow.of(new double[] {10, 9, 8.5, 2, 1.5, 1})).isEqualTo(3);
    assertThat(Elbow.of(new double[] {0, 0, 0})).isEqualTo(1);
  }
}
