package org.netmirror.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

class ToolkitTest {
  private static Matrix random(int rows, int columns, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
  }

  private static void assertClose(Matrix actual, Matrix.Entries expected) {
    for (int j = 0; j < actual.columns(); j++) {
      int column = j;
      assertThat(actual.column(j))
          .containsExactly(Vectors.of(actual.rows(), i -> expected.at(i, column)), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void allSingularTriplesRebuildTheMatrix(boolean symmetric) {
    Matrix x = random(9, symmetric ? 9 : 5, 1);
    Matrix a = symmetric ? Matrix.of(9, 9, (i, j) -> x.get(i, j) + x.get(j, i)) : x;
    SingularTriples svd = SingularTriples.leading(LinearOperator.of(a), a.columns());
    assertClose(a, (i, j) -> Vectors.dot(svd.rowEmbedding().row(i), svd.columnEmbedding().row(j)));
    assertClose(
        svd.left().transposedTimes(a.times(svd.right())), (i, j) -> i == j ? svd.values()[i] : 0);
    assertClose(svd.left().transposedTimes(svd.left()), (i, j) -> i == j ? 1 : 0);
  }

  @Test
  void aCycleHasTheCosinesAsItsSpectrum() {
    GraphBuilder cycle = new GraphBuilder(9, false, false);
    IntStream.range(0, 9).forEach(i -> cycle.add(i, (i + 1) % 9));
    LinearOperator adjacency = LinearOperator.of(cycle.build());
    double next = 2 * Math.cos(2 * Math.PI / 9);
    double last = 2 * Math.cos(8 * Math.PI / 9);
    assertThat(Eigenpairs.mostPositive(adjacency, 3).values())
        .containsExactly(new double[] {2, next, next}, within(1e-9));
    assertThat(Eigenpairs.largestMagnitude(adjacency, 3).values())
        .containsExactly(new double[] {2, last, last}, within(1e-9));
  }

  @Test
  void alignmentUndoesARotation() {
    Matrix x = random(20, 3, 2);
    Matrix w = ProcrustesAlignment.nearestOrthogonal(random(3, 3, 3));
    assertClose(w.transposedTimes(w), (i, j) -> i == j ? 1 : 0);
    assertClose(ProcrustesAlignment.rotation(x, x.times(w)), w::get);
    List<Matrix> aligned = ProcrustesAlignment.commonFrame(List.of(x, x.times(w)));
    assertClose(aligned.get(0), aligned.get(1)::get);
  }

  @Test
  void refusesShapesThatDoNotFit() {
    assertThatThrownBy(() -> random(2, 3, 1).times(random(2, 3, 1))).hasMessageContaining("2 x 3");
    assertThatThrownBy(() -> Eigenpairs.mostPositive(LinearOperator.of(random(3, 3, 1)), 1))
        .hasMessageContaining("symmetric");
    assertThatThrownBy(() -> SingularTriples.leading(LinearOperator.of(random(3, 3, 1)), 4))
        .hasMessageContaining("4 pairs");
  }
}
