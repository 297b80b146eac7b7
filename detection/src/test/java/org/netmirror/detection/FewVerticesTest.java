package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;

class FewVerticesTest {
  private static final int M = 24;
  private static final int LAST_OLD = 13;

  /** Adds the edges of those who change, at a time. */
  @FunctionalInterface
  private interface Few {
    void write(boolean after, GraphBuilder graph, RandomGenerator random);
  }

  /** All but the vertex 0 write twice a snapshot, to some of their next ten. */
  private static List<Finding> changes(int n, Few few) {
    RandomGenerator random = new SplittableRandom(1);
    Graph[] graphs = new Graph[M];
    for (int t = 0; t < M; t++) {
      GraphBuilder graph = new GraphBuilder(n, false, false);
      for (int k = 0; k < 2 * n; k++) {
        int i = random.nextInt(n - 1);
        graph.add(1 + i, 1 + (i + 1 + random.nextInt(10)) % (n - 1));
      }
      few.write(t > LAST_OLD, graph, random);
      graphs[t] = graph.build();
    }
    return new Multiview()
        .localize(Samples.series(graphs), Samples.context(2))
        .survey()
        .orElseThrow()
        .changes();
  }

  private static void assertNames(List<Finding> changes, Integer... vertices) {
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).index()).isEqualTo(LAST_OLD);
    assertThat(changes.get(0).scope()).isEqualTo(Finding.Scope.VERTICES);
    assertThat(changes.get(0).vertices()).containsExactlyInAnyOrder(vertices);
  }

  private static void write(GraphBuilder graph, int firstPartner, RandomGenerator random) {
    IntStream.range(0, 12).forEach(k -> graph.add(0, firstPartner + random.nextInt(40)));
  }

  @Test
  void oneAmongAHundredThousandChangesPartners() {
    assertNames(
        changes(100_000, (after, graph, random) -> write(graph, after ? 5000 : 100, random)), 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneFallsSilentOrArrives(boolean arrives) {
    assertNames(
        changes(
            3000,
            (after, graph, random) -> {
              if (after == arrives) {
                write(graph, 100, random);
              }
            }),
        0);
  }

  @Test
  void aRingForms() {
    Integer[] ring = {50, 400, 900, 1300, 1800, 2500};
    assertNames(
        changes(
            3000,
            (after, graph, random) ->
                IntStream.range(0, after ? 36 : 0)
                    .filter(k -> random.nextBoolean())
                    .forEach(k -> graph.add(ring[k / 6], ring[k % 6]))),
        ring);
  }

  @Test
  void whereManyComeAndGoOneMoreIsNoChange() {
    NetworkSeries series =
        MultiviewTest.series(
            60,
            false,
            (t, i, j, random) ->
                Math.abs(1.5 * i - t) < 10 && Math.abs(1.5 * j - t) < 10
                    ? MultiviewTest.coin(0.6, random)
                    : 0);
    assertThat(new Multiview().localize(series, Samples.context()).survey().orElseThrow().changes())
        .noneMatch(change -> change.scope() == Finding.Scope.VERTICES);
  }
}
