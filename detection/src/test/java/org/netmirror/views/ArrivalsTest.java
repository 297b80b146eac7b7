package org.netmirror.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;

class ArrivalsTest {
  @Test
  void holdEachColumnOfTheAdjacencyMatrix() {
    int n = 30;
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder builder = new GraphBuilder(n, true, true);
    // So few edges leave rows and columns empty.
    for (int k = 0; k < 40; k++) {
      builder.add(random.nextInt(n), random.nextInt(n), random.nextGaussian());
    }
    Graph graph = builder.build();
    Arrivals arrivals = Arrivals.of(graph);
    assertThat(arrivals.sources()).hasSize(graph.edges());
    for (int j = 0; j < n; j++) {
      int target = j;
      double[] column = new double[n];
      for (int e = arrivals.starts()[j]; e < arrivals.starts()[j + 1]; e++) {
        column[arrivals.sources()[e]] += arrivals.rootAt(e) * Math.abs(arrivals.rootAt(e));
      }
      assertThat(column).containsExactly(Vectors.of(n, i -> graph.weight(i, target)), within(1e-5));
    }
  }
}
