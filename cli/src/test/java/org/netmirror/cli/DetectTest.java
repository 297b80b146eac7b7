package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Detection;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.contract.Samples;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;

class DetectTest {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/team-mail.csv");

  @TempDir Path folder;

  @Test
  void theExampleShowsItsJumpItsKinkAndItsOddDay() throws IOException {
    assertThat(EXAMPLE).hasContent(TeamMail.csv());
    JsonNode result = Run.of("detect {} --json --threads 1", EXAMPLE).json();
    assertThat(result.get("changepoints").findValuesAsText("kind")).containsExactly("jump", "kink");
    assertThat(result.at("/changepoints/0/time").asText()).isEqualTo("2024-01-21");
    assertThat(result.at("/changepoints/0/changedPartners").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder("sales1", "sales2", "sales3", "sales4", "sales5");
    assertThat(result.at("/changepoints/1/index").asInt()).isCloseTo(45, within(2));
    assertThat(result.get("events").findValuesAsText("time")).containsExactly("2024-02-06");
    assertThat(result.get("scores")).hasSize(70);
    assertThat(Run.of("detect {} --json --threads 2", EXAMPLE).json().get("changepoints"))
        .isEqualTo(result.get("changepoints"));
  }

  @Test
  void withoutAChangeTheRegimesAreADescription() throws IOException {
    Run.of(
            "simulate --model office:vertices=60,snapshots=42,level=0.03 --out {}",
            folder.resolve("calm.csv"))
        .succeeded();
    Run run =
        Run.of(
                "detect {} --level 0.001 --regimes 3 --out {}",
                folder.resolve("calm.csv"),
                folder.resolve("out"))
            .succeeded();
    assertThat(run.out())
        .contains("No significant lasting change", "only a description", "every 7 snapshots");
    assertThat(Files.readString(folder.resolve("out/report.html")).split("description only", -1))
        .hasSize(3);
    Run.of("detect {} --out {}", EXAMPLE, folder.resolve("out")).refused("--force");
    Run.of("detect {} --period weekly", EXAMPLE).refused("auto, none or a number");
    Run.of("detect {} --view dmv", EXAMPLE).refused("dmv does not fit here");
  }

  @ParameterizedTest
  @ValueSource(strings = {"parting", "wandering:q=0.15", "wandering:p=0.15,q=0.05"})
  void aChangeOfPaceInTheStructureIsAKink(String model) {
    List<Finding> changes = new Detection().run(new Analysis().simulate(model)).survey().changes();
    assertThat(changes).extracting(Finding::kind).containsExactly(Finding.Kind.KINK);
    assertThat(changes.get(0).index()).isCloseTo(19, within(3));
  }

  @Test
  void anAddedViewJoinsTheUsualOnes() throws IOException {
    JsonNode result = Run.of("detect {} --add-view jaccard --json", EXAMPLE).json();
    assertThat(result.at("/method/localizer/views").findValuesAsText("name"))
        .startsWith("volume")
        .endsWith("jaccard");
    assertThat(result.at("/changepoints/0/views").valueStream().map(JsonNode::asText))
        .contains("jaccard", "groups");
  }

  @Test
  void aNameWithASemicolonStaysInItsClause() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("names.csv"), TeamMail.csv().replaceAll("(sales\\d+)", "\"$1; UK\""));
    assertThat(Run.of("detect {}", file).succeeded().out()).contains("; UK").doesNotContain("- UK");
  }

  @Test
  void everyChangeHasItsVerticesAndEveryMoverIsNamed() throws IOException {
    RandomGenerator random = new SplittableRandom(1);
    NetworkSeries series =
        Samples.series(
            IntStream.range(0, 150)
                .mapToObj(
                    t ->
                        Samples.graph(
                            60,
                            false,
                            (i, j) ->
                                (i >> (t / 10 % 3) & 1) == (j >> (t / 10 % 3) & 1) ? 0.8 : 0.02,
                            random))
                .toArray(Graph[]::new));
    DetectionResult result = new Detection().period(1).run(series);
    result.save(folder, false);
    assertThat(result.survey().changes()).hasSize(14);
    assertThat(Files.readAllLines(folder.resolve("vertices.csv"))).hasSize(1 + 14 * 60);
    assertThat(new ObjectMapper().readTree(result.toJson()).at("/changepoints/0/changedPartners"))
        .hasSize(60);
  }

  @Test
  void aCumulativeSeriesIsDoubted() throws IOException {
    Path file =
        Files.write(
            folder.resolve("growing.csv"),
            Stream.concat(
                    Stream.of("start,end,from,to"),
                    IntStream.range(0, 60).mapToObj(k -> k / 5 + ",,a" + k % 7 + ",b" + k % 11))
                .toList());
    assertThat(Run.of("detect {}", file).succeeded().err()).contains("looks cumulative");
    assertThat(Run.of("detect {}", EXAMPLE).succeeded().err()).doesNotContain("cumulative");
  }

  @Test
  void rawTimestampsGetAWidthThatIsNamed() throws IOException {
    RandomGenerator random = new SplittableRandom(1);
    Path log =
        Files.write(
            folder.resolve("log.csv"),
            Stream.concat(
                    Stream.of("time,from,to"),
                    IntStream.range(0, 9000)
                        .mapToObj(
                            k ->
                                Instant.ofEpochSecond(
                                        1_704_067_200L
                                            + 86_400L * (k < 6000 ? k / 200 : 30 + (k - 6000) / 100)
                                            + random.nextInt(86_400))
                                    + ",<b>"
                                    + random.nextInt(50)
                                    + ",<b>"
                                    + random.nextInt(50)))
                .toList());
    assertThat(
            Run.of("detect {} --weighted --out {}", log, folder.resolve("out")).succeeded().out())
        .contains("--bin 1d was chosen", "Jump after 2024-01-30", "the volume fell by 50%");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource({
    "office:change=regroup, changed partners",
    "office:change=level, the volume rose by",
    "office:change=churn, the share of edges that last a step fell from"
  })
  void saysWhatChanged(String model, String words) {
    DetectionResult result = new Detection().run(new Analysis().simulate(model));
    assertThat(result.survey().changes()).extracting(Finding::index).containsExactly(49);
    assertThat(result.describe(result.survey().changes().get(0))).contains(words);
  }

  @Test
  void theDocumentedChangesOfRealSeriesAreFound() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.yaml"),
            OpenBenchTest.documented()
                + "metrics: [recall]\nmethods: {detect: {localizer: multiview}}");
    Run.of("study {} --no-report --out {}", study, folder.resolve("out")).succeeded();
    assertThat(Files.readString(folder.resolve("out/summary.csv")))
        .contains("flights,detect,recall,1,", "school,detect,recall,1,");
  }

  @Test
  void analyzePointsToItWhereOneKinkFitsBadly() {
    Run.of(
            "simulate --model markov-blocks:vertices=30,snapshots=40 --out {}",
            folder.resolve("many.csv"))
        .succeeded();
    assertThat(
            Run.of("analyze {} --statistic density", folder.resolve("many.csv")).succeeded().err())
        .contains("describes the curve badly", "'netmirror detect'");
  }
}
