package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.analysis.Detection;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.SeededContext;

/** What the commands say of a change beyond its date. */
class ExplanationTest {
  private static final Path MAIL = Run.ROOT.resolve("examples/team-mail.csv");
  private static final Path MEMBERS = Run.ROOT.resolve("examples/team-members.csv");

  @TempDir Path folder;

  @Test
  void groupsAndLabelsAreInTheSentencesAndFiguresAndIdsInTheTables() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("members.csv"),
            Files.readString(MEMBERS)
                .replaceAll("(?m)^(\\w+),.*$", "$0,<b>$1")
                .replace("<b>id", "shown"));
    JsonNode jump =
        Run.of(
                "detect {} --vertex-data {} --group team --label shown --json --out {}",
                MAIL,
                table,
                folder)
            .json()
            .at("/changepoints/0");

    assertThat(jump.get("description").asText())
        .contains(
            "the share of the traffic between teams rose",
            "between dev and sales rose",
            "<b>sales1 (sales)");
    assertThat(jump.get("groups").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder("dev", "sales");
    List<String> named = jump.get("vertices").valueStream().map(JsonNode::asText).toList();
    assertThat(named).containsExactlyInAnyOrder("sales1", "sales2", "sales3", "sales4", "sales5");
    assertThat(Files.readAllLines(folder.resolve("vertices.csv")).subList(1, 6))
        .zipSatisfy(
            named,
            (row, id) -> assertThat(row).startsWith(id + ",").endsWith(",<b>" + id + ",sales"));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("id=\"groups-after\"")
        .doesNotContain("<b>", "could not be drawn");
    assertThat(folder.resolve("figures/before.svg")).content().contains("&lt;b&gt;ops7");
  }

  @Test
  void aFileOfTheUsersWithATablesNameIsKept() throws IOException {
    Path edges = Files.copy(MAIL, folder.resolve("edges.csv"));
    Path groups = Files.copy(MEMBERS, folder.resolve("groups.csv"));

    for (String command : List.of("detect", "detect --force", "monitor --force")) {
      Run run =
          Run.of(
                  command + " {} --vertex-data {} --group team --no-report --out {}",
                  edges,
                  groups,
                  folder)
              .succeeded();
      assertThat(run.err()).contains("netmirror-edges.csv", "netmirror-groups.csv");
    }
    assertThat(folder.resolve("regimes.csv")).doesNotExist();
    Run.of("analyze {} --force --no-report --out {}", edges, folder).succeeded();

    assertThat(edges).hasSameBinaryContentAs(MAIL);
    assertThat(groups).hasSameBinaryContentAs(MEMBERS);
    assertThat(folder.resolve("netmirror-edges.csv")).doesNotExist();
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    String steering = "\u001b[2J\u009b\u0007\u202e";
    Path mail =
        Files.writeString(
            folder.resolve("mail.csv"), Files.readString(MAIL).replace("sales", "s" + steering));
    Path table =
        Files.writeString(
            folder.resolve("who.csv"),
            Files.readString(MEMBERS)
                    .replace("sales", "s" + steering)
                    .replace(",dev", ",\"d\nAlarm\"")
                + steering
                + ",x\n");

    for (String command :
        List.of("detect", "detect --json", "monitor", "monitor --json", "inspect", "analyze")) {
      Run run = Run.of(command + " {} --vertex-data {} --group team", mail, table).succeeded();
      assertThat(run.out() + run.err())
          .doesNotContainPattern("[\\p{Cc}\u202e&&[^\n]]")
          .doesNotContain("\nAlarm\n", "d\nAlarm");
    }
    assertThat(Run.of("detect {} --json", mail).json().at("/changepoints/0/vertices/0").asText())
        .contains(steering);
  }

  @Test
  void theReportsLineBreaksAtAGap() throws IOException {
    Path gapped =
        Files.write(
            folder.resolve("gap.csv"),
            Files.readAllLines(MAIL).stream().filter(row -> !row.startsWith("2024-01-1")).toList());

    assertThat(strokesOfTheVolume(MAIL)).isEqualTo(1);
    assertThat(strokesOfTheVolume(gapped)).isEqualTo(2);
  }

  private long strokesOfTheVolume(Path input) throws IOException {
    Run.of("detect {} --force --out {}", input, folder.resolve("out")).succeeded();
    String longest =
        Pattern.compile(" d=.([^'\"]*)")
            .matcher(Files.readString(folder.resolve("out/figures/timeline.svg")))
            .results()
            .map(path -> path.group(1))
            .filter(path -> !path.contains("Z"))
            .max(Comparator.comparingInt(String::length))
            .orElseThrow();
    return longest.chars().filter(c -> c == 'M').count();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.6, 3})
  void anExactReturnIsCalledOneAndTheChangeExceedsTheUsual(double factor) {
    RandomGenerator random = new SeededContext(1).random(0);
    List<Graph> graphs =
        IntStream.range(0, 70)
            .mapToObj(
                t ->
                    Samples.graph(
                        60,
                        false,
                        (i, j) ->
                            (t >= 20 && t < 50 ? factor : 1) * (i / 20 == j / 20 ? 0.3 : 0.05),
                        random))
            .toList();
    DetectionResult result = new Detection().run(new NetworkSeries(Timeline.steps(70), graphs));

    assertThat(result.describeEpisode(new Span(20, 49)))
        .contains("the ties differ about as much as usual");
    assertThat(result.survey().changes())
        .hasSize(2)
        .allMatch(change -> result.size(change).excess() > 0);
    assertThat(result.describe(result.survey().changes().get(0))).doesNotContain("the tie");
  }

  @Test
  void enronLeadsWithItsCrisis() throws IOException {
    Run run =
        Run.of(
                "detect {} --columns time,source,target --from 1999-01-01",
                Run.shared("data/enron/execs.email.linesnum.txt"))
            .succeeded();

    assertThat(
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d")
                .matcher(run.out())
                .results()
                .findFirst()
                .orElseThrow()
                .group())
        .isBetween("2001-04-01", "2002-03-31");
  }

  @Test
  void theSchoolsClassesMixWithinTheirGradesAtLunch() throws IOException {
    Path school = Run.shared("data/primary-school");
    JsonNode result =
        Run.of(
                "detect {} --columns time,source,target --bin 1800 --vertex-data {} --group class"
                    + " --json",
                school.resolve("primaryschool.csv"),
                school.resolve("classes.csv"))
            .json();

    JsonNode lunch =
        result
            .get("regimes")
            .valueStream()
            .filter(regime -> regime.get("to").asInt() > 45_000)
            .findFirst()
            .orElseThrow();
    assertThat(lunch.get("betweenGroups").asDouble())
        .isGreaterThan(2 * result.at("/regimes/0/betweenGroups").asDouble());
    assertThat(lunch.get("description").asText()).contains("between classes", "1A with 1B");
  }

  @Test
  void anAlarmIsComparedWithTheTimeSinceTheLastOne() throws IOException {
    JsonNode result =
        Run.of("monitor {} --weighted --json", Run.shared("data/labelled/air_domestic.csv.gz"))
            .json();

    assertThat(result.get("alarms"))
        .filteredOn(alarm -> alarm.get("time").asText().equals("2020-11-01"))
        .singleElement()
        .satisfies(
            alarm -> assertThat(alarm.get("description").asText()).startsWith("the volume rose"));
  }

  @Test
  void aCollapseIsNoReturn() throws IOException {
    JsonNode result =
        Run.of("detect {} --weighted --json", Run.shared("data/labelled/air_domestic.csv.gz"))
            .json();

    assertThat(result.get("episodes"))
        .noneMatch(episode -> episode.get("to").asText().equals("2020-03-01"));
  }
}
