package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Detection;
import org.netmirror.analysis.Monitoring;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.VertexGroups;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.SeededContext;

/** Every number that {@code detect} and {@code monitor} quote is in the data. */
class QuotedNumbersTest {
  @TempDir Path folder;

  private Set<String> check(NetworkSeries series, String monitor) throws IOException {
    new Detection().run(series).save(folder, true);
    Set<String> met = new QuotedNumbers(series, folder).check().met;
    new Monitoring().method(monitor).run(series).save(folder, true);
    met.addAll(new QuotedNumbers(series, folder).check().met);
    return met;
  }

  @Test
  void inRandomSeries() throws IOException {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < Integer.getInteger("draws", 30); seed++) {
      met.addAll(check(random(seed), seed % 10 == 9 ? "residual-cusum" : "multiview"));
    }
    assertThat(met)
        .contains(
            "amount the volume",
            "pace the volume",
            "share the volume",
            "amount the tie",
            "amount the traffic of groups",
            "share the share of the traffic between teams",
            "vertices fell silent",
            "trend",
            "episode",
            "own size");
  }

  /**
   * Draws any mixture of drift, a cycle, jumps, a kink, a vertex that falls silent, and an odd or
   * empty snapshot.
   */
  private static NetworkSeries random(int seed) {
    RandomGenerator random = new SeededContext(seed).random(0);
    int n = random.nextInt(20, 45);
    int m = random.nextInt(45, 75);
    boolean directed = random.nextBoolean();
    boolean weighted = random.nextBoolean();
    double negative = weighted && random.nextInt(3) == 0 ? 0.3 : 0;
    double density = random.nextInt(5) == 0 ? 0.01 : 0.08;
    double drift = random.nextInt(3) == 0 ? 0.03 : 0;
    double weekend = random.nextInt(4) == 0 ? 0.3 : 1;
    int[] at = random.ints(5, 24, 3 * m / 2).toArray();
    int[] lasts = random.ints(2, 5, m).toArray();
    double factor = random.nextBoolean() ? 0.4 : 2;
    double odd = random.nextBoolean() ? 0 : 3;
    List<Graph> graphs = new ArrayList<>();
    for (int t = 0; t < m; t++) {
      double rate =
          density
              * (1 + drift * t + 0.08 * Math.max(0, t - at[0]))
              * (t % 7 > 4 ? weekend : 1)
              * (t >= at[1] && t < at[1] + lasts[0] ? factor : 1)
              * (t == at[2] ? odd : 1);
      int teams = t >= at[3] && t < at[3] + lasts[1] ? 2 : 3;
      GraphBuilder graph = new GraphBuilder(n, directed, weighted);
      for (int i = t >= at[4] ? 1 : 0; i < n; i++) {
        for (int j = directed ? t >= at[4] ? 1 : 0 : i; j < n; j++) {
          if (random.nextDouble() < rate * (i % teams == j % teams ? 3 : 0.6)) {
            graph.add(i, j, (random.nextDouble() < negative ? -1 : 1) * random.nextExponential());
          }
        }
      }
      graphs.add(graph.build());
    }
    NetworkSeries series = new NetworkSeries(Timeline.steps(m), graphs);
    return seed % 2 == 0
        ? series
        : series
            .withLabels(IntStream.range(0, n).mapToObj(i -> "desk " + i).toList())
            .withGroups(
                new VertexGroups(
                    "team", IntStream.range(0, n).mapToObj(i -> "T" + i % 3).toList()));
  }

  @TestFactory
  Stream<DynamicTest> inTheLabelledSeries() throws IOException {
    Path labelled = Run.shared("data/labelled");
    return new ObjectMapper()
        .readTree(labelled.resolve("labels.json").toFile())
        .propertyStream()
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.getKey(), () -> check(read(labelled, entry.getValue()), "multiview")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"exchanged", "planted"})
  void whereTwoJumpsShareATime(String change) throws IOException {
    Path file = Run.shared("data/labelled/ansett-" + change + ".csv.gz");

    assertThat(check(SeriesReader.of(file).weighted(true).read().series(), "multiview"))
        .isNotEmpty();
  }

  private static NetworkSeries read(Path labelled, JsonNode entry) {
    SeriesReader reader = SeriesReader.of(labelled.resolve(entry.get("file").asText())).bin("auto");
    List<String> flags = entry.get("flags").valueStream().map(JsonNode::asText).toList();
    for (int k = 0; k < flags.size(); k++) {
      if (flags.get(k).startsWith("--")) {
        boolean valued = k + 1 < flags.size() && !flags.get(k + 1).startsWith("--");
        reader.option(flags.get(k).substring(2), List.of(valued ? flags.get(k + 1) : "true"));
      }
    }
    return reader.read().series();
  }
}
