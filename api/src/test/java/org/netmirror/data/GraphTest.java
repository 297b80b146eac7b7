package org.netmirror.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphTest {
  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false", "true,true"})
  void agreesWithADenseMatrix(boolean directed, boolean weighted) {
    RandomGenerator random = new SplittableRandom(1);
    int n = 12;
    double[][] dense = new double[n][n];
    GraphBuilder builder = new GraphBuilder(n, directed, weighted);
    for (int e = 0; e < 150; e++) {
      int i = random.nextInt(n);
      int j = random.nextInt(n);
      int weight = random.nextInt(-1, 3);
      builder.add(i, j, weight);
      if (i != j && weight != 0) {
        dense[i][j] = weighted ? dense[i][j] + weight : 1;
        dense[j][i] = directed ? dense[j][i] : dense[i][j];
      }
    }
    Graph graph = builder.build();
    double[] x = random.doubles(n).toArray();
    double[] product = new double[n];
    double[] transposed = new double[n];
    graph.addProduct(x, product);
    graph.addTransposedProduct(x, transposed);
    for (int row = 0; row < n; row++) {
      int i = row;
      assertThat(Vectors.of(n, j -> graph.weight(i, j))).containsExactly(dense[i], within(0.0));
      assertThat(product[i]).isCloseTo(Vectors.dot(dense[i], x), within(1e-12));
      assertThat(transposed[i])
          .isCloseTo(Vectors.dot(Vectors.of(n, j -> dense[j][i]), x), within(1e-12));
    }
    assertThat(graph.edges() * (directed ? 1L : 2L))
        .isEqualTo(
            Arrays.stream(dense).flatMapToDouble(Arrays::stream).filter(w -> w != 0).count());
  }

  @Test
  void aBuilderThatGoesOnLeavesItsEarlierGraphAlone() {
    GraphBuilder builder = new GraphBuilder(4, false, false, 2).add(0, 2).add(1, 3);
    Graph first = builder.build();
    Graph second = builder.add(1, 3).add(0, 1).build();
    assertThat(first).isEqualTo(Graph.ofRows(false, new int[] {0, 1, 2, 2, 2}, new int[] {2, 3}));
    assertThat(second)
        .isEqualTo(Graph.ofRows(false, new int[] {0, 2, 3, 3, 3}, new int[] {1, 2, 3}));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void takesExactlyTheRowsThatAreInOrder(boolean directed) {
    int[] starts = {0, 2, 2, 4, 4, 4};
    for (int code = 0; code < 7 * 7 * 7 * 7; code++) {
      int[] t = {code % 7 - 1, code / 7 % 7 - 1, code / 49 % 7 - 1, code / 343 - 1};
      boolean first = 0 < t[0] && t[0] < t[1] && t[1] < 5;
      boolean third =
          (directed ? -1 : 2) < t[2] && t[2] < t[3] && t[3] < 5 && t[2] != 2 && t[3] != 2;
      if (first && third) {
        assertThat(Graph.ofRows(directed, starts, t).targetAt(3)).isEqualTo(t[3]);
      } else {
        assertThatThrownBy(() -> Graph.ofRows(directed, starts, t))
            .hasMessageMatching(".* row " + (first ? "2" : third ? "0" : "[02]") + " .*");
      }
    }
  }

  @Test
  void refusesRowsOutOfOrderAndWeightsThatAreNoNumbers() {
    assertThatThrownBy(() -> Graph.ofRows(false, new int[] {0, 2, 2, 2}, new int[] {2, 1}))
        .hasMessageContaining("row 0");
    assertThatThrownBy(() -> Graph.ofRows(false, new int[] {0, 0, 1}, new int[] {0}))
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> new GraphBuilder(2, true, true).add(0, 1, Double.NaN))
        .hasMessageContaining("NaN");
  }
}
