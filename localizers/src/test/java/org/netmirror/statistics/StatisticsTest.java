package org.netmirror.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.contract.StatisticContract;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Statistic;

class StatisticsTest {
  @Nested
  class AverageDegreeContract extends StatisticContract {
    @Override
    protected Statistic plugin() {
      return new AverageDegree(true);
    }
  }

  @Nested
  class DensityContract extends StatisticContract {
    @Override
    protected Statistic plugin() {
      return new Density();
    }
  }

  @Nested
  class ReciprocityContract extends StatisticContract {
    @Override
    protected Statistic plugin() {
      return new Reciprocity();
    }
  }

  @Nested
  class PathLengthContract extends StatisticContract {
    @Override
    protected Statistic plugin() {
      return new PathLength(10);
    }
  }

  @Nested
  class ModularityContract extends StatisticContract {
    @Override
    protected Statistic plugin() {
      return new Modularity();
    }
  }

  private static double measure(Statistic statistic, Graph graph) {
    return statistic.measure(graph, new SplittableRandom(1));
  }

  @Test
  void countsASmallDirectedGraph() {
    Graph graph = new GraphBuilder(4, true, true).add(0, 1, 5).add(1, 0, 1).add(1, 2, 10).build();
    assertThat(measure(new AverageDegree(true), graph)).isEqualTo(2);
    assertThat(measure(new Density(), graph)).isEqualTo(0.25);
    assertThat(measure(new Reciprocity(), graph)).isEqualTo(2.0 / 3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pathLengthMatchesFloydWarshall(boolean directed) {
    int n = 150;
    Graph graph = Samples.graph(n, directed, (i, j) -> 0.012, new SplittableRandom(1));
    double[][] d =
        IntStream.range(0, n)
            .mapToObj(i -> Vectors.of(n, j -> i == j ? 0 : 1 / graph.weight(i, j)))
            .toArray(double[][]::new);
    for (int k = 0; k < n; k++) {
      for (double[] row : d) {
        for (int j = 0; j < n; j++) {
          row[j] = Math.min(row[j], row[k] + d[k][j]);
        }
      }
    }
    assertThat(measure(new PathLength(), graph))
        .isCloseTo(
            Arrays.stream(d)
                .flatMapToDouble(Arrays::stream)
                .filter(x -> x > 0 && Double.isFinite(x))
                .average()
                .orElseThrow(),
            within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Modularity.Algorithm.class)
  void modularityOfFourSeparateCliquesIsThreeQuarters(Modularity.Algorithm algorithm) {
    assertThat(
            measure(
                new Modularity(algorithm, null),
                Samples.graph(
                    40, false, (i, j) -> i % 4 == j % 4 ? 1 : 0, new SplittableRandom(1))))
        .isCloseTo(0.75, within(1e-12));
  }
}
