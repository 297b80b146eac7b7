package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalTest {
  @TempDir Path folder;

  private Path study(String... behaviours) throws IOException, URISyntaxException {
    Path script = folder.resolve("script.txt");
    if (!Files.exists(script)) {
      Files.writeString(script, "first");
    }
    String program =
        "'%s', -cp, '%s', %s"
            .formatted(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                Path.of(
                    FakeProgram.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
                FakeProgram.class.getName());
    return Files.writeString(
        folder.resolve("study.yaml"),
        "replicates: 6\nmodel: 'random-walk:vertices=30'\nmethods:\n"
            + Arrays.stream(behaviours)
                .map(
                    how ->
                        "  %s: {localizer: {name: external, timeout: %s, command: [%s, %s, script.txt]}}\n"
                            .formatted(how, how.equals("hang") ? 1.5 : 60, program, how))
                .collect(Collectors.joining()));
  }

  private List<Long> children() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".pid"))
          .map(name -> Long.parseLong(name.replace(".pid", "")))
          .toList();
    }
  }

  private Run run(Path study, String out, String flags) {
    return Run.of("study {} --out {} --no-report " + flags, study, folder.resolve(out));
  }

  @Test
  void nothingRunsUnasked() throws Exception {
    run(study("well"), "out", "--threads 1").refused("script.txt", "--allow-external");
    assertThat(Run.of("study {} --case 1/0/well", study("well")).err())
        .contains("--allow-external");
    Run.of(
            "analyze {} --localizer external:command=[true]",
            Run.ROOT.resolve("examples/random-walk.csv"))
        .refused("only in a study");
    assertThat(children()).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void oneChildServesAllSeriesUntilItsScriptChanges() throws Exception {
    run(study("well"), "out", "--allow-external --threads 1").succeeded();
    run(study("well"), "out", "--allow-external --threads 1").succeeded();
    assertThat(children()).hasSize(1);
    Files.writeString(folder.resolve("script.txt"), "second");
    run(study("well"), "out", "--allow-external --threads 1").succeeded();
    assertThat(children()).hasSize(2);
  }

  @Test
  void logLinesAreNoReplies() throws Exception {
    run(study("well", "chatty", "ids"), "out", "--allow-external --threads 1").succeeded();
    List<String> rows = Files.readAllLines(folder.resolve("out/replicates.csv"));
    Function<String, List<String>> of =
        method ->
            rows.stream()
                .filter(row -> row.contains(method))
                .map(row -> row.replace(method, ""))
                .toList();
    assertThat(of.apply("well"))
        .isNotEmpty()
        .isEqualTo(of.apply("chatty"))
        .isEqualTo(of.apply("ids"));
  }

  @Test
  void aProgramThatRepliesTwiceFailsTheRun() throws Exception {
    Run run = run(study("twice"), "out", "--allow-external --threads 1");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("replied twice", "other series");
  }

  @Test
  void aStatisticMayBeMissingOrInfinite() throws Exception {
    Path study = study("well");
    Files.writeString(study, Files.readString(study).replace("localizer", "test"));
    assertThat(run(study, "out", "--allow-external").succeeded().out())
        .containsPattern("rejection +1\\b");
  }

  @Test
  void aDissimilarityCanBeAStage() throws Exception {
    Path study = study("well");
    Files.writeString(study, Files.readString(study).replace("localizer", "dissimilarity"));
    assertThat(run(study, "out", "--allow-external").succeeded().out())
        .containsPattern("mse +0\\s");
  }

  @Test
  void failuresAreTheirReplicatesAloneAndLeaveNoChild() throws Exception {
    Path study = study("crash", "hang", "garbled", "outside");
    run(study, "one", "--allow-external --threads 1").succeeded();
    run(study, "two", "--allow-external --threads 2").succeeded();
    assertThat(folder.resolve("one/replicates.csv"))
        .hasSameBinaryContentAs(folder.resolve("two/replicates.csv"))
        .content()
        .contains(
            "ended with status 3; its last lines: working",
            "timeout of 1.5 s; its last lines: working",
            "it is not JSON",
            "from 0 to 15");
    assertThat(children()).isNotEmpty().allMatch(pid -> ProcessHandle.of(pid).isEmpty());
  }
}
