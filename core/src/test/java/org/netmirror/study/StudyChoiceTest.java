package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netmirror.study.StudyRun.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study of which only some methods are run. */
class StudyChoiceTest {
  private static final String STUDY =
      """
      replicates: 4
      model: {name: random-walk, vertices: 30, snapshots: 10}
      grid: {vertices: [30, 40]}
      methods:
        a: {localizer: linf}
        b: {localizer: cusum}
        c: {localizer: segments}
      """;

  @TempDir Path folder;

  private static Study only(String... methods) {
    return Study.parse(STUDY).only(List.of(methods));
  }

  private StudyRun run(Study study, String out) {
    return StudyRun.of(study, folder.resolve(out));
  }

  private void assertRowsOfFull(String out, String methods) throws IOException {
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(Files.readAllLines(folder.resolve(out).resolve(table)))
          .isEqualTo(
              Files.readAllLines(folder.resolve("full").resolve(table)).stream()
                  .filter(row -> row.matches(".*,(method|" + methods + "),.*"))
                  .toList());
    }
  }

  @Test
  void onlyGivesTheRowsOfTheFullStudyAndKeepsThoseOfOthers() throws IOException {
    run(Study.parse(STUDY), "full");
    run(only("c"), "out");
    assertRowsOfFull("out", "c");
    assertThat(run(only("a"), "out").said()).contains("earlier results of c");
    assertRowsOfFull("out", "a|c");
    assertThat(run(Study.parse(STUDY), "out").said())
        .contains("Running b")
        .doesNotContain("Running a", "Running c");
    run(only("b", "c"), "out");
    assertRowsOfFull("out", "a|b|c");
    assertThat(folder.resolve("out/replaced")).doesNotExist();
  }

  @Test
  void resultsThatNoLongerFitTheTablesAreSetAsideAndComeBack() throws IOException {
    run(Study.parse(STUDY).replicates(6), "full");
    run(Study.parse(STUDY), "out");
    run(only("a").replicates(6), "out");
    assertRowsOfFull("out", "a");
    assertThat(folder.resolve("out/replaced/1/summary.csv")).content().contains(",b,");
    assertThat(run(Study.parse(STUDY).replicates(6), "out").said())
        .contains("Running b on 4 series");
    assertRowsOfFull("out", "a|b|c");
  }

  @Test
  void shardsRememberTheChoice() throws IOException {
    run(Study.parse(STUDY), "full");
    run(only("b").shard(1, 2), "1");
    run(only("b").shard(2, 2), "2");
    StudyRun.of(
        StudyMerge.of(List.of(folder.resolve("1"), folder.resolve("2"))), folder.resolve("out"));
    assertRowsOfFull("out", "b");
  }

  @Test
  void anUnknownMethodIsRefusedWithTheList() throws IOException {
    assertRefused(() -> run(only("a", "nope"), "out"), "--only", "'nope'", "a, b, c");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
