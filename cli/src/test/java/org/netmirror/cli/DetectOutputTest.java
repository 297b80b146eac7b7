package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.internal.words.Dialect;
import org.netmirror.report.PlantedRing;

/** What {@code detect} shows of a survey. */
class DetectOutputTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private JsonNode details(DetectionResult result) throws IOException {
    result.save(folder, false);
    return JSON.readTree(folder.resolve("details.json").toFile());
  }

  @Test
  void theJsonHasTransitionsEpisodesAndPeriods() throws IOException {
    JsonNode result = JSON.readTree(PlantedRing.detect(2, 500).toJson());
    assertThat(result.at("/changepoints/0/transition"))
        .hasToString("{\"from\":18,\"to\":23,\"fromIndex\":17,\"toIndex\":22}");
    assertThat(result.get("episodes"))
        .hasToString("[{\"from\":21,\"to\":30,\"fromIndex\":20,\"toIndex\":29}]");
    assertThat(result.get("periods")).hasToString("[3,12]");
  }

  @Test
  void theTerminalShowsThemAndCountsWhatItLeavesOut() {
    assertThat(
            DetectionSummary.of(PlantedRing.detect(45, 500), Dialect.SHELL).replaceAll("\\s+", " "))
        .contains(
            "Jump in 45 vertices after time 20",
            "over 5 snapshots, from 18 to 23",
            "ring<b>39, and 5 more",
            "Episode 21 to 30 (10 snapshots)",
            "every 3 snapshots",
            "every 12 snapshots");
  }

  @Test
  void theReportNamesAllVerticesAndDrawsTheClearest() {
    PlantedRing.detect(45, 500).save(folder, false);
    Run.of("report {}", folder).succeeded();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(
            "The jump in 45 vertices after 20",
            "over 5 snapshots, from 18 to 23",
            "starts an episode that lasts until 30",
            "every 3 and every 12 snapshots",
            "ring&lt;b&gt;44",
            "The clearest 30 of the 45",
            "id=\"distances\"",
            "id=\"ties-after\"")
        .doesNotContain("<b>", "id=\"before\"", "could not be drawn");
  }

  @Test
  void theSavedTiesAndActivityAreThePlantedOnes() throws IOException {
    JsonNode saved = details(PlantedRing.detect(1, 500)).at("/findings/0/neighbourhood");
    assertThat(saved.get("vertices").valueStream().skip(1).map(JsonNode::asText))
        .map(name -> name.replaceAll(".*/", ""))
        .containsExactly("100", "102", "101", "103", "104");
    assertThat(Run.numbers(saved.at("/before/0"))).containsExactly(0, 1, 1, 1, 0, 0);
    assertThat(Run.numbers(saved.at("/after/0"))).containsExactly(0, 0, 1, 0, 1, 1);
    assertThat(Run.numbers(saved.at("/degrees/0"))).hasSize(40).containsOnly(3);
  }

  @Test
  void theSavedDistancesAreTheSurveys() throws IOException {
    DetectionResult result = PlantedRing.detect(5, 500);
    DissimilarityMatrix distances = result.survey().distances().orElseThrow();
    JsonNode details = details(result);
    assertThat(details.at("/distances/lastIndices/39").asInt()).isEqualTo(39);
    assertThat(details.at("/distances/lower/30/4").asDouble())
        .isCloseTo(distances.get(4, 30), within(0.001));
    assertThat(Run.numbers(details.at("/findings/0/neighbourhood/among")))
        .startsWith(0, 0)
        .endsWith(5, 5);
  }
}
