package org.netmirror.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.netmirror.spark.LoopbackCluster.JAVA;
import static org.netmirror.spark.LoopbackCluster.ROOT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.contract.PluginJars;
import org.netmirror.internal.text.Provenance;

/** Submits one study with programs, as the manual says, to a master with two workers. */
class StandaloneIT {
  private static final String JAR = ROOT.resolve("spark/target/netmirror-spark.jar").toString();
  private static final String PROBE = "org/netmirror/spark/Probe.class";

  private static Path folder;
  private static boolean python;
  private static final List<List<String>> reports = new ArrayList<>();
  private static final Set<String> listening = new HashSet<>();
  private static List<ProcessHandle> leftOver;

  @BeforeAll
  static void submit(@TempDir Path temporary) throws IOException, InterruptedException {
    folder = temporary.toRealPath();
    python = output("python3", "-c", "import numpy, scipy; print('found')").contains("found");
    writeStudy();
    Path reported = Files.createDirectory(folder.resolve("reports"));
    try (LoopbackCluster cluster =
        new LoopbackCluster(
            folder,
            Map.of(
                "PROBE_REPORTS",
                reported.toString(),
                // An executor starts in a folder under its worker's.
                "JAVA_TOOL_OPTIONS",
                "-Djava.io.tmpdir=. -XX:TieredStopAtLevel=1"))) {
      String master = cluster.start();
      finish(
          cluster,
          cluster.java(
              "driver",
              study(
                  "local",
                  "-cp",
                  ROOT.resolve("cli/target/dist/netmirror-" + Provenance.version() + "/lib") + "/*",
                  "org.netmirror.cli.Main"),
              Map.of()));
      List<String> submit = study("cluster", "--master", master, JAR);
      submit.addAll(List.of("--engine", "spark"));
      Set<ProcessHandle> seen = finish(cluster, cluster.submit("driver", submit));
      // The master and the workers live on.
      seen.removeIf(process -> process.parent().equals(Optional.of(ProcessHandle.current())));
      for (int wait = 0; wait < 600 && seen.stream().anyMatch(ProcessHandle::isAlive); wait++) {
        Thread.sleep(100);
      }
      leftOver = seen.stream().filter(ProcessHandle::isAlive).toList();
      leftOver.forEach(ProcessHandle::destroyForcibly);
    }
    try (Stream<Path> files = Files.list(reported)) {
      for (Path file : files.toList()) {
        reports.add(Files.readAllLines(file));
      }
    }
  }

  @Test
  void givesTheBytesOfALocalRun() {
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(folder.resolve("driver/cluster/" + table))
          .hasSameBinaryContentAs(folder.resolve("driver/local/" + table));
    }
  }

  @Test
  void aFailureNamesTheDriversFile() throws IOException {
    assertThat(rows("probe"))
        .anyMatch(row -> row.contains("no luck in " + folder.resolve("driver/studies/sub/one.txt")))
        .anyMatch(row -> !row.contains("fail"));
    assertThat(folder.resolve("driver/cluster/journal.log"))
        .content()
        .doesNotContain("netmirror-scripts");
  }

  @Test
  void aPythonMethodFindsItsModule() throws IOException {
    assumeTrue(python, "needs python3 with NumPy and SciPy");
    assertThat(rows("python")).isNotEmpty().noneMatch(row -> row.contains("fail"));
  }

  @Test
  void eachWorkerReadsItsOwnCopies() {
    assertThat(reports).hasSize(2);
    for (String worker : LoopbackCluster.WORKERS) {
      assertThat(reports)
          .anySatisfy(
              places ->
                  assertThat(places)
                      .hasSize(4)
                      .allMatch(place -> Path.of(place).startsWith(folder.resolve(worker))));
    }
  }

  @Test
  void programsAndCopiesGoWithTheJob() {
    assertThat(leftOver).isEmpty();
    assertThat(reports)
        .isNotEmpty()
        .allSatisfy(places -> assertThat(Path.of(places.get(0))).doesNotExist());
  }

  @Test
  void everyPortIsOnLoopback() throws InterruptedException {
    assumeTrue(!output("ss", "-V").isEmpty(), "needs ss");
    // A master and two workers have a port and a web page each.
    assertThat(listening)
        .hasSizeGreaterThan(6)
        .allMatch(address -> address.matches("(\\[::ffff:)?127\\.0\\.0\\.1]?:\\d+"));
  }

  private static void writeStudy() throws IOException {
    write("studies/sub/one.txt", "1");
    write("two.txt", "2");
    Path absolute = write("../elsewhere/four.txt", "4").normalize();
    Files.copy(
        ROOT.resolve("spark/target/test-classes/" + PROBE),
        write("studies/" + PROBE, ""),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(
            write(
                    "studies/bin/start",
                    "#!/bin/sh\nexec '"
                        + JAVA
                        + "' -cp . org.netmirror.spark.Probe \"$2\" \"$3\" \"$4\"\n")
                .toFile()
                .setExecutable(true))
        .isTrue();
    write(
        "studies/parts/rule.py",
        "def split(series):\n    return int(series.matrices[0].sum()) % 5\n");
    write(
        "studies/mine.py",
        """
        import netmirror
        from parts.rule import split
        netmirror.serve(lambda series: [split(series)])
        """);
    PluginJars.compile(ROOT.resolve("examples/plugin"), JAR, folder.resolve("driver/outside.jar"));
    write(
        "studies/study.yaml",
        """
        replicates: 12
        model: "random-walk:vertices=60,snapshots=7"
        methods:
          chord: {statistic: average-degree, localizer: chord}
          slopes: {embedding: "ase:dimension=1", test: "slope-change:model=random-walk,replicates=19"}
          probe: {localizer: {name: external, command: [bin/start, %s, sub/one.txt, ../two.txt, '%s']}}
        """
                .formatted(PROBE, absolute)
            + (python
                ? "  python: {localizer: {name: external, command: [python3, mine.py,"
                    + " parts/rule.py]}}\n"
                : ""));
  }

  private static Path write(String name, String text) throws IOException {
    Path file = folder.resolve("driver").resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static List<String> study(String out, String... entry) {
    List<String> words = new ArrayList<>(List.of(entry));
    words.addAll(
        List.of(
            "study",
            "studies/study.yaml",
            "--out",
            out,
            "--allow-external",
            "--no-report",
            "--plugin-path",
            "outside.jar"));
    return words;
  }

  private static List<String> rows(String method) throws IOException {
    return Files.readAllLines(folder.resolve("driver/cluster/replicates.csv")).stream()
        .filter(row -> row.contains("," + method + ","))
        .toList();
  }

  /** Waits for a driver, and returns the processes seen meanwhile, whose ports it notes. */
  private static Set<ProcessHandle> finish(LoopbackCluster cluster, Process driver)
      throws IOException, InterruptedException {
    Set<ProcessHandle> seen = new HashSet<>();
    for (int wait = 0; wait < 600 && !driver.waitFor(400, TimeUnit.MILLISECONDS); wait++) {
      seen.addAll(cluster.family());
      output("ss", "-Hltnp")
          .lines()
          .filter(
              line ->
                  seen.stream().anyMatch(process -> line.contains("pid=" + process.pid() + ",")))
          .forEach(line -> listening.add(line.split("\\s+", -1)[3]));
    }
    assertThat(!driver.isAlive() && driver.exitValue() == 0).as(cluster.log("driver")).isTrue();
    return seen;
  }

  /** Returns what a command prints, or nothing if it is not installed. */
  private static String output(String... command) throws InterruptedException {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return process.waitFor() == 0 ? text : "";
    } catch (IOException notInstalled) {
      return "";
    }
  }
}
