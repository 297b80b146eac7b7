package org.netmirror.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.Alarm;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Monitor;

/** What every monitor must do. */
public abstract class MonitorContract extends PluginContract<Monitor> {
  private static final int VERTICES = 60;
  private static final int SNAPSHOTS = 150;

  /**
   * The rate jumps after the indices 49 and 104. Every third vertex comes late, so that the numbers
   * of the others shift without it.
   */
  private static NetworkSeries changing(boolean directed, boolean weighted) {
    RandomGenerator random = new SplittableRandom(7);
    return Samples.series(
        IntStream.range(0, SNAPSHOTS)
            .mapToObj(
                t -> {
                  IntPredicate there = i -> i % 3 != 0 || t >= 2 * i + 15;
                  GraphBuilder graph = new GraphBuilder(VERTICES, directed, weighted);
                  Samples.graph(
                          VERTICES,
                          directed,
                          (i, j) ->
                              there.test(i) && there.test(j)
                                  ? (t < 50 ? 0.05 : t < 105 ? 0.2 : 0.7)
                                  : 0,
                          random)
                      .forEachEdge((i, j, unused) -> graph.add(i, j, 1 + random.nextInt(4)));
                  return graph.build();
                })
            .toArray(Graph[]::new));
  }

  private Watch watch(List<Graph> graphs) {
    return plugin().watch(Samples.series(graphs.toArray(Graph[]::new)), Samples.context());
  }

  private static List<Boolean> learning(Watch watch, int snapshots) {
    return IntStream.range(0, snapshots)
        .mapToObj(t -> watch.learning().stream().anyMatch(span -> span.contains(t)))
        .toList();
  }

  /** Compares with the watch of a prefix, whose vertex k is {@code kept[k]} of the whole. */
  private void assertSameSoFar(Watch whole, List<Graph> prefix, int[] kept) {
    int m = prefix.size();
    Watch part =
        watch(
            prefix.stream()
                .map(
                    graph -> {
                      GraphBuilder cut =
                          new GraphBuilder(kept.length, graph.directed(), graph.weighted());
                      graph.forEachEdge(
                          (i, j, weight) ->
                              cut.add(
                                  Arrays.binarySearch(kept, i),
                                  Arrays.binarySearch(kept, j),
                                  weight));
                      return cut.build();
                    })
                .toList());
    assertThat(
            part.alarms().stream()
                .map(
                    alarm ->
                        List.of(
                            alarm.index(),
                            alarm.changedAfter(),
                            alarm.views(),
                            alarm.vertices().stream().map(k -> kept[k]).toList()))
                .toList())
        .as("the alarms of %d snapshots on %d vertices", m, kept.length)
        .isEqualTo(
            whole.alarms().stream()
                .filter(alarm -> alarm.index() < m)
                .map(
                    alarm ->
                        List.of(
                            alarm.index(), alarm.changedAfter(), alarm.views(), alarm.vertices()))
                .toList());
    assertThat(learning(part, m)).isEqualTo(learning(whole, m));
    for (int t = 0; t < m; t++) {
      double value = whole.chart().value(t);
      assertThat(part.chart().value(t))
          .as("the chart at %d of %d snapshots on %d vertices", t, m, kept.length)
          .isCloseTo(value, within(1e-6 * (1 + Math.abs(value))));
    }
  }

  @ParameterizedTest
  @CsvSource({"false,false", "true,false", "false,true", "true,true"})
  void usesOnlyThePast(boolean directed, boolean weighted) {
    List<Graph> graphs = changing(directed, weighted).graphs();
    Watch whole = watch(graphs);
    assertThat(whole.alarms()).as("the alarms for a rate that grows fourteenfold").isNotEmpty();
    IntStream.concat(
            IntStream.iterate(3, m -> m < SNAPSHOTS, m -> m + 17),
            whole.alarms().stream()
                .flatMapToInt(alarm -> IntStream.of(alarm.index(), alarm.index() + 1)))
        .filter(m -> m >= 3)
        .forEach(
            m -> {
              List<Graph> prefix = graphs.subList(0, m);
              List<double[]> strengths = prefix.stream().map(Graph::strengths).toList();
              assertSameSoFar(whole, prefix, IntStream.range(0, VERTICES).toArray());
              assertSameSoFar(
                  whole,
                  prefix,
                  IntStream.range(0, VERTICES)
                      .filter(i -> strengths.stream().anyMatch(each -> each[i] > 0))
                      .toArray());
            });
  }

  @Test
  void raisesItsAlarmsInOrderWhereTheChartReachesOne() {
    Watch watch = watch(changing(false, false).graphs());
    assertThat(watch.alarms().stream().map(Alarm::index).toList())
        .isEqualTo(
            IntStream.range(0, SNAPSHOTS).filter(t -> watch.chart().value(t) >= 1).boxed().toList())
        .noneMatch(learning(watch, SNAPSHOTS)::get);
  }

  @Test
  void answersTheSameTwiceOnAnyNumberOfThreads() {
    NetworkSeries series = changing(true, true);
    Watch first = plugin().watch(series, Samples.context(1));
    Watch second = plugin().watch(series, Samples.context(3));
    assertThat(second.alarms()).isEqualTo(first.alarms());
    assertThat(second.chart().values()).isEqualTo(first.chart().values());
  }

  @Test
  void isQuietOnAConstantOrEmptySeries() {
    assertThat(
            List.of(
                changing(false, false).graph(60),
                changing(true, true).graph(60),
                new GraphBuilder(2, false, false).add(0, 1).build(),
                new GraphBuilder(5, false, false).build()))
        .allSatisfy(graph -> assertThat(watch(Collections.nCopies(80, graph)).alarms()).isEmpty());
  }
}
