package org.netmirror.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.plugin.View;

/** Holds the running sums behind the scores to their plain formulas. */
class VertexStepsTest {
  private static final int M = 20;
  private static final int N = 12;

  private final NetworkSeries series = Samples.noise(N, M, false, 3);

  private double[] ties(int vertex, int t) {
    return Vectors.of(N, j -> series.graph(t).weight(vertex, j));
  }

  /** Returns Σ (C - fT)²/(f(1 - f)) for a split; 0 if a side has under four snapshots with ties. */
  private double between(int vertex, int split) {
    double[] before = new double[N];
    double[] all = new double[N];
    int[] active = new int[2];
    for (int t = 0; t < M; t++) {
      Vectors.addScaled(1, ties(vertex, t), all);
      Vectors.addScaled(t <= split ? 1 : 0, ties(vertex, t), before);
      active[t <= split ? 0 : 1] += Vectors.sum(ties(vertex, t)) > 0 ? 1 : 0;
    }
    double f = Vectors.sum(before) / Vectors.sum(all);
    Vectors.addScaled(-f, all, before);
    return Ints.min(active) < 4 ? 0 : Vectors.dot(before, before) / (f * (1 - f));
  }

  @Test
  void aStepInPartnersLiesWhereTheirTableDiffersMost() {
    assertThat(PartnerSteps.of(series, Samples.context()))
        .isNotEmpty()
        .allSatisfy(
            step ->
                assertThat(between(step.vertex(), step.index()))
                    .isCloseTo(
                        Doubles.max(Vectors.of(M - 1, t -> between(step.vertex(), t))),
                        within(1e-9)));
  }

  @Test
  void scoresDoNotDependOnTheOrderOfTheVertices() {
    int[] order = Samples.permutation(N, 5);
    NetworkSeries moved =
        Samples.series(
            series.graphs().stream()
                .map(graph -> Samples.relabel(graph, order))
                .toArray(Graph[]::new));
    for (View view : List.of(new Vertices(), new Edges())) {
      Map<Integer, Double> scores =
          view.vertexSteps(moved, Samples.context(2)).stream()
              .collect(Collectors.toMap(VertexStep::vertex, VertexStep::score));
      assertThat(view.vertexSteps(series, Samples.context()))
          .isNotEmpty()
          .allSatisfy(
              step ->
                  assertThat(scores.get(order[step.vertex()]))
                      .isCloseTo(step.score(), within(1e-6)));
    }
  }
}
