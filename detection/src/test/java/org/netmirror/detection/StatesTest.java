package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.SeededContext;

/** Sets the constants of the states. -Ddraws and -Dseed give more or other series. */
class StatesTest {
  private static final int VERTICES = 50;
  private static final int DRAWS = Integer.getInteger("draws", 10);

  /** How states differ, and the noise in them. */
  enum Family {
    OTHER_GROUPS,
    SOME_MOVE,
    LASTING_TIES,
    WANDERING_VOLUME,
    OTHER_VOLUMES,
    WEEKENDS
  }

  @ParameterizedTest
  @EnumSource
  void regimesThatAreAlikeShareALetterAndOthersDoNot(Family family) {
    for (String pattern : List.of("ABACB", "ABCDE")) {
      List<String> found =
          IntStream.range(0, DRAWS)
              .parallel()
              .mapToObj(k -> letters(draw(family, pattern, Integer.getInteger("seed", 0) + k)))
              .toList();
      // A change too many or too few is the search's fault.
      List<String> divided =
          found.stream().filter(letters -> letters.length() == pattern.length()).toList();
      long right = divided.stream().filter(pattern::equals).count();
      if (System.getProperty("draws") != null) {
        System.out.printf(
            "%s %s: %d right of %d with five regimes, of %d%n",
            family, pattern, right, divided.size(), DRAWS);
      }

      assertThat(2 * divided.size()).as("%s", found).isGreaterThan(DRAWS);
      assertThat(divided.size() - right).as("%s", found).isLessThanOrEqualTo(DRAWS / 10);
    }
  }

  @Test
  void regimesThatOnlyDescribeNoiseAreOneState() {
    List<String> found =
        IntStream.range(0, 2 * DRAWS)
            .mapToObj(
                k -> {
                  RandomGenerator random =
                      new SeededContext(Integer.getInteger("seed", 0) + k).random(0);
                  return letters(
                      new NetworkSeries(
                          Timeline.steps(25),
                          Stream.generate(() -> Samples.graph(40, false, (i, j) -> 0.1, random))
                              .limit(25)
                              .toList()));
                })
            .filter(letters -> letters.contains("B"))
            .toList();
    if (System.getProperty("draws") != null) {
      System.out.printf("noise: several states in %d of %d%n", found.size(), 2 * DRAWS);
    }

    assertThat(found).hasSizeLessThanOrEqualTo(3 * DRAWS / 10);
  }

  @Test
  void statesWithoutNoiseAreAlikeToo() {
    RandomGenerator random = new SeededContext(1).random(0);
    List<Graph> states =
        Stream.generate(() -> Samples.graph(20, false, (i, j) -> 0.3, random)).limit(2).toList();
    List<Graph> graphs =
        IntStream.range(0, 50)
            .mapToObj(t -> states.get((t >= 12 && t < 22) || t >= 38 ? 1 : 0))
            .toList();

    assertThat(letters(new NetworkSeries(Timeline.steps(50), graphs))).isEqualTo("ABAB");
  }

  @Test
  void aStateComesBackAfterABriefEpisodeInALongSeries() {
    RandomGenerator random = new SeededContext(1).random(0);
    List<Graph> graphs =
        IntStream.range(0, 700)
            .mapToObj(
                t -> Samples.graph(20, false, (i, j) -> t >= 400 && t < 404 ? 0.7 : 0.2, random))
            .toList();

    assertThat(letters(new NetworkSeries(Timeline.steps(700), graphs))).isEqualTo("ABA");
  }

  @Test
  void aSecondVertexThatFallsSilentIsNoReturn() {
    RandomGenerator random = new SeededContext(1).random(0);
    List<Graph> graphs =
        IntStream.range(0, 45)
            .mapToObj(
                t ->
                    Samples.graph(200, false, (i, j) -> Math.min(i, j) < t / 15 ? 0 : 0.15, random))
            .toList();

    assertThat(letters(new NetworkSeries(Timeline.steps(45), graphs))).isEqualTo("ABC");
  }

  private static String letters(NetworkSeries series) {
    Multiview method = new Multiview(new Multiview().views(), 0.05, null, null, true);
    return method.localize(series, new SeededContext(1)).survey().orElseThrow().states().stream()
        .map(state -> Character.toString('A' + state))
        .collect(Collectors.joining());
  }

  private static NetworkSeries draw(Family family, String pattern, int seed) {
    RandomGenerator random = new SeededContext(seed).random(0);
    int[] first = random.ints(VERTICES, 0, 3).toArray();
    int[][] groups = new int[5][];
    for (int state = 0; state < groups.length; state++) {
      groups[state] = first.clone();
      int moved = family == Family.OTHER_VOLUMES ? 0 : family == Family.SOME_MOVE ? 8 : VERTICES;
      for (int k = 0; k < moved; k++) {
        groups[state][(10 * state + k) % VERTICES] =
            moved == VERTICES ? random.nextInt(3) : (first[10 * state + k] + 1) % 3;
      }
    }
    double[] volumes =
        family == Family.OTHER_VOLUMES
            ? new double[] {1, 1.6, 2.4, 0.55, 1.3}
            : new double[] {1, 1, 1, 1, 1};
    int length = family == Family.WEEKENDS || family == Family.LASTING_TIES ? 21 : 14;
    double kept = family == Family.LASTING_TIES ? 0.5 : 0;
    List<Graph> graphs = new ArrayList<>();
    double wander = 0;
    for (int t = 0; t < length * pattern.length(); t++) {
      int state = pattern.charAt(t / length) - 'A';
      wander = family == Family.WANDERING_VOLUME ? 0.5 * wander + 0.13 * random.nextGaussian() : 0;
      double rate =
          volumes[state] * Math.exp(wander) * (family == Family.WEEKENDS && t % 7 > 4 ? 0.3 : 1);
      Graph last = t == 0 ? null : graphs.get(t - 1);
      graphs.add(
          Samples.graph(
              VERTICES,
              false,
              (i, j) -> {
                double chance = rate * (groups[state][i] == groups[state][j] ? 0.3 : 0.05);
                return last == null ? chance : kept * last.weight(i, j) + (1 - kept) * chance;
              },
              random));
    }
    return new NetworkSeries(Timeline.steps(graphs.size()), graphs);
  }
}
