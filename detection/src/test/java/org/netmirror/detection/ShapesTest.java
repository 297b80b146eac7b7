package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netmirror.detection.MultiviewTest.coin;
import static org.netmirror.detection.MultiviewTest.series;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.SeededContext;

/** The shapes that a change may have, and what only poses as one. */
class ShapesTest {
  private final SeededContext context = new SeededContext(1);

  private Survey survey(NetworkSeries series) {
    return new Multiview(new Multiview().views(), 0.01, null, null, true)
        .localize(series, context)
        .survey()
        .orElseThrow();
  }

  private Survey ofDensity(int m, IntToDoubleFunction density) {
    return survey(series(m, false, (t, i, j, random) -> coin(density.applyAsDouble(t), random)));
  }

  private static List<Integer> indices(Survey survey) {
    return survey.changes().stream().map(Finding::index).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 12})
  void aCollapseHasBothItsEndsHoweverShort(int length) {
    Survey survey = ofDensity(50, t -> t >= 20 && t < 20 + length ? 0.005 : 0.2);
    assertThat(indices(survey)).containsExactly(19, 19 + length);
    assertThat(survey.episodes()).containsExactly(new Span(20, 19 + length));
  }

  @Test
  void aCycleDoesNotExcuseACollapse() {
    Survey survey = ofDensity(70, t -> (t % 7 > 4 ? 0.1 : 0.3) * (t == 36 || t == 37 ? 0.03 : 1));
    assertThat(survey.periods()).containsExactly(7);
    assertThat(indices(survey)).containsExactly(35, 37);
  }

  @Test
  void aStaircaseIsNoDriftAndNoEpisode() {
    Survey survey = ofDensity(50, t -> 0.18 * Math.pow(1.5, Math.floor(t / 10.0)));
    assertThat(indices(survey)).containsExactly(9, 19, 29, 39);
    assertThat(survey.episodes()).isEmpty();
  }

  @Test
  void aSparseNetworkThatFillsUpSmoothlyHasNoJump() {
    RandomGenerator random = new SplittableRandom(1);
    Graph[] graphs = new Graph[16];
    for (int t = 0; t < graphs.length; t++) {
      GraphBuilder graph = new GraphBuilder(2000, false, false);
      for (int e = 0; e < 1000 * Math.pow(1.2 + 0.22 * t, 2); e++) {
        graph.add(random.nextInt(2000), random.nextInt(2000));
      }
      graphs[t] = graph.build();
    }
    assertThat(survey(Samples.series(graphs)).changes())
        .noneMatch(change -> change.kind() == Finding.Kind.JUMP);
  }

  @Test
  void aSlowMoveIsOneChangeWithATransition() {
    Survey survey = ofDensity(60, t -> 0.1 + 0.3 * Doubles.constrainToRange((t - 24) / 10.0, 0, 1));
    assertThat(survey.changes()).hasSize(1);
    Finding move = survey.changes().get(0);
    assertThat(move.index()).isCloseTo(29, within(1));
    assertThat(move.transition().orElseThrow().from()).isCloseTo(24, within(2));
    assertThat(move.transition().orElseThrow().to()).isCloseTo(34, within(2));
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "0.003, 1, 0", "0, 2, 1"})
  void aStepAcrossAGapIsAChangeUnlessTheDriftExplainsIt(double drift, double factor, int changes) {
    IntToDoubleFunction time = t -> t < 20 ? t : t + 40;
    List<Graph> graphs =
        series(
                40,
                false,
                (t, i, j, random) ->
                    coin((0.2 + drift * time.applyAsDouble(t)) * (t < 20 ? 1 : factor), random))
            .graphs();
    assertThat(indices(survey(new NetworkSeries(Timeline.of(Vectors.of(40, time)), graphs))))
        .isEqualTo(Collections.nCopies(changes, 19));
  }

  @Test
  void aCycleThatAChangeEndsIsFound() {
    assertThat(ofDensity(112, t -> t < 56 && t % 7 > 4 ? 0.15 : 0.3).periods()).containsExactly(7);
  }

  @Test
  void aDayWithinAWeekIsAllowedForAndAChangeIsDatedToTheHour() {
    Survey survey =
        survey(
            series(
                24 * 28,
                false,
                (t, i, j, random) ->
                    coin(
                        (t % 24 >= 8 && t % 24 < 18 ? 0.3 : 0.01)
                            * (t / 24 % 7 > 4 ? 0.2 : 1)
                            * ((t <= 372 ? i % 2 == j % 2 : i / 20 == j / 20) ? 1 : 0.1),
                        random)));
    assertThat(survey.periods()).containsExactly(24, 168);
    assertThat(indices(survey)).containsExactly(372);
  }

  @Test
  void copiesAreNamedAndTheChangeAmongThemIsDated() {
    List<Graph> distinct =
        series(20, false, (t, i, j, random) -> coin(t < 12 ? 0.1 : 0.3, random)).graphs();
    Survey survey =
        survey(
            Samples.series(
                IntStream.range(0, 100).mapToObj(t -> distinct.get(t / 5)).toArray(Graph[]::new)));
    assertThat(indices(survey)).containsExactly(59);
    assertThat(context.warnings())
        .singleElement()
        .asString()
        .contains("80 snapshots are identical copies");
  }

  @Test
  void longUnevenRunsOfOneGraphAreRegimes() {
    List<Integer> jumps = List.of(11, 29, 40, 65, 77, 90, 110, 121, 140);
    List<Graph> distinct = series(10, false, (t, i, j, random) -> coin(0.2, random)).graphs();
    Survey survey =
        survey(
            Samples.series(
                IntStream.range(0, 155)
                    .mapToObj(
                        t -> distinct.get((int) jumps.stream().filter(jump -> jump < t).count()))
                    .toArray(Graph[]::new)));
    assertThat(indices(survey)).isEqualTo(jumps);
    assertThat(context.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7})
  void windowsThatOverlapAreNamedAndNoChange(int length) {
    List<Graph> days = series(100, false, (t, i, j, random) -> coin(0.1, random)).graphs();
    Survey survey =
        survey(
            series(
                90,
                false,
                (t, i, j, random) ->
                    IntStream.range(t, t + length)
                        .mapToDouble(day -> days.get(day).weight(i, j))
                        .sum()));
    assertThat(survey.changes()).isEmpty();
    assertThat(context.warnings())
        .singleElement()
        .asString()
        .contains("overlap", "one in " + length);
  }

  @Test
  void aPartialBinIsNoFindingAndMovesNoOther() {
    Survey survey =
        survey(
            series(
                    30,
                    false,
                    (t, i, j, random) -> coin(t == 0 ? 0.02 : t <= 17 ? 0.2 : 0.4, random))
                .withPartial(List.of(0)));
    assertThat(survey.events()).isEmpty();
    assertThat(indices(survey)).containsExactly(17);
    assertThat(survey.regimeStarts()).containsExactly(0, 18);
  }

  @Test
  void aCountThatSeldomMovesIsNoChange() {
    RandomGenerator random = new SplittableRandom(2);
    Survey survey =
        survey(
            Samples.series(
                Stream.generate(
                        () -> {
                          GraphBuilder graph = new GraphBuilder(40, false, false);
                          IntStream.range(0, 12)
                              .forEach(e -> graph.add(random.nextInt(40), random.nextInt(40)));
                          return graph.build();
                        })
                    .limit(200)
                    .toArray(Graph[]::new)));
    assertThat(survey.changes()).isEmpty();
    assertThat(survey.events()).isEmpty();
  }

  @Test
  void aJumpBesideADriftSaysWhereTheTrendWouldHaveLed() {
    Survey survey = ofDensity(40, t -> 0.1 + 0.015 * t + (t > 19 ? 0.15 : 0));
    Observation volume = survey.changes().get(0).observations().get(0);
    assertThat(volume.after() - volume.before()).isCloseTo((0.15 + 8 * 0.015) * 780, within(20.0));
    assertThat(volume.after() - volume.trend().orElseThrow()).isCloseTo(0.15 * 780, within(50.0));
  }

  @ParameterizedTest
  @CsvSource({
    "partners, changed partners",
    "weights, gave the same partners other weights",
    "direction, reversed the net direction of the ties"
  })
  void newPartnersNewWeightsAndReversedEdgesAreToldApart(String change, String deed) {
    Survey survey =
        survey(
            series(
                30,
                true,
                (t, i, j, random) -> {
                  boolean after = t > 14;
                  boolean tied =
                      (after && change.equals("partners")) ? i / 10 == j / 10 : i % 4 == j % 4;
                  boolean forth = (i < j) != (after && change.equals("direction"));
                  boolean heavy = ((i / 4 + j / 4) % 2 == 0) != (after && change.equals("weights"));
                  return tied && forth ? coin(0.9, random) * (heavy ? 30 : 1) : 0;
                }));
    assertThat(indices(survey)).containsExactly(14);
    assertThat(survey.changes().get(0).observations())
        .filteredOn(seen -> seen.vertices().size() > 20)
        .extracting(Observation::subject)
        .containsExactly(deed);
  }
}
