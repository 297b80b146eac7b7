package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What release 1.0.0 stored must open in every later one. Never regenerate these fixtures; add a
 * folder for each new format version.
 */
class StoredFormatTest {
  private static final Path STORED = Run.ROOT.resolve("cli/src/test/format-1");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    for (File file : STORED.resolve(name).toFile().listFiles()) {
      Files.copy(file.toPath(), folder.resolve(file.getName()));
    }
    return folder;
  }

  /** Scores within [0, 1] have had their intervals corrected; all else is as it was. */
  private void assertSameSummary() throws IOException {
    UnaryOperator<String> kept =
        line -> line.replaceFirst("(,(?:exact|rejection|coverage),[^,]*),[^,]*,[^,]*", "$1");
    assertThat(Files.readAllLines(folder.resolve("summary.csv")).stream().map(kept))
        .containsExactlyElementsOf(
            Files.readAllLines(STORED.resolve("study/summary.csv")).stream().map(kept).toList());
  }

  @Test
  void anAnalysisGetsItsReport() throws IOException {
    Run.of("report {}", copy("analysis")).succeeded();
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "The changepoint is at time 6",
            "Who changed",
            "id=\"dissimilarities\"",
            "id=\"control-chart\"");
  }

  @Test
  void aStudyGetsItsReport() throws IOException {
    Run.of("report {}", copy("study")).succeeded();
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("id=\"mse-by-q\"", "id=\"null\"", "id=\"mirror-1\"");
  }

  @Test
  void aStudyResumesToTheSameTablesAndExtends() throws IOException {
    assertThat(
            Run.of("study {} --no-report --out {}", STORED.resolve("study.yaml"), copy("study"))
                .succeeded()
                .err())
        .contains("Resumed: 27 ", "code behind its results is unknown")
        .doesNotContain("Running");
    assertSameSummary();
    Run.of("study {} --no-report --replicates 6 --out {}", STORED.resolve("study.yaml"), folder)
        .succeeded();
    assertThat(Files.readAllLines(folder.resolve("replicates.csv")))
        .containsSubsequence(Files.readAllLines(STORED.resolve("study/replicates.csv")));
  }

  @Test
  void aStudyKeepsItsOwnValuesWhenAMethodIsAdded() throws IOException {
    String command = "study {} --no-report --method {} --out {}";
    assertThat(
            Run.of(
                    command,
                    STORED.resolve("study.yaml"),
                    "added: {statistic: density}",
                    copy("study"))
                .succeeded()
                .err()
                .lines()
                .filter(line -> line.startsWith("Running")))
        .containsExactly("Running added on 8 series: the method is new.");
    assertThat(Files.readAllLines(folder.resolve("replicates.csv")))
        .containsSubsequence(Files.readAllLines(STORED.resolve("study/replicates.csv")));
    assertThat(
            Run.of(command, STORED.resolve("study.yaml"), "added: {statistic: density}", folder)
                .succeeded()
                .err())
        .doesNotContain("unknown");
  }

  @Test
  void aStudyFileGivesTheSameSummaryAfresh() throws IOException {
    Run.of("study {} --no-report --out {}", STORED.resolve("study.yaml"), folder).succeeded();
    assertSameSummary();
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Path result = copy("analysis").resolve("result.json");
    Files.writeString(
        result, Files.readString(result).replace("\"formatVersion\": 1", "\"formatVersion\": 99"));
    Run.of("report {}", folder).refused("newer netmirror");
  }
}
