package org.netmirror.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;

class NeighborhoodsTest {
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void bitsAndListsCountWhatAllTriplesShow(boolean directed, boolean weighted) {
    int n = 70;
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder builder = new GraphBuilder(n, directed, weighted);
    for (int k = 0; k < 600; k++) {
      builder.add(random.nextInt(n), random.nextInt(n), weighted ? random.nextGaussian() : 1);
    }
    Graph graph = builder.build();
    double[][] a =
        Samples.table(n, n, (i, j) -> graph.weight(i, j) != 0 || graph.weight(j, i) != 0 ? 1 : 0);
    double[] degrees = Vectors.of(n, i -> Vectors.sum(a[i]));
    double closed =
        Vectors.sum(Vectors.of(n * n, k -> a[k / n][k % n] * Vectors.dot(a[k / n], a[k % n])));
    double products = Vectors.sum(Vectors.of(n, i -> degrees[i] * Vectors.dot(a[i], degrees)));
    for (Neighborhoods counts :
        List.of(Neighborhoods.byBits(graph), Neighborhoods.byLists(graph))) {
      assertThat(counts.degrees()).isEqualTo(degrees);
      assertThat(counts.closed()).isPositive().isEqualTo(closed);
      assertThat(counts.products()).isEqualTo(products);
    }
  }
}
