package org.netmirror.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.contract.PluginJars;
import org.netmirror.internal.text.Provenance;

/** Runs the packaged jar in processes of its own, as users do. */
class SparkIT {
  private static final Path ROOT = Path.of(System.getProperty("netmirror.root"));
  private static final Path JAR = ROOT.resolve("spark/target/netmirror-spark.jar");
  private static final Path HOME = ROOT.resolve("spark/target/home");
  private static final List<String> CHECKOUT =
      List.of(
          "-cp", JAR + File.pathSeparator + HOME.resolve("jars") + "/*", "org.netmirror.cli.Main");

  @TempDir Path folder;

  @BeforeEach
  void writeStudyAndPlugin() throws IOException {
    PluginJars.compile(
        ROOT.resolve("examples/plugin"), JAR.toString(), folder.resolve("outside.jar"));
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        grid:
          model: {inside: "random-walk:vertices=150,snapshots=7", outside: "fading:vertices=160"}
        methods:
          iso: {embedding: "ase:dimension=1", reducer: "isomap:dimension=2"}
          chord: {statistic: average-degree, localizer: chord}
          refused-when-short: {embedding: "ase:dimension=1", localizer: scan}
          slopes: {embedding: "ase:dimension=1", test: "slope-change:model=random-walk,replicates=19"}
        """);
  }

  private Process start(List<String> entry, String out, int replicates, String... more)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + ROOT.resolve("spark/jvm.options"),
                "-Dspark.master.rest.enabled=false",
                "-Dspark.driver.maxResultSize=20k"));
    command.addAll(entry);
    command.addAll(
        List.of(
            "study",
            "study.yaml",
            "--no-report",
            "--allow-external",
            "--plugin-path",
            "outside.jar",
            "--out",
            out,
            "--replicates",
            "" + replicates));
    command.addAll(List.of(more));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13"));
    return builder.start();
  }

  private String finish(Process process, int status) throws IOException, InterruptedException {
    if (!process.waitFor(4, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
    String log = Files.readString(folder.resolve("log"));
    assertThat(process.exitValue()).as(log).isEqualTo(status);
    return log;
  }

  private void assertSameAsLocal(String out, int replicates)
      throws IOException, InterruptedException {
    finish(
        start(
            List.of(
                "-cp",
                ROOT.resolve("cli/target/dist/netmirror-" + Provenance.version() + "/lib") + "/*",
                "org.netmirror.cli.Main"),
            "local",
            replicates),
        0);
    for (String table : List.of("summary.csv", "replicates.csv")) {
      assertThat(folder.resolve(out).resolve(table))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(table));
    }
  }

  @Test
  void aStudyMovesBetweenEnginesAndKeepsItsBytes() throws IOException, InterruptedException {
    finish(start(CHECKOUT, "mixed", 2), 0);
    assertThat(finish(start(CHECKOUT, "mixed", 10, "--engine", "spark", "--master", "local[2]"), 0))
        .contains("Resumed");
    assertThat(finish(start(CHECKOUT, "mixed", 12), 0))
        .contains("Resumed")
        .doesNotContain("changed");
    assertSameAsLocal("mixed", 12);
  }

  @Test
  void aLocalMasterScoresRealDataAndRunsScriptsInTheirFolder()
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("unnamed.txt"), "netmirror:{\"changepoints\": [6]}\n");
    Files.writeString(
        folder.resolve("mine.sh"),
        "echo 'netmirror:{\"protocol\": 1}'; head -c 1 >/dev/null; cat unnamed.txt; cat"
            + " >/dev/null\n");
    Files.copy(ROOT.resolve("examples/random-walk.csv"), folder.resolve("edges.csv"));
    Files.writeString(
        folder.resolve("study.yaml"),
        """
        data: {mine: {input: edges.csv, changes: [7]}}
        methods:
          slopes: {localizer: linf, test: "slope-change:model=random-walk,replicates=19"}
          script: {localizer: {name: external, command: [sh, mine.sh]}}
        """);
    finish(start(CHECKOUT, "real", 1, "--engine", "spark", "--master", "local[2]"), 0);
    assertSameAsLocal("real", 1);
  }

  @Test
  void clusterDeployModeIsRefusedBeforeAnythingIsWritten()
      throws IOException, InterruptedException {
    assertThat(
            finish(
                start(
                    Stream.concat(Stream.of("-Dspark.submit.deployMode=cluster"), CHECKOUT.stream())
                        .toList(),
                    "out",
                    2,
                    "--engine",
                    "spark",
                    "--master",
                    "local[2]"),
                2))
        .contains("--deploy-mode client");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aSilentMasterEndsInAClearError() throws IOException, InterruptedException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThat(
              finish(
                  start(
                      CHECKOUT,
                      "out",
                      2,
                      "--engine",
                      "spark:timeout=5",
                      "--master",
                      "spark://127.0.0.1:" + silent.getLocalPort()),
                  2))
          .contains("cannot reach the Spark master")
          .doesNotContain("\tat ");
    }
  }

  @Test
  @Tag("slow")
  void survivesTheLossOfAnExecutor() throws IOException, InterruptedException {
    Process driver =
        start(
            CHECKOUT, "cluster", 1500, "--engine", "spark", "--master", "local-cluster[2,1,1024]");
    while (driver.isAlive() && folder.resolve("cluster/journal.log").toFile().length() < 100_000) {
      Thread.sleep(50);
    }
    Optional<ProcessHandle> executor =
        driver
            .descendants()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .findFirst();
    boolean midway = !Files.exists(folder.resolve("cluster/summary.csv"));
    executor.ifPresent(ProcessHandle::destroyForcibly);
    assertThat(finish(driver, 0)).contains("Lost executor");
    assertThat(midway).isTrue();
    assertSameAsLocal("cluster", 1500);
  }
}
