package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeTest {
  @TempDir Path folder;

  @Test
  void namesOddSnapshotsAndTheirVertices() throws IOException {
    JsonNode result =
        Run.of(
                "analyze {} --localizer locality-scan:changes=1 --json",
                Run.ROOT.resolve("examples/team-mail.csv"))
            .json();
    assertThat(result.at("/events/0/time").asText()).isEqualTo("2024-02-06");
    assertThat(result.get("finding").asText()).contains("Odd snapshots: 2024-02-06");
    assertThat(result.at("/namedVertices/0").asText()).matches("(sales|dev|ops)\\d+");
  }

  @Test
  void findsTheChangeOfTheExampleAndSaysWhatItChose() {
    assertThat(Run.of("analyze {}", Run.EXAMPLE).succeeded().out())
        .contains("changepoint is at time 6", "embedding ase, which chose dimension=1", "o curve");
  }

  @Test
  void findsTheChangeOfWhatItSimulates() throws IOException {
    Path edges = folder.resolve("edges.csv");
    assertThat(
            Run.of(
                    "simulate --model random-walk:vertices=300,p=0.8,q=0.1,changeAt=0.25 --seed 3"
                        + " --out {}",
                    edges)
                .succeeded()
                .err())
        .contains("time 4");
    assertThat(Run.of("analyze {} --json", edges).json().at("/changepoints/0").toString())
        .isEqualTo("{\"time\":4,\"index\":3}");
    Run.of("simulate --model random-walk --out {}", edges).refused("exists already", "--force");
  }

  @Test
  void hasNoKeyForAStageThatDidNotRun() throws IOException {
    JsonNode result =
        Run.of("analyze {} --json --dissimilarity frobenius --embedding ase", Run.EXAMPLE).json();
    assertThat(result.get("method").fieldNames())
        .toIterable()
        .containsExactly("dissimilarity", "reducer", "localizer");
    assertThat(result.has("test")).isFalse();
    assertThat(result.get("warnings").toString()).contains("ase did not run");
  }

  @Test
  void savesWhatItPrintsAndReplacesNothingUnasked() throws IOException {
    String printed = Run.of("analyze {} --json --out {}", Run.EXAMPLE, folder).succeeded().out();
    Run.of("analyze {} --reducer cmds --out {}", Run.EXAMPLE, folder).refused("exists already");
    assertThat(folder.resolve("result.json")).hasContent(printed);
    Run.of("analyze {} --reducer cmds --force --out {}", Run.EXAMPLE, folder).succeeded();
    assertThat(Files.readString(folder.resolve("result.json"))).contains("\"cmds\"");
  }

  @Test
  void saysThatAFlatCurveHasNoChange() throws IOException {
    Path same =
        Files.writeString(
            folder.resolve("same.csv"),
            "time,source,target\n1,a,b\n1,c,d\n2,a,b\n2,c,d\n3,c,d\n3,b,a\n");
    assertThat(Run.of("analyze {}", same).succeeded().out()).contains("no change to localize");
    assertThat(Run.of("analyze {} --json", same).json().get("changepoints")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--embedding ase:dimension=500 | dimension 500 is impossible",
        "--embedding ase:dimension=0 | dimension must be at least 1",
        "--reducer isomap:dimension=12 | at most 11",
        "--localizer lnif | did you mean 'linf'",
        "--embedding ase:dimensoin=2 | did you mean 'dimension'",
        "--embedding cmds | of the kind reducer",
        "--threads 0 | threads must be",
        "--embeding ase | --embedding"
      })
  void refusesBadOptions(String options, String message) {
    Run.of("analyze {} " + options, Run.EXAMPLE).refused(message);
  }

  @Test
  void refusesBadFiles() throws IOException {
    Run.of("analyze {}", folder.resolve("absent.csv")).refused("absent.csv");
    Run.of(
            "analyze {}",
            Files.writeString(folder.resolve("short.csv"), "time,source,target\n1,a,b\n2,a,c\n"))
        .refused("at least 3 snapshots");
    Run.of(
            "analyze {}",
            Files.writeString(
                folder.resolve("torn.csv"), "time,source,target\n1,a,b\n2,a,c\nsoon,a,c\n"))
        .refused("torn.csv, line 4");
  }

  @Test
  void readsStandardInput() throws IOException, InterruptedException {
    Process process = Run.start(List.of(), "analyze -");
    try (OutputStream in = process.getOutputStream()) {
      Files.copy(Path.of(Run.EXAMPLE), in);
    }
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("changepoint is at time 6");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void listsPluginsWithTheirDefaults() throws IOException {
    assertThat(Run.of("plugins").succeeded().out()).contains("random-walk", "smile-isomap");
    assertThat(Run.of("plugins ase --json").json().at("/0/parameters/0/default").asText())
        .isEqualTo("auto");
    Run.of("plugins isomp").refused("did you mean 'isomap'");
  }

  @Test
  void savesTheNumbersWhereNothingCanBeDrawn() throws IOException, InterruptedException {
    Process process =
        Run.start(
            List.of("--limit-modules", "java.base,java.xml,java.logging,java.sql,jdk.unsupported"),
            "analyze {} --out {}",
            Run.EXAMPLE,
            folder.resolve("out"));
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("figures could not be drawn");
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("out").toFile().list())
        .contains("result.json", "curve.csv", "vertices.csv");
    assertThat(Files.readString(folder.resolve("out/report.html")))
        .contains("changepoint is at time 6");
  }

  @Test
  void reportRefusesAFolderWithoutAResult() {
    Run.of("report {}", folder).refused("holds neither");
  }
}
