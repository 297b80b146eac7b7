package org.netmirror.study;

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
  private static final Path STORED = StudyRun.ROOT.resolve("core/src/test/format-1");

  @TempDir Path folder;

  private static Study study() {
    return Study.read(STORED.resolve("study.yaml"));
  }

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
  void aStudyResumesToTheSameTablesAndExtends() throws IOException {
    StudyRun run = StudyRun.of(study(), copy("study"));
    assertThat(run.result().resumed()).isEqualTo(27);
    assertThat(run.said()).contains("code behind its results is unknown").doesNotContain("Running");
    assertSameSummary();
    StudyRun.of(study().replicates(6), folder);
    assertThat(Files.readAllLines(folder.resolve("replicates.csv")))
        .containsSubsequence(Files.readAllLines(STORED.resolve("study/replicates.csv")));
  }

  @Test
  void aStudyKeepsItsOwnValuesWhenAMethodIsAdded() throws IOException {
    Study study = study().addMethod("added: {statistic: density}");
    assertThat(StudyRun.of(study, copy("study")).reasons())
        .containsExactly("Running added on 8 series: the method is new.");
    assertThat(Files.readAllLines(folder.resolve("replicates.csv")))
        .containsSubsequence(Files.readAllLines(STORED.resolve("study/replicates.csv")));
    assertThat(StudyRun.of(study, folder).said()).doesNotContain("unknown");
  }

  @Test
  void aStudyFileGivesTheSameSummaryAfresh() throws IOException {
    StudyRun.of(study(), folder);
    assertSameSummary();
  }
}
