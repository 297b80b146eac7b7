package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.MonitorContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Alarm;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.data.Watch;
import org.netmirror.numerics.Eigenpairs;
import org.netmirror.plugin.Monitor;

class MonitorsTest {
  private static final int N = 16;
  private static final int LEARNING = 9;

  /**
   * Two groups that avoid each other's own members, which gives a negative eigenvalue. The weights
   * triple at the index 25.
   */
  private static NetworkSeries series(boolean directed) {
    RandomGenerator random = new SplittableRandom(3);
    return Samples.series(
        IntStream.range(0, 50)
            .mapToObj(
                t -> {
                  GraphBuilder graph = new GraphBuilder(N, directed, true);
                  Samples.graph(N, directed, (i, j) -> (i + j) % 2 == 1 ? 0.8 : 0.2, random)
                      .forEachEdge(
                          (i, j, unused) ->
                              graph.add(i, j, (t < 25 ? 1 : 3) * (1 + random.nextDouble())));
                  return graph.build();
                })
            .toArray(Graph[]::new));
  }

  private static Matrix mean(NetworkSeries series, int from, int to) {
    return Matrix.of(
        N,
        N,
        (i, j) ->
            IntStream.range(from, to)
                .mapToDouble(t -> series.graph(t).weight(i, j))
                .average()
                .orElseThrow());
  }

  /** Projects the rows on the two leading eigenvectors of A'A, from a dense solver. */
  private static Matrix fit(Matrix mean) {
    Matrix a =
        Matrix.of(
            N,
            N,
            (i, j) ->
                i != j
                    ? mean.get(i, j)
                    : (Vectors.sum(mean.row(i)) + Vectors.sum(mean.column(i))) / (2 * (N - 1)));
    Matrix v = Eigenpairs.all(a.transposedTimes(a)).vectors();
    return a.times(
        Matrix.of(N, N, (i, j) -> v.get(i, 0) * v.get(j, 0) + v.get(i, 1) * v.get(j, 1)));
  }

  private static double sum(Matrix.Entries entries) {
    return Arrays.stream(Samples.table(N, N, entries)).mapToDouble(Vectors::sum).sum();
  }

  private static double distance(Matrix a, Matrix b) {
    return sum((i, j) -> i == j ? 0 : Math.pow(a.get(i, j) - b.get(i, j), 2));
  }

  @ParameterizedTest
  @CsvSource({"false,", "true,", "false,4", "true,1"})
  void theResidualsAreThoseOfDenseMatrices(boolean directed, @Nullable Integer window) {
    NetworkSeries series = series(directed);
    Watch watch = new ResidualCusum(3, LEARNING, 2, window).watch(series, Samples.context());
    assertThat(watch.alarms()).hasSize(1);
    int alarm = watch.alarms().get(0).index();
    assertThat(alarm).isBetween(25, 30);
    for (int from : List.of(0, alarm + 1)) {
      int ready = from + LEARNING;
      Matrix mean = mean(series, from, ready);
      Matrix early = mean(series, from, from + 4);
      Matrix late = mean(series, from + 4, ready);
      double v =
          IntStream.range(from, ready)
                  .mapToDouble(t -> distance(mean(series, t, t + 1), mean))
                  .sum()
              / (LEARNING - 1);
      double e =
          Math.max(
              0, (distance(fit(early), late) - v / 5 + distance(fit(late), early) - v / 4) / 2);
      for (int t = ready; t <= (from == 0 ? alarm : 49); t++) {
        int k = Math.min(t + 1 - ready, window == null ? 50 : window);
        double squares = k * k * distance(mean(series, t + 1 - k, t + 1), fit(mean));
        assertThat(watch.chart().value(t))
            .isCloseTo(squares / (k * v + k * k * e) / 3, within(1e-6));
      }
    }
  }

  @Test
  void theSumOfAMovingWindowOutlivesItsTable() {
    NetworkSeries series = Samples.noise(90, 12, true, 1);
    GraphSum sum = new GraphSum();
    sum.add(1, series.graph(0));
    for (int t = 1; t < 12; t++) {
      Graph old = series.graph(t - 1);
      Graph now = series.graph(t);
      sum.add(1, now);
      assertThat(sum.squaredNorm())
          .isEqualTo(
              Arrays.stream(Samples.table(90, 90, (i, j) -> old.weight(i, j) + now.weight(i, j)))
                  .mapToDouble(row -> Vectors.dot(row, row))
                  .sum());
      sum.add(-1, old);
    }
  }

  @Test
  void theAverageIsThatOfTheMeanDegree() {
    NetworkSeries series = series(false);
    Watch watch = new Ewma(6, LEARNING, 0.3).watch(series, Samples.context());
    assertThat(watch.alarms()).extracting(Alarm::index).containsExactly(25);
    assertThat(watch.learning()).containsExactly(new Span(0, 8), new Span(26, 34));
    double[] x = Vectors.of(50, t -> sum(series.graph(t)::weight) / N);
    for (int from : List.of(0, 26)) {
      int ready = from + LEARNING;
      double mean = Arrays.stream(x, from, ready).average().orElseThrow();
      double variance =
          Arrays.stream(x, from, ready).map(each -> Math.pow(each - mean, 2)).sum()
              / (LEARNING - 1);
      for (int t = ready; t <= (from == 0 ? 25 : 49); t++) {
        int now = t;
        double z =
            IntStream.rangeClosed(ready, t)
                .mapToDouble(s -> 0.3 * Math.pow(0.7, now - s) * (x[s] - mean))
                .sum();
        double deviation =
            Math.sqrt(variance * 0.3 / 1.7 * (1 - Math.pow(0.7, 2 * (t + 1 - ready))));
        assertThat(watch.chart().value(t)).isCloseTo(Math.abs(z) / deviation / 6, within(1e-9));
      }
    }
  }

  @Test
  void theFirstEdgesAfterNoneAreAnAlarm() {
    NetworkSeries series =
        Samples.series(
            IntStream.range(0, 40)
                .mapToObj(t -> new GraphBuilder(3, false, false).add(0, 1, t < 35 ? 0 : 1).build())
                .toArray(Graph[]::new));
    assertThat(List.<Monitor>of(new Ewma(), new ResidualCusum()))
        .allSatisfy(
            monitor ->
                assertThat(monitor.watch(series, Samples.context()).alarms())
                    .extracting(Alarm::index)
                    .containsExactly(35));
  }

  @Nested
  class EwmaContract extends MonitorContract {
    @Override
    protected Monitor plugin() {
      return new Ewma();
    }
  }

  @Nested
  class ResidualCusumContract extends MonitorContract {
    @Override
    protected Monitor plugin() {
      return new ResidualCusum();
    }
  }
}
