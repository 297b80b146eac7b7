package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.google.common.net.InetAddresses;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.data.Graph;
import org.netmirror.io.SeriesReader;
import org.netmirror.study.Study;

/** The flags, the exit status and the terminal output of the commands for studies. */
class StudyCommandTest {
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

  static final String MONITORS =
      """
      replicates: 5
      nullDivisor: 2
      grid:
        model:
          long: {name: office, vertices: 40, snapshots: 200}
          quiet: {name: office, vertices: 40, snapshots: 300, shock: 0}
          level: {name: office, vertices: 40, change: level}
        monitor.limit: [2, 1000]
      defaults: {localizer: cusum, statistic: density, monitor.learning: 20}
      methods:
        chart: {monitor: ewma}
        back: {}
      """;

  @TempDir Path folder;

  private Run run(String yaml, String out, String flags, Object... values) throws IOException {
    Path study = Files.writeString(folder.resolve("study.yaml"), yaml);
    return Run.of(
        "study {} --out {} --no-report" + flags,
        Stream.concat(Stream.of(study, folder.resolve(out)), Stream.of(values)).toArray());
  }

  @Test
  void moreReplicatesResumeAFolderAndFewerAreRefused() throws IOException {
    run(STUDY, "out", " --threads 2 --replicates 5").succeeded();
    assertThat(run(STUDY, "out", " --threads 1").succeeded().err()).contains("Resumed: 29 ");
    run(STUDY, "out", " --replicates 3").refused("would shrink");
  }

  @Test
  void aBrokenMethodFailsTheCommandAndItsCaseShowsAStackTrace() throws IOException {
    String flags = " --replicates 1 --only broken --method {}";
    String method = "broken: {reducer: 'cmds:dimension=9'}";
    Run run = run(STUDY, "out", flags, method);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains(
            "broken failed on every replicate", "dimension 9 is impossible", "--case 1/0/broken");
    assertThat(run(STUDY, "out", flags + " --case 1/0/broken", method).err())
        .contains("dimension 9 is impossible", "\tat org.netmirror.");
  }

  @Test
  void onlyTakesAListOfMethods() throws IOException {
    run(STUDY, "out", " --only iso,nope").refused("--only", "'nope'", "iso, slopes");
  }

  @Test
  void monitorsShareAStudyWithLocalizersAndResume() throws IOException {
    run(MONITORS, "out", " --only chart").succeeded();
    Run whole =
        Run.of("study {} --out {}", folder.resolve("study.yaml"), folder.resolve("out"))
            .succeeded();
    assertThat(whole.err()).contains("Running back").doesNotContain("Running chart", "warning");
    assertThat(whole.out())
        .containsPattern("long +1000 +chart +run-length +180 +180 to 180 +3 +0")
        .containsPattern("level +1000 +chart +delay +35 +35 to 35 +5 +0")
        .containsPattern("back +mse")
        .doesNotContainPattern("chart +mse|back +(delay|run-length)");
    // The longer null is of another model.
    assertThat(Files.readString(folder.resolve("out/delays.md")))
        .contains("| level | ewma | - (35 at 180) | - (35 at 180) |");
    assertThat(run(MONITORS, "out", "").succeeded().err()).doesNotContain("Running");
  }

  @Test
  void studyAndMergeTakeTheFlagsForDownloads() throws IOException {
    byte[] edges = Files.readAllBytes(Path.of(Run.EXAMPLE));
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, edges.length);
          exchange.getResponseBody().write(edges);
          exchange.close();
        });
    String study =
        "methods: {a: {}}\ndata: {mine: {changes: [7], input: {url: 'http://%s:%d/edges.csv', sha256: %s}}}"
            .formatted(
                InetAddresses.toUriString(server.getAddress().getAddress()),
                server.getAddress().getPort(),
                Hashing.sha256().hashBytes(edges));
    Path cache = folder.resolve("cache");
    Path empty = folder.resolve("empty");
    String merge = "merge {} {} --no-report --out {} --cache {}";
    Path first = folder.resolve("1");
    Path second = folder.resolve("2");
    server.start();
    try {
      run(study, "1", " --shard 1/2 --cache {}", cache).refused("--allow-download");
      run(study, "1", " --shard 1/2 --cache {} --allow-download", cache).succeeded();
      run(study, "2", " --shard 2/2 --cache {} --data-path {}", empty, cache).succeeded();
      Run.of(merge, first, second, folder.resolve("a"), empty).succeeded();
      Run.of(merge + " --data-path {}", first, second, folder.resolve("a"), empty, cache)
          .succeeded();
      Run.of(merge + " --allow-download", first, second, folder.resolve("b"), empty).succeeded();
    } finally {
      server.stop(0);
    }
    assertThat(run(study, "out", " --case 1/0/a --cache {}", cache).json().at("/truth/0").asText())
        .isEqualTo("6");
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
    run(study, "1", " --data {}", mine + "}").refused("line 2", "(skip-bad-rows: true passes");
    mine += ", skip-bad-rows: true}";
    run(study, "1", " --shard 1/2 --data {}", mine).succeeded();
    run(study, "2", " --shard 2/2 --data {}", mine).succeeded();
    Run merge =
        Run.of(
            "merge {} {} --out {}",
            folder.resolve("1"),
            folder.resolve("2"),
            folder.resolve("out"));
    assertThat(merge.succeeded().err())
        .contains("mine: passed over 1 row")
        .doesNotContain("--where");
    assertThat(folder.resolve("out/replicates.csv")).content().contains("mine,0,c,5,");
    assertThat(folder.resolve("out/report.html")).content().contains("ran the study in 2 shards");
    run(study, "3", " --data {} --data {}", mine, mine).refused("of this name already");
  }

  @Test
  void simulateWritesAReplicateExactlyWithItsSilentVertices() throws IOException {
    String yaml =
        """
        model: {name: random-walk, snapshots: 5, sparsity: 0.05}
        grid: {vertices: [20, 40]}
        methods: {a: {}}
        """;
    Path study = Files.writeString(folder.resolve("study.yaml"), yaml);
    Run.of("simulate --study {} --replicate 3", study).refused("2: 40");
    Run.of("simulate --study {} --cell 2 --replicate 3 --out {}", study, folder.resolve("r.csv"))
        .succeeded();
    List<Graph> graphs = Study.parse(yaml).series(OptionalInt.of(2), 3).graphs();
    assertThat(SeriesReader.of(folder.resolve("r.csv")).read().series().graphs())
        .isEqualTo(graphs)
        .isNotEqualTo(Study.parse(yaml).series(OptionalInt.of(2), 2).graphs());
  }
}
