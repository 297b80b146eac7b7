package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a study shows at the terminal, and the documented series with their flags. */
class OpenBenchTest {
  private static final String WALK =
      "replicates: 6\nmodel: {name: random-walk, vertices: 60, snapshots: 8, p: 0.8}\n";

  @TempDir Path folder;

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
