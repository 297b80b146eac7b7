package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.contract.PluginJars;
import org.netmirror.data.Graph;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Plugin;
import org.netmirror.study.Study;
import org.netmirror.wiring.PluginModule;

/** A study as a plugin's author runs it: again and again, while the plugin changes. */
class RerunTest {
  private static final String STUDY =
      """
      replicates: 4
      model: {name: sized, n: 30}
      methods:
        mine: {statistic: density, localizer: mine}
        theirs: {statistic: density}
      """;
  private static final String RIGHT = "return Localization.at(index);";

  @TempDir Path folder;

  /** Builds a jar with a model whose size has unusual names, and a localizer. */
  private void build(int index, String body) throws IOException {
    Path main = folder.resolve("plugin/src/main");
    Path java = Files.createDirectories(main.resolve("java"));
    String imports =
        "import java.util.*; import org.netmirror.data.*; import org.netmirror.plugin.*;";
    Files.writeString(
        java.resolve("Mine.java"),
        imports
            + "@PluginInfo(name = \"mine\", summary = \"\") public record Mine(int index)"
            + " implements Localizer<Curve> { public Mine() { this("
            + index
            + "); } public Localization localize(Curve c, Context x) { return Inner.of(index); } }"
            + " class Inner { static Localization of(int index) { "
            + body
            + " } }");
    Files.writeString(
        java.resolve("Sized.java"),
        imports
            + """
            @PluginInfo(name = "sized", summary = "") public record Sized(int n, int m) implements Model {
              public Sized() { this(200, 8); }
              public LatentPositions draw(java.util.random.RandomGenerator r) { return new LatentPositions(Collections.nCopies(m, Matrix.of(n, 1, (i, k) -> i == 0 ? 0 : 0.5))); }
              public List<Integer> changepoints() { return List.of(3); }
              public Optional<Model> withoutChange() { return Optional.of(this); }
            }\
            """);
    Files.writeString(
        Files.createDirectories(main.resolve("resources/META-INF/services"))
            .resolve(Plugin.class.getName()),
        "Mine\nSized");
    Files.deleteIfExists(folder.resolve("mine.jar"));
    PluginJars.compile(
        folder.resolve("plugin"),
        System.getProperty("java.class.path"),
        folder.resolve("mine.jar"));
  }

  private Run run(String yaml, String out, String options) throws IOException {
    return Run.of(
        ("study {} --no-report --plugin-path {} --out {} " + options).strip(),
        Files.writeString(folder.resolve("study.yaml"), yaml),
        folder.resolve("mine.jar"),
        folder.resolve(out));
  }

  private static List<String> reasons(Run run) {
    return run.err().lines().filter(line -> line.startsWith("Running")).toList();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private void assertSameTables(String a, String b) throws IOException {
    for (String table : List.of("/summary.csv", "/replicates.csv", "/notes.csv")) {
      assertThat(read(a + table)).isEqualTo(read(b + table));
    }
  }

  @Test
  void aFixedPluginRedoesItsOwnRowsAndNoOthers() throws IOException {
    build(3, "return Localization.at(index + 1);");
    run(STUDY, "out", "").succeeded();
    build(3, RIGHT);
    assertThat(reasons(run(STUDY, "out", "").succeeded()))
        .containsExactly("Running mine on 4 series: the code of mine changed.");
    assertThat(read("out/summary.csv")).contains("mine,exact,1,");
    assertThat(read("out/replaced/1/summary.csv")).contains("mine,exact,0,");
    build(3, "\n// Only a comment.\n" + RIGHT);
    assertThat(reasons(run(STUDY, "out", "").succeeded())).isEmpty();
    build(5, RIGHT);
    assertThat(reasons(run(STUDY, "out", "").succeeded()))
        .singleElement()
        .asString()
        .contains("index of mine was 3, and is 5");
    assertThat(read("out/summary.csv")).contains("mine,exact,0,");
  }

  @Test
  void aFailureIsTriedAgainAndCanBeRerunAlone() throws IOException {
    build(
        3,
        "if (!new java.io.File(\""
            + folder.resolve("mended")
            + "\").exists()) throw new IllegalStateException(\"boom\");"
            + RIGHT);
    Run failed = run(STUDY, "out", "");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("mine failed on every replicate", "--case 1/0/mine");
    assertThat(read("out/failures.log")).contains("at Inner.of(Mine.java");
    assertThat(run(STUDY, "out", "--case 1/0/mine").err()).contains("boom", "at Inner.of");
    Files.createFile(folder.resolve("mended"));
    assertThat(reasons(run(STUDY, "out", "").succeeded()))
        .containsExactly("Running mine on 4 series: it failed on them before.");
    assertThat(folder.resolve("out/failures.log")).doesNotExist();
  }

  @Test
  void aNullOfAnotherSizeIsRefused() throws IOException {
    build(3, RIGHT);
    String test = STUDY + "  slopes: {test: 'slope-change:replicates=19,model=(sized%s)'}";
    run(test.replace("%s", ""), "out", "")
        .refused("draws 200 vertices", "has 30 and 8", "model=(sized:...)");
    run(test.replace("%s", ":n=30"), "out", "").succeeded();
    Run.of(
            "analyze {} --test slope-change:model=sized --plugin-path {}",
            Run.EXAMPLE,
            folder.resolve("mine.jar"))
        .refused("draws 200 vertices");
  }

  @Test
  void grownMergedAndAtOnceAreTheSame() throws IOException {
    build(3, RIGHT);
    String whole = StudyTest.STUDY + "metrics: [bias]\n";
    run(whole, "once", "").succeeded();
    run(
            StudyTest.STUDY.replace("[0.2, 0.8]", "[0.8]").replaceFirst("  slopes.*\n", ""),
            "grown",
            "--replicates 5")
        .succeeded();
    assertThat(reasons(run(StudyTest.STUDY, "grown", "").succeeded()))
        .contains(
            "Running iso on 12 series: the cell is new.",
            "Running iso on 7 series: they were not done yet.",
            "Running slopes on 12 series: the method is new.");
    Files.writeString(folder.resolve("grown/manifest.json"), "{\"formatV");
    Run mended = run(whole, "grown", "").succeeded();
    assertThat(mended.err()).contains("damaged").doesNotContain("Running");
    assertSameTables("once", "grown");
    for (int k = 1; k <= 3; k++) {
      run(whole, "s" + k, "--shard " + k + "/3").succeeded();
    }
    run(whole.replace("seed: 5", "seed: 6"), "other", "--shard 2/3").succeeded();
    Run.of(
            "merge {} {} --out {}",
            folder.resolve("s1"),
            folder.resolve("s3"),
            folder.resolve("merged"))
        .refused("missing shards: 2/3");
    Run.of(
            "merge {} {} {} --out {}",
            folder.resolve("s1"),
            folder.resolve("other"),
            folder.resolve("s3"),
            folder.resolve("merged"))
        .refused("no shard of the same study");
    Run.of(
            "merge {} {} {} --out {}",
            folder.resolve("s3"),
            folder.resolve("s1"),
            folder.resolve("s2"),
            folder.resolve("merged"))
        .succeeded();
    assertSameTables("once", "merged");
  }

  @Test
  void aMetricOfStagesRunsTheMethodsOnceMore() {
    List<String> notices = new ArrayList<>();
    for (String metrics : List.of("", "metrics: [columns]", "metrics: [columns, bias]")) {
      Study.parse("replicates: 2\nmodel: 'random-walk:vertices=30'\nmethods: {a: {}}\n" + metrics)
          .modules(new PluginModule(new OpenBenchTest.Columns()))
          .notices(notices::add)
          .run(folder);
    }
    assertThat(notices).containsExactly("Running a on 2 series: a metric needs its stages.");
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

  @Test
  void anAddedMethodTakesTheSharedSettings() throws IOException {
    Study.parse(
            """
            replicates: 1
            model: 'random-walk:vertices=30'
            defaults: {embedding.dimension: 3, reducer: cmds}
            methods: {own: {embedding: 'ase:dimension=2'}}
            """)
        .addMethod("added: {embedding: uase}")
        .run(folder);
    JsonNode methods =
        new ObjectMapper().readTree(read("manifest.json")).at("/study/cells/0/methods");
    assertThat(
            Stream.of(
                    "/added/embedding/dimension", "/added/reducer/name", "/own/embedding/dimension")
                .map(path -> methods.at(path).asText()))
        .containsExactly("3", "cmds", "2");
  }
}
