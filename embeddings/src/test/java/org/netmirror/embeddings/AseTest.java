package org.netmirror.embeddings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.EmbeddingContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.plugin.Embedding;

class AseTest extends EmbeddingContract {
  @Override
  protected Embedding plugin() {
    return new Ase(2, true, false);
  }

  private static Matrix embed(Graph graph, Ase ase) {
    return ase.embed(Samples.series(graph, graph, graph), Samples.context()).positions().get(0);
  }

  private static Graph certain(int n, BiPredicate<Integer, Integer> joined) {
    return Samples.graph(n, false, (i, j) -> joined.test(i, j) ? 1 : 0, new SplittableRandom(1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void matchesDenseEjmlOnRandomGraphsWithSignedWeights(boolean directed) {
    RandomGenerator random = new SplittableRandom(7);
    for (int trial = 0; trial < 40; trial++) {
      int n = random.nextInt(8, 70);
      GraphBuilder builder = new GraphBuilder(n, directed, true);
      for (int e = 0; e < 3 * n; e++) {
        builder.add(random.nextInt(n), random.nextInt(n), random.nextDouble() - (trial % 2) * 0.5);
      }
      Graph graph = builder.build();
      int rank = random.nextInt(1, 6);
      DenseOracle.assertSameUpToRotation(
          List.of(embed(graph, new Ase(rank, true, false))),
          DenseOracle.embedding(DenseOracle.augmented(graph), rank, directed));
    }
  }

  static Stream<Arguments> awkwardGraphs() {
    Graph nearlyTied = new GraphBuilder(4, false, true).add(0, 1, 1).add(2, 3, 1.00001).build();
    return Stream.of(
        Arguments.of("four equal cliques", certain(80, (i, j) -> i / 20 == j / 20), 4),
        Arguments.of(
            "three equal paths", certain(150, (i, j) -> j == i + 1 && i / 50 == j / 50), 3),
        Arguments.of("bipartite", certain(50, (i, j) -> i < 20 && j >= 20), 2),
        Arguments.of("cycle", certain(61, (i, j) -> j == i + 1 || j == i + 60), 3),
        Arguments.of(
            "a small clique beside a long cycle",
            certain(104, (i, j) -> i >= 100 || (j < 100 && (j == i + 1 || j == i + 99))),
            1),
        Arguments.of("one edge, rank above its own", certain(10, (i, j) -> j == 1), 4),
        Arguments.of("nearly tied", nearlyTied, 1),
        Arguments.of("three vertices", certain(3, (i, j) -> i == 0), 3),
        Arguments.of("edgeless", certain(5, (i, j) -> false), 2),
        Arguments.of("one arc", new GraphBuilder(3, true, false).add(0, 1).build(), 2));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("awkwardGraphs")
  void matchesDenseEjmlOn(String name, Graph graph, int rank) {
    DenseOracle.assertSameUpToRotation(
        List.of(embed(graph, new Ase(rank, true, false))),
        DenseOracle.embedding(DenseOracle.augmented(graph), rank, graph.directed()));
  }

  @Test
  void choosesTheNumberOfBlocks() {
    Graph blocks =
        Samples.graph(150, false, (i, j) -> i / 50 == j / 50 ? 0.8 : 0.05, new SplittableRandom(2));
    assertThat(embed(blocks, new Ase()).columns()).isEqualTo(3);
  }

  @Test
  void choosesTheDimensionOfLargeGraphsFromAFewOfThem() {
    Graph[] cliques = new Graph[6];
    Arrays.fill(cliques, certain(2400, (i, j) -> i / 800 == j / 800));
    AtomicInteger decomposed = new AtomicInteger();
    EmbeddedSeries embedded =
        Spectral.separately(
            Samples.series(cliques),
            null,
            graph -> {
              decomposed.incrementAndGet();
              return new Adjacency(graph, true);
            },
            Samples.context());
    assertThat(embedded.positions().get(0).columns()).isEqualTo(3);
    assertThat(decomposed).hasValue(4 + cliques.length);
  }

  @Test
  void embedsAGraphFarTooLargeForADenseMatrix() {
    GraphBuilder star = new GraphBuilder(250_001, false, false);
    IntStream.rangeClosed(1, 250_000).forEach(leaf -> star.add(0, leaf));
    // The eigenvalue is the root of the number of leaves, and half its weight is at the centre.
    assertThat(embed(star.build(), new Ase(1, false, false)).get(0, 0))
        .isCloseTo(Math.sqrt(250), within(1e-6));
  }

  @Test
  void passesWeightsToRanks() {
    Graph ranked =
        Ranks.pass(
            true,
            new GraphBuilder(4, false, true).add(0, 1, 7).add(1, 2, 7).add(2, 3, 1e9).build());
    assertThat(new double[] {ranked.weight(0, 1), ranked.weight(1, 2), ranked.weight(2, 3)})
        .containsExactly(0.75, 0.75, 1.5);
  }
}
