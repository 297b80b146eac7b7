package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netmirror.study.StudyRun.assertRefused;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;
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

  private StudyRun run(String yaml) throws IOException {
    return StudyRun.of(
        Study.read(Files.writeString(folder.resolve("study.yaml"), yaml)), folder.resolve("out"));
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve("out").resolve(name));
  }

  @Test
  void aChangeOfPersistenceIsAChange() throws IOException {
    run(
        """
        replicates: 2
        model: {name: office, vertices: 40, snapshots: 20, change: churn}
        methods: {a: {localizer: network-cusum}}
        """);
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
    run(
        WALK
            + "metrics: [bias, 'f1:margin=3']\ngrid:\n  "
            + together
            + "\n"
            + "  localizer: [linf, cusum]\n"
            + "  sampler: [rdpg, persistent]\n"
            + "  sampler.keep: [0.9]\n");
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
                .said())
        .contains(
            "line 3: grid.reducer.dimension: this overrides the reducer.dimension that the method a"
                + " sets")
        .doesNotContain("method b");
  }

  @Test
  void aFileIsScoredAgainstTheFirstTimesOfItsNewRegimes() throws IOException {
    Files.copy(StudyRun.EXAMPLE, folder.resolve("edges.csv"));
    String study = "data: {mine: {input: edges.csv, changes: [7], margin: 0}}\nmethods: {iso: {}}";
    assertRefused(() -> run(study.replace("[7]", "[70]")), "line 1: data.mine", "the change at 70");
    assertRefused(() -> run(study.replace("margin", "wieghted")), "did you mean 'weighted'");
    run(study);
    assertThat(read("summary.csv"))
        .contains("mine,iso,exact,1,", "mine,iso,f1,1,", "mine,iso,covering,1,");
    assertThat(read("manifest.json"))
        .contains(Hashing.sha256().hashBytes(Files.readAllBytes(StudyRun.EXAMPLE)).toString());
  }
}
