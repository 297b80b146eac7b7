package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that take methods from a study, and add series to it. */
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

  private Run run(String yaml, String out, String flags, Object... values) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), yaml);
    return Run.of(
        "study {} --out {} --no-report" + flags,
        Stream.concat(Stream.of(study, folder.resolve(out)), Stream.of(values)).toArray());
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
    run(STUDY, "full", "").succeeded();
    run(STUDY, "out", " --only c").succeeded();
    assertRowsOfFull("out", "c");
    assertThat(run(STUDY, "out", " --only a").succeeded().err()).contains("earlier results of c");
    assertRowsOfFull("out", "a|c");
    assertThat(run(STUDY, "out", "").succeeded().err())
        .contains("Running b")
        .doesNotContain("Running a", "Running c");
    run(STUDY, "out", " --only b,c").succeeded();
    assertRowsOfFull("out", "a|b|c");
    assertThat(folder.resolve("out/replaced")).doesNotExist();
  }

  @Test
  void resultsThatNoLongerFitTheTablesAreSetAsideAndComeBack() throws IOException {
    run(STUDY, "full", " --replicates 6").succeeded();
    run(STUDY, "out", "").succeeded();
    run(STUDY, "out", " --only a --replicates 6").succeeded();
    assertRowsOfFull("out", "a");
    assertThat(folder.resolve("out/replaced/1/summary.csv")).content().contains(",b,");
    assertThat(run(STUDY, "out", " --replicates 6").succeeded().err())
        .contains("Running b on 4 series");
    assertRowsOfFull("out", "a|b|c");
  }

  @Test
  void shardsRememberTheChoice() throws IOException {
    run(STUDY, "full", "").succeeded();
    run(STUDY, "1", " --only b --shard 1/2").succeeded();
    run(STUDY, "2", " --only b --shard 2/2").succeeded();
    Run.of("merge {} {} --out {}", folder.resolve("1"), folder.resolve("2"), folder.resolve("out"))
        .succeeded();
    assertRowsOfFull("out", "b");
  }

  @Test
  void anUnknownMethodIsRefusedWithTheList() throws IOException {
    run(STUDY, "out", " --only a,nope").refused("--only", "'nope'", "a, b, c");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void anAddedSeriesIsReadFromTheWorkingFolderWithItsFlagsAndSurvivesAMerge() throws IOException {
    StringBuilder rows = new StringBuilder("time,source,target,kind\nsoon,a,b,\"x,y\"\n");
    for (int t = 1; t <= 10; t++) {
      for (int k = 0; k < 40; k++) {
        rows.append(
            t + ",a,v" + k + (k < (t < 6 ? 4 + t % 2 : 38 + t % 2) ? ",\"x,y\"\n" : ",z\n"));
      }
    }
    Path file = Files.writeString(folder.resolve("mine.csv"), rows);
    String mine =
        "mine: {input: '"
            + Path.of("").toAbsolutePath().relativize(file)
            + "', changes: [6], where: {kind: 'x,y'}";
    String study = "methods: {c: {localizer: segments}}";
    run(study, "1", " --data {}", mine + "}").refused("line 2", "--skip-bad-rows", "flag: true");
    mine += ", skip-bad-rows: true}";
    run(study, "1", " --shard 1/2 --data {}", mine).succeeded();
    run(study, "2", " --shard 2/2 --data {}", mine).succeeded();
    Run merge =
        Run.of(
            "merge {} {} --out {}",
            folder.resolve("1"),
            folder.resolve("2"),
            folder.resolve("out"));
    assertThat(merge.succeeded().err()).contains("mine: passed over 1 row").doesNotContain("--where");
    assertThat(folder.resolve("out/replicates.csv")).content().contains("mine,0,c,5,");
    run(study, "3", " --data {} --data {}", mine, mine).refused("of this name already");
  }
}
