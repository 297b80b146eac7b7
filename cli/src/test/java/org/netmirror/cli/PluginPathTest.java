package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.PluginJars;
import org.netmirror.plugin.Plugin;

class PluginPathTest {
  @TempDir Path folder;

  private Path example(String jar) throws IOException {
    return PluginJars.compile(
        Run.ROOT.resolve("examples/plugin"),
        System.getProperty("java.class.path"),
        folder.resolve(jar));
  }

  /** Builds a jar that registers the class Odd, whose source may be anything. */
  private Path odd(String source) throws IOException {
    Path main = folder.resolve("odd/src/main");
    Files.writeString(
        Files.createDirectories(main.resolve("java")).resolve("Odd.java"),
        "import org.netmirror.data.*; import org.netmirror.plugin.*;" + source);
    Files.writeString(
        Files.createDirectories(main.resolve("resources/META-INF/services"))
            .resolve(Plugin.class.getName()),
        "Odd");
    return PluginJars.compile(
        folder.resolve("odd"), System.getProperty("java.class.path"), folder.resolve("odd.jar"));
  }

  @Test
  void aFaultInAPluginIsPlacedAndAMissingPluginIsExplained() throws IOException {
    Path jar =
        odd(
            "@PluginInfo(name = \"odd\", summary = \"Odd.\") public record Odd() implements"
                + " Localizer<Curve> {\n public Localization localize(Curve c, Context x) {"
                + " return java.util.List.<Localization>of().get(0); } }");
    Path edges = Run.ROOT.resolve("examples/random-walk.csv");
    assertThat(Run.of("analyze {} --localizer odd --plugin-path {}", edges, jar).err())
        .contains("in Odd at Odd.java:2");
    assertThat(Run.of("analyze {} --localizer odd", edges).err()).contains("needs --plugin-path");
  }

  @Test
  void anOutsideMethodJoinsAStudyWithoutEditingIt() throws IOException {
    example("example.jar");
    Path study = Files.writeString(folder.resolve("study.yaml"), StudyCommandTest.STUDY);
    assertThat(
            Run.of(
                    "study {} --no-report --plugin-path {} --method {} --out {}",
                    study,
                    folder,
                    "mine: {localizer: chord}",
                    folder.resolve("out"))
                .succeeded()
                .out())
        .containsPattern("mine +mse .* 12 +0");
    assertThat(Run.of("--plugin-path {} plugins fading", folder).succeeded().out())
        .contains("p=0.1");
  }

  @Test
  void anOutsideFormatGetsTheBinsOfAnyTable() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.meetings"),
            "2024-01-01: a b c\n2024-01-02: a d\n2024-01-08: a b\n2024-01-15: b c d\n");
    JsonNode result =
        Run.of(
                "analyze {} --bin 1w --statistic density --json --plugin-path {}",
                file,
                example("example.jar"))
            .json();
    assertThat(result.at("/input/edges").asInt()).isEqualTo(8);
    assertThat(result.get("times").toString())
        .isEqualTo("[\"2024-01-01\",\"2024-01-08\",\"2024-01-15\"]");
  }

  @Test
  void takesAFolderOfClasses() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("unpacked"));
    try (JarFile jar = new JarFile(example("example.jar").toFile())) {
      for (var entry : jar.stream().filter(each -> !each.isDirectory()).toList()) {
        Files.createDirectories(classes.resolve(entry.getName()).getParent());
        Files.copy(jar.getInputStream(entry), classes.resolve(entry.getName()));
      }
    }
    assertThat(Run.of("--plugin-path {} plugins fading", classes).succeeded().out())
        .contains("p=0.1");
  }

  @Test
  void anOutsidePluginTakesTheNameOfALaterBuiltIn() throws IOException {
    Path jar =
        odd(
            "@PluginInfo(name = \"delay\", summary = \"Odd.\") public record Odd() implements"
                + " Metric { public Goal goal() { return Goal.LOWER; } public"
                + " java.util.OptionalDouble score(Trial t) { return"
                + " java.util.OptionalDouble.of(77); } }");
    assertThat(Run.of("plugins delay --plugin-path {}", jar).succeeded().out())
        .contains("From " + jar)
        .doesNotContain("within");
    Path old =
        Files.writeString(
            folder.resolve("old.yaml"),
            """
            replicates: 2
            metrics: [delay]
            model: "office:vertices=20,change=level"
            methods: {a: {statistic: density}}
            """);
    Run before =
        Run.of("study {} --plugin-path {} --no-report --out {}", old, jar, folder.resolve("a"))
            .succeeded();
    assertThat(before.out()).containsPattern("a +delay +77");
    assertThat(before.err()).doesNotContain("warning");
    Path monitors =
        Files.writeString(
            folder.resolve("new.yaml"), StudyCommandTest.MONITORS + "metrics: [delay]");
    assertThat(
            Run.of("study {} --plugin-path {} --out {}", monitors, jar, folder.resolve("b"))
                .succeeded()
                .err())
        .contains("the metric delay is that of " + jar);
    assertThat(folder.resolve("b/delays.md")).doesNotExist();
  }

  @Test
  void detectKeepsItsOwnViewWhoseNameIsTaken() throws IOException {
    Path jar =
        odd(
            "@PluginInfo(name = \"presence\", summary = \"Odd.\") public record Odd() implements"
                + " Dissimilarity<NetworkSeries> { public DissimilarityMatrix measure(NetworkSeries"
                + " s, Context c) { throw new BadInputException(\"the stranger ran\"); } }");
    Run.of("detect {} --add-view degrees --plugin-path {}", Run.EXAMPLE, jar).succeeded();
    assertThat(Run.of("detect {} --add-view presence --plugin-path {}", Run.EXAMPLE, jar).err())
        .contains("the stranger ran");
  }

  @Test
  void twoOutsidePluginsStillCannotShareAName() throws IOException {
    example("example.jar");
    odd(
        "@PluginInfo(name = \"chord\", summary = \"\") public record Odd() implements"
            + " Localizer<Curve> { public Localization localize(Curve c, Context x) { return null;"
            + " } }");
    Run.of("plugins --plugin-path {}", folder)
        .refused("two plugins offer the localizer 'chord'", "example.jar", "odd.jar");
  }

  @Test
  void namesBothJarsOfADuplicate() throws IOException {
    Files.copy(example("first.jar"), folder.resolve("second.jar"));
    Run.of("plugins --plugin-path {}", folder).refused("first.jar", "second.jar");
  }

  @Test
  void namesADamagedJar() throws IOException {
    Files.writeString(folder.resolve("torn.jar"), "PK");
    Run.of("plugins --plugin-path {}", folder).refused("torn.jar", "damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "class Other {} | no such class",
        "public record Odd() {} | no kind of plugin",
        "public record Odd(int x) implements Plugin {} | constructor without arguments",
        "public record Odd() implements Plugin {} | @PluginInfo",
        "public record Odd() implements Plugin { public Odd { throw new"
            + " IllegalStateException(\"boom\"); } } | boom",
        "@PluginInfo(name = \"linf\", summary = \"\") public record Odd() implements"
            + " Localizer<Curve> { public Localization localize(Curve c, Context x) { return null;"
            + " } } | two plugins offer the localizer 'linf'"
      })
  void namesTheJarOfABrokenPlugin(String source, String message) throws IOException {
    Run.of("plugins --plugin-path {}", odd(source)).refused("odd.jar", message);
  }

  @Test
  void aBrokenPluginPrintsOneErrorAndNoLog() throws IOException {
    Process process = Run.start(List.of(), "plugins --plugin-path {}", odd("class Other {}"));
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .singleElement()
        .asString()
        .startsWith("error: broken plugin");
  }

  @Test
  void saysHowToAddSpark() {
    Run.of(
            "study {} --out {} --engine spark --master local[2]",
            Run.ROOT.resolve("studies/comparison.yaml"),
            folder)
        .refused("holds no Spark", "spark-submit");
  }
}
