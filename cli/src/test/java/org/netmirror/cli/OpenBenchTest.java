package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;
import org.netmirror.wiring.PluginModule;

/** Studies on any model, any metric and real data. */
public class OpenBenchTest {
  private static final String WALK =
      "replicates: 6\nmodel: {name: random-walk, vertices: 60, snapshots: 8, p: 0.8}\n";

  @TempDir Path folder;

  @PluginInfo(name = "columns", summary = "Looks at a stage.")
  public record Columns() implements Metric {
    @Override
    public OptionalDouble score(Trial trial) {
      return trial.stage(EmbeddedSeries.class).stream()
          .mapToDouble(EmbeddedSeries::columns)
          .findAny();
    }

    @Override
    public Goal goal() {
      return Goal.NONE;
    }
  }

  private Run run(String yaml) throws IOException {
    return Run.of(
        "study {} --out {}",
        Files.writeString(folder.resolve("study.yaml"), yaml),
        folder.resolve("out"));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  @Test
  void aChangeOfPersistenceIsAChange() throws IOException {
    run("""
    replicates: 2
    model: {name: office, vertices: 40, snapshots: 20, change: churn}
    methods: {a: {localizer: network-cusum}}
    """)
        .succeeded();
    assertThat(read("replicates.csv")).contains("\n0,a,12,");
    assertThat(read("manifest.json")).contains("\"churn\"");
  }

  @Test
  void aMetricSeesTheStages() {
    StudyResult result =
        Study.parse(
                WALK
                    + "metrics: [columns]\n"
                    + "methods: {a: {embedding: 'ase:dimension=3'}, b: {statistic: density}}")
            .modules(new PluginModule(new Columns()))
            .run(folder);
    assertThat(result.rows())
        .filteredOn(row -> row.metric().equals("columns"))
        .extracting(StudyResult.Row::method, StudyResult.Row::mean)
        .containsExactly(tuple("a", 3.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'vertices, q': [[100, 0.1], [30, 0.2]]",
        "size: [{vertices: 100, q: 0.1}, {vertices: 30, q: 0.2}]"
      })
  void aGridVariesParametersTogetherAndWholeStages(String together) throws IOException {
    run(WALK
            + "metrics: [bias, 'f1:margin=3']\ngrid:\n  "
            + together
            + "\n"
            + "  localizer: [linf, cusum]\n"
            + "  sampler: [rdpg, persistent]\n"
            + "  sampler.keep: [0.9]\n")
        .succeeded();
    assertThat(read("summary.csv"))
        .startsWith("vertices,q,localizer,sampler,sampler.keep,method,")
        .contains(
            "\n30,0.2,cusum,persistent,0.9,default,bias,",
            "\n100,0.1,linf,rdpg,0.9,default,f1:margin=3,")
        .doesNotContain("\n30,0.1");
    assertThat(read("manifest.json")).contains("\"keep\": 0.9");
  }

  @Test
  void warnsOfAGridThatOverridesAMethod() throws IOException {
    assertThat(
            run(WALK
                    + "grid: {reducer.dimension: [1, 2]}\n"
                    + "methods: {a: {reducer: 'isomap:dimension=3'}, b: {}}")
                .succeeded()
                .err())
        .contains(
            "line 3: grid.reducer.dimension: this overrides the reducer.dimension that the method a"
                + " sets")
        .doesNotContain("method b");
  }

  @Test
  void showsWhatPluginsSaidAndWhichStageHadNoEffect() throws IOException {
    String out =
        run(WALK
                + """
                methods:
                  a: {embedding: "ase:dimension=1", localizer: gls}
                  b: {embedding: "omnibus:dimension=1", localizer: gls}
                  c: {statistic: reciprocity}
                  d: {embedding: omnibus}
                """)
            .succeeded()
            .out()
            .replaceAll("\\s+", " ");
    for (String text : List.of(out, read("report.html"))) {
      assertThat(text)
          .contains(
              "the embedding did not affect the result of a; b:",
              "c: linf warned: the curve is flat: there is no change to localize (6 of 6)",
              "d: omnibus chose dimension=1 (6 of 6)");
    }
  }

  @Test
  void theReportOpensWithTheWinner() throws IOException {
    run(WALK
            + "grid: {q: [0.1, 0.8]}\n"
            + "methods: {good: {localizer: gls}, blind: {statistic: reciprocity}}")
        .succeeded();
    assertThat(read("report.html"))
        .containsSubsequence(
            "good beats all others on mse at q = 0.1.",
            "<th>0.1 (mse)</th>",
            "<td>good</td><td><strong>",
            "<h2>");
    assertThat(read("table.tex")).contains("good & \\textbf{", "blind & 0.25 &");
  }

  @Test
  void aFileIsScoredAgainstTheFirstTimesOfItsNewRegimes() throws IOException {
    Files.copy(Path.of(Run.EXAMPLE), folder.resolve("edges.csv"));
    String study = "data: {mine: {input: edges.csv, changes: [7], margin: 0}}\nmethods: {iso: {}}";
    run(study.replace("[7]", "[70]")).refused("line 1: data.mine", "the change at 70");
    run(study.replace("margin", "wieghted")).refused("did you mean 'weighted'");
    run(study).succeeded();
    assertThat(read("summary.csv"))
        .contains("mine,iso,exact,1,", "mine,iso,f1,1,", "mine,iso,covering,1,");
    assertThat(read("manifest.json"))
        .contains(Hashing.sha256().hashBytes(Files.readAllBytes(Path.of(Run.EXAMPLE))).toString());
  }

  /** Returns the series of documented.json as the data of a study. */
  static String documented() throws IOException {
    StringBuilder yaml = new StringBuilder("data:\n");
    for (Map.Entry<String, JsonNode> series :
        new ObjectMapper().readTree(Run.shared("expected/documented.json").toFile()).properties()) {
      JsonNode entry = series.getValue();
      yaml.append(
          String.format(
              "  %s: {input: '%s', changes: %s, margin: %s%s}\n",
              series.getKey(),
              Run.shared("data/" + entry.get("input").asText()),
              entry.get("changes"),
              entry.get("margin"),
              entry
                  .get("options")
                  .asText()
                  .replaceAll("--(\\S+) ([^- ]\\S*)", ", $1: '$2'")
                  .replaceAll("--(\\S+)", ", $1: true")));
    }
    return yaml.toString();
  }

  @Test
  void theDocumentedSeriesRunAsAStudy() throws IOException {
    run(documented() + "methods: {segments: {localizer: segments}}").succeeded();
    assertThat(read("replicates.csv"))
        .contains(
            "\nflights,0,segments,2020-02-01,",
            "\nschool,0,segments,42600 49800,",
            "\nenron,0,segments,2001-08-06 2001-10-15 2001-11-26,");
    assertThat(
            read("summary.csv")
                .lines()
                .filter(line -> line.matches(".*,(f1|covering),0\\.\\d+,,,1,0")))
        .hasSizeGreaterThanOrEqualTo(4);
  }
}
