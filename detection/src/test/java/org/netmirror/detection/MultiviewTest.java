package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;

/** Kinds of network that no built-in model draws. */
class MultiviewTest {
  private static final int N = 40;

  @FunctionalInterface
  interface Weights {
    double at(int time, int i, int j, RandomGenerator random);
  }

  private static Localization search(int m, boolean directed, Weights weights) {
    return new Multiview().localize(series(m, directed, weights), Samples.context(2));
  }

  static NetworkSeries series(int m, boolean directed, Weights weights) {
    RandomGenerator random = new SplittableRandom(1);
    return Samples.series(
        IntStream.range(0, m)
            .mapToObj(
                t -> {
                  GraphBuilder graph = new GraphBuilder(N, directed, true);
                  for (int k = 0; k < N * N; k++) {
                    graph.add(
                        k / N,
                        k % N,
                        directed || k / N < k % N ? weights.at(t, k / N, k % N, random) : 0);
                  }
                  return graph.build();
                })
            .toArray(Graph[]::new));
  }

  static double coin(double chance, RandomGenerator random) {
    return random.nextDouble() < chance ? 1 : 0;
  }

  private static List<Integer> changes(int m, boolean directed, Weights weights) {
    return search(m, directed, weights).changepoints().stream().map(Changepoint::index).toList();
  }

  @Test
  void manyEqualJumpsAreNoNoiseForEachOther() {
    List<Integer> jumps = List.of(6, 17, 22, 35, 41, 49, 58);
    IntUnaryOperator regime = t -> (int) jumps.stream().filter(jump -> jump < t).count() % 2;
    assertThat(
            changes(66, false, (t, i, j, random) -> coin(0.1 + 0.3 * regime.applyAsInt(t), random)))
        .isEqualTo(jumps);
  }

  @Test
  void heavyWeightsDoNotHideALossOfEdges() {
    assertThat(
            changes(
                50,
                false,
                (t, i, j, random) ->
                    coin(t <= 28 ? 0.3 : 0.15, random) * Math.exp(2.5 * random.nextGaussian())))
        .containsExactly(28);
  }

  @Test
  void seesTheWeekendGo() {
    assertThat(
            changes(
                140, false, (t, i, j, random) -> coin(t < 77 && t % 7 > 4 ? 0.02 : 0.3, random)))
        .singleElement()
        .matches(index -> Math.abs(index - 76) <= 7);
  }

  @Test
  void seesEdgesTurnRound() {
    assertThat(
            changes(30, true, (t, i, j, random) -> coin((i < j) == (t <= 17) ? 0.3 : 0.05, random)))
        .containsExactly(17);
  }

  @Test
  void seesFriendsBecomeEnemies() {
    assertThat(
            changes(
                30,
                false,
                (t, i, j, random) ->
                    coin(0.3, random) * ((t <= 11 ? i % 2 == j % 2 : i / 20 == j / 20) ? 1 : -1)))
        .containsExactly(11);
  }

  @Test
  void seesWeightsMoveInACompleteGraph() {
    assertThat(
            changes(
                24,
                false,
                (t, i, j, random) -> 1e-6 * random.nextExponential() * (t > 9 && j < 10 ? 4 : 1)))
        .containsExactly(9);
  }

  @Test
  void eightSnapshotsShowAClearJump() {
    assertThat(
            changes(
                8,
                false,
                (t, i, j, random) ->
                    coin((t <= 3 ? i % 2 == j % 2 : i / 20 == j / 20) ? 0.7 : 0.05, random)))
        .containsExactly(3);
  }

  @Test
  void verticesThatComeAndGoSteadilyAreNoChange() {
    IntBinaryOperator present = (t, i) -> i >= t && i < t + 16 ? 1 : 0;
    assertThat(
            changes(
                24,
                false,
                (t, i, j, random) ->
                    present.applyAsInt(t, i) * present.applyAsInt(t, j) * coin(0.4, random)))
        .isEmpty();
  }

  @Test
  void anEmptySnapshotIsOddAndNoChange() {
    Localization found = search(30, false, (t, i, j, random) -> t == 12 ? 0 : coin(0.2, random));
    assertThat(found.events()).containsExactly(12);
    assertThat(found.changepoints()).isEmpty();
  }

  @Test
  void findsManyChangesInALongSeries() {
    assertThat(
            changes(
                400,
                false,
                (t, i, j, random) ->
                    coin(
                        (i / (3 + t * t / 9000)) % 2 == (j / (3 + t * t / 9000)) % 2 ? 0.5 : 0.05,
                        random)))
        .containsExactlyElementsOf(
            IntStream.range(0, 399)
                .filter(t -> t * t / 9000 != (t + 1) * (t + 1) / 9000)
                .boxed()
                .toList());
  }
}
