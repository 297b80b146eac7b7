package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.netmirror.study.StudyRun.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.Vectors;

class StudyTest {
  static final String STUDY =
      """
      name: small
      seed: 5
      replicates: 12
      model: {name: random-walk, vertices: 60, snapshots: 8, p: 0.8}
      grid:
        q: [0.2, 0.8]
      methods:
        iso: {embedding: "ase:dimension=1", reducer: "isomap:dimension=2"}
        slopes: {embedding: "ase:dimension=1", test: "slope-change:replicates=19"}
      """;

  @TempDir Path folder;

  private Path file(String yaml) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), yaml);
  }

  private StudyRun run(String yaml, String out) throws IOException {
    return run(Study.read(file(yaml)), out);
  }

  private StudyRun run(Study study, String out) {
    return StudyRun.of(study, folder.resolve(out));
  }

  /** Runs a long study in a JVM that can be killed. */
  static final class Victim {
    public static void main(String[] arguments) {
      Study.parse(STUDY).replicates(600).threads(1).run(Path.of(arguments[0]));
    }
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  private void assertSameTables(String a, String b) {
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(folder.resolve(a).resolve(table))
          .hasSameBinaryContentAs(folder.resolve(b).resolve(table));
    }
  }

  @Test
  void givesTheSameBytesOnAnyThreadsAndWhenExtended() throws IOException {
    run(Study.parse(STUDY).threads(1), "one");
    run(Study.parse(STUDY).threads(2).replicates(5), "two");
    // Five replicates of two cells, and a single null for both.
    assertThat(run(Study.parse(STUDY).threads(2), "two").result().resumed()).isEqualTo(29);
    assertSameTables("one", "two");
    assertThat(lines("one/summary.csv").get(0))
        .isEqualTo("q,method,metric,mean,lower,upper,replicates,failures");
    assertThat(lines("one/replicates.csv")).hasSize(1 + 2 * 12 * 2);
  }

  @Test
  void takesAFileAsRWritesIt() throws IOException {
    run(STUDY, "plain");
    run(
        STUDY
            .replace("seed: 5", "seed: 5.0")
            .replace("replicates: 12", "replicates: 1.2e+01")
            .replace("\"ase:dimension=1\"", "{name: ase, dimension: 1.0, augment: yes, ranks: no}"),
        "r");
    assertSameTables("plain", "r");
  }

  @Test
  void summarisesItsReplicates() throws IOException {
    run(STUDY, "out");
    double[] errors =
        lines("out/replicates.csv").stream()
            .map(line -> line.split(",", -1))
            .filter(row -> row[0].equals("0.2") && row[2].equals("iso"))
            .mapToDouble(row -> Math.pow((Integer.parseInt(row[4]) - 4) / 8.0, 2))
            .toArray();
    double mean = Vectors.mean(errors);
    double half =
        1.96 * Math.sqrt(Arrays.stream(errors).map(e -> (e - mean) * (e - mean)).sum() / 11 / 12);
    assertThat(half).isPositive();
    assertThat(
            Arrays.stream(lines("out/summary.csv").get(1).split(","))
                .skip(3)
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {mean, mean - half, mean + half, 12, 0}, within(1e-12));
  }

  @Test
  void addingAMethodOrACellChangesNoOtherRow() throws IOException {
    run(STUDY, "few");
    run(STUDY.replace("[0.2,", "[0.1, 0.20,") + "  a-first: {statistic: modularity}\n", "many");
    assertThat(lines("many/summary.csv")).containsSubsequence(lines("few/summary.csv"));
    assertThat(lines("many/replicates.csv")).containsSubsequence(lines("few/replicates.csv"));
  }

  @Test
  void resumesAfterAKillAndATornJournal() throws IOException, InterruptedException {
    run(Study.parse(STUDY).replicates(600), "whole");
    Path journal = folder.resolve("killed/journal.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                folder.resolve("killed").toString())
            .redirectErrorStream(true)
            .start();
    try {
      while (process.isAlive() && journal.toFile().length() < 3000) {
        Thread.sleep(2);
      }
      assertRefused(
          () -> run(Study.parse(STUDY).replicates(600), "killed"), "in use by another run");
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(folder.resolve("killed/summary.csv")).doesNotExist();
    Files.writeString(
        journal,
        Files.readString(journal).replaceFirst("\"m\":8", "\"m\":9") + "0badc0de 0 599 {\"m\"");
    assertThat(run(Study.parse(STUDY).replicates(600), "killed").result().resumed()).isPositive();
    assertSameTables("whole", "killed");
  }

  @Test
  void refusesAFolderThatItWouldSpoil() throws IOException {
    run(STUDY, "out");
    assertRefused(() -> run(STUDY.replace("seed: 5", "seed: 6"), "out"), "different study");
    assertRefused(() -> run(Study.parse(STUDY).replicates(3), "out"), "would shrink");
    Files.writeString(folder.resolve("summary.csv"), "mine");
    assertRefused(() -> run(STUDY, "."), "holds other results");
  }

  @Test
  void countsFailuresAndGoesOn() throws IOException {
    StudyResult result =
        Study.parse(STUDY + "  broken: {reducer: \"cmds:dimension=9\"}\n")
            .run(folder.resolve("out"));
    assertThat(result.brokenMethods()).containsExactly("broken");
    assertThat(String.join("\n", result.warnings()))
        .contains("broken at 0.2 failed on 12 replicates", "dimension 9 is impossible");
    assertThat(lines("out/summary.csv"))
        .contains("0.2,broken,mse,,,,0,12")
        .anyMatch(line -> line.matches("0.2,iso,mse,.*,12,0"));
    assertThat(lines("out/replicates.csv").get(1)).contains("dimension 9 is impossible");
  }

  @Test
  void variesMethodsOnTheSameGraphs() throws IOException {
    run(STUDY, "plain");
    run(STUDY.replace("methods:", "  reducer.dimension: [3, 2]\nmethods:"), "varied");
    assertThat(lines("varied/summary.csv"))
        .contains(lines("plain/summary.csv").get(1).replace("0.2,iso", "0.2,2,iso"));
  }

  @Test
  void reportsAllErrorsOfAFileWithTheirLinesBeforeAnyWork() throws IOException {
    assertRefused(
        () ->
            run(
                STUDY
                    .replace("seed", "sead")
                    .replace("0.8]", "1.8]")
                    .replace("isomap", "isomp")
                    .replace("12", "many"),
                "out"),
        "line 2: sead",
        "did you mean 'seed'",
        "line 3: replicates",
        "q must be between 0 and 1, not 1.8",
        "line 8: methods.iso",
        "did you mean 'isomap'");
    assertRefused(() -> run(STUDY + "seed: 6\n", "out"), "line 10", "twice");
    assertRefused(() -> run(STUDY + "formatVersion: 2\n", "out"), "newer netmirror");
    assertRefused(() -> run("methods: &a {x: *a}", "out"), "alias");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void everyShippedStudyRuns() throws IOException {
    try (Stream<Path> files = Files.list(StudyRun.ROOT.resolve("studies"))) {
      // That one needs files, and has a test of its own.
      assertThat(files.filter(file -> !file.endsWith("real.yaml")).toList())
          .isNotEmpty()
          .allSatisfy(
              file -> {
                Study study =
                    Study.parse(
                        Files.readString(file).replaceAll("replicates=\\d+", "replicates=19"));
                // The suites with the rivals are slow; all their methods run on the real series.
                if (Files.readString(file).contains("  kernel: {")) {
                  study.only(List.of("kernel"));
                } else if (file.endsWith("monitoring.yaml")) {
                  study.only(List.of("ewma-3"));
                }
                assertThat(study.replicates(1).run(folder.resolve(file.getFileName())).warnings())
                    .isEmpty();
              });
    }
  }
}
