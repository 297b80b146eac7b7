package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netmirror.study.StudyRun.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netmirror.analysis.Analysis;
import org.netmirror.contract.PluginJars;
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Plugin;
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

  private void build(int index, String body) throws IOException {
    build(index, body, false);
  }

  /**
   * Builds a jar with a model whose size has unusual names, a localizer, and a metric of stages,
   * which may have grown a parameter.
   */
  private void build(int index, String body, boolean grown) throws IOException {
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
        java.resolve("Length.java"),
        imports
            + """
            @PluginInfo(name = "length", summary = "") public record Length(%s) implements Metric {
              %s
              public Goal goal() { return Goal.NONE; }
              public OptionalDouble score(Trial t) { return OptionalDouble.of(t.stage(Curve.class).isPresent() ? %d : 0); }
            }\
            """
                .formatted(
                    grown ? "int added" : "",
                    grown ? "public Length() { this(1); }" : "",
                    grown ? 9 : 7));
    Files.writeString(
        Files.createDirectories(main.resolve("resources/META-INF/services"))
            .resolve(Plugin.class.getName()),
        "Mine\nSized\nLength");
    Files.deleteIfExists(folder.resolve("mine.jar"));
    PluginJars.compile(
        folder.resolve("plugin"),
        System.getProperty("java.class.path"),
        folder.resolve("mine.jar"));
  }

  /** Loads the jar anew, as each start of a program does. */
  private <T> T withJar(Supplier<T> work) throws IOException {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.resolve("mine.jar").toUri().toURL()}, before)) {
      thread.setContextClassLoader(loader);
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private StudyRun run(String yaml, String out) throws IOException {
    return withJar(() -> StudyRun.of(Study.parse(yaml), folder.resolve(out)));
  }

  private StudyRun merge(String... shards) {
    return StudyRun.of(
        StudyMerge.of(Stream.of(shards).map(folder::resolve).toList()), folder.resolve("merged"));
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
    run(STUDY, "out");
    build(3, RIGHT);
    assertThat(run(STUDY, "out").reasons())
        .containsExactly("Running mine on 4 series: the code of mine changed.");
    assertThat(read("out/summary.csv")).contains("mine,exact,1,");
    assertThat(read("out/replaced/1/summary.csv")).contains("mine,exact,0,");
    build(3, "\n// Only a comment.\n" + RIGHT);
    assertThat(run(STUDY, "out").reasons()).isEmpty();
    build(5, RIGHT);
    assertThat(run(STUDY, "out").reasons())
        .singleElement()
        .asString()
        .contains("index of mine was 3, and is 5");
    assertThat(read("out/summary.csv")).contains("mine,exact,0,");
  }

  @Test
  void shardsMergeAsTheyRanAfterTheirPluginsHaveChanged() throws IOException {
    String study = STUDY + "metrics: [length]";
    build(3, "return Localization.at(index + 1);");
    run(study, "once");
    withJar(() -> StudyRun.of(Study.parse(study).shard(1, 2), folder.resolve("s1")));
    withJar(() -> StudyRun.of(Study.parse(study).shard(2, 2), folder.resolve("s2")));
    build(3, RIGHT, true);
    withJar(() -> StudyRun.of(Study.parse(study).shard(2, 2), folder.resolve("fixed")));
    assertRefused(() -> withJar(() -> merge("s1", "fixed")), "other code for length, mine");
    assertThat(withJar(() -> merge("s1", "s2")).said()).contains("other code for length, mine");
    assertSameTables("once", "merged");
    assertThat(read("merged/summary.csv")).contains("mine,exact,0,", "mine,length,7,");
    assertThat(run(study, "merged").reasons())
        .contains("Running mine on 4 series: the code of mine changed.");
    assertThat(read("merged/summary.csv")).contains("mine,exact,1,", "mine,length,9,");
  }

  @Test
  void aFailureIsTriedAgainAndCanBeRerunAlone() throws IOException {
    build(
        3,
        "if (!new java.io.File(\""
            + folder.resolve("mended")
            + "\").exists()) throw new IllegalStateException(\"boom\");"
            + RIGHT);
    StudyResult failed =
        withJar(() -> Study.parse(STUDY).command("study").run(folder.resolve("out")));
    assertThat(failed.brokenMethods()).containsExactly("mine");
    assertThat(failed.warnings()).anyMatch(warning -> warning.contains("--case 1/0/mine"));
    assertThat(read("out/failures.log")).contains("at Inner.of(Mine.java");
    assertThatThrownBy(() -> withJar(() -> Study.parse(STUDY).runCase(1, 0, "mine")))
        .hasStackTraceContaining("boom")
        .hasStackTraceContaining("at Inner.of");
    Files.createFile(folder.resolve("mended"));
    assertThat(run(STUDY, "out").reasons())
        .containsExactly("Running mine on 4 series: it failed on them before.");
    assertThat(folder.resolve("out/failures.log")).doesNotExist();
  }

  @Test
  void aNullOfAnotherSizeIsRefused() throws IOException {
    build(3, RIGHT);
    String test = STUDY + "  slopes: {test: 'slope-change:replicates=19,model=(sized%s)'}";
    assertRefused(
        () -> run(test.replace("%s", ""), "out"),
        "draws 200 vertices",
        "has 30 and 8",
        "model=(sized:...)");
    run(test.replace("%s", ":n=30"), "out");
    assertRefused(
        () ->
            withJar(
                () ->
                    new Analysis()
                        .test("slope-change:model=sized")
                        .run(SeriesReader.of(StudyRun.EXAMPLE))),
        "draws 200 vertices");
  }

  @Test
  void grownMergedAndAtOnceAreTheSame() throws IOException {
    String whole = StudyTest.STUDY + "metrics: [bias]\n";
    Path grown = folder.resolve("grown");
    StudyRun.of(Study.parse(whole), folder.resolve("once"));
    StudyRun.of(
        Study.parse(StudyTest.STUDY.replace("[0.2, 0.8]", "[0.8]").replaceFirst("  slopes.*\n", ""))
            .replicates(5),
        grown);
    assertThat(StudyRun.of(Study.parse(StudyTest.STUDY), grown).reasons())
        .contains(
            "Running iso on 12 series: the cell is new.",
            "Running iso on 7 series: they were not done yet.",
            "Running slopes on 12 series: the method is new.");
    Files.writeString(grown.resolve("manifest.json"), "{\"formatV");
    assertThat(StudyRun.of(Study.parse(whole), grown).said())
        .contains("damaged")
        .doesNotContain("Running");
    assertSameTables("once", "grown");
    for (int k = 1; k <= 3; k++) {
      StudyRun.of(Study.parse(whole).shard(k, 3), folder.resolve("s" + k));
    }
    StudyRun.of(
        Study.parse(whole.replace("seed: 5", "seed: 6")).shard(2, 3), folder.resolve("other"));
    assertRefused(() -> merge("s1", "s3"), "missing shards: 2/3");
    assertRefused(() -> merge("s1", "other", "s3"), "no shard of the same study");
    merge("s3", "s1", "s2");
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
