package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Embedding;

/** What every embedding must do. */
public abstract class EmbeddingContract extends PluginContract<Embedding> {
  private List<Matrix> embed(NetworkSeries series) {
    return plugin().embed(series, Samples.context()).positions();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void isTheSameOnAnyNumberOfThreads(boolean directed) {
    NetworkSeries series = Samples.noise(40, 5, directed, 1);
    assertThat(plugin().embed(series, Samples.context(3)).positions()).isEqualTo(embed(series));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsInnerProductsWhenVerticesAreRelabelled(boolean directed) {
    NetworkSeries series = Samples.noise(30, 3, directed, 2);
    int[] order = Samples.permutation(30, 3);
    Matrix x = embed(series).get(1);
    Matrix y =
        embed(
                Samples.series(
                    series.graphs().stream()
                        .map(graph -> Samples.relabel(graph, order))
                        .toArray(Graph[]::new)))
            .get(1);
    for (int i = 1; i < 30; i++) {
      assertThat(Vectors.dot(y.row(order[i]), y.row(order[i - 1])))
          .isCloseTo(Vectors.dot(x.row(i), x.row(i - 1)), within(1e-6));
    }
  }

  @Test
  void embedsEqualSnapshotsEqually() {
    NetworkSeries two = Samples.noise(25, 3, false, 4);
    List<Matrix> x = embed(Samples.series(two.graph(0), two.graph(1), two.graph(0)));
    assertThat(x.get(2).column(0)).containsExactly(x.get(0).column(0), within(1e-7));
  }

  @Test
  void putsGraphsWithoutEdgesAtTheOrigin() {
    Graph empty = new GraphBuilder(3, false, false).build();
    assertThat(embed(Samples.series(empty, empty, empty)))
        .allMatch(x -> Vectors.norm(x.column(0)) == 0);
  }
}
