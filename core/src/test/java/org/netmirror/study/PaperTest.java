package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.wiring.PluginModule;

/** The paper's numbers and rates, from the shipped study files alone. */
class PaperTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "iso-1, 300, 0.0022, 0.0027", "iso-2, 300, 0.0010, 0.0015", "iso-3, 300, 0.0013, 0.0018",
    "sqrt-degree, 300, 0.00023, 0.00042", "leiden, 20, 0.035, 0.036", "louvain, 20, 0.032, 0.034"
  })
  void ourIntervalMeetsThatOfTheComparisonTable(
      String method, int replicates, double lower, double upper) throws IOException {
    String yaml =
        Files.readString(StudyRun.ROOT.resolve("studies/comparison.yaml"))
            .replaceAll("(?m)^  (?!" + method + ":).*\n", "");
    StudyResult.Row mse = row(Study.parse(yaml).replicates(replicates).run(folder), "mse");
    assertThat(mse.lower()).isLessThanOrEqualTo(upper).isGreaterThan(lower / 4);
    assertThat(mse.upper()).isGreaterThanOrEqualTo(lower).isLessThan(2 * upper);
  }

  /** With p = 1 the walk is certain: the exact distance is 0.1 a step, and the mirror a line. */
  @Test
  void theErrorsAreThoseOfTheStages() {
    StudyResult result =
        Study.parse(
                """
                replicates: 1
                model: {name: random-walk, vertices: 10, snapshots: 5, p: 1, q: 1, step: 0.1}
                metrics: [distance-error, "distance-error:squared=true", mirror-error]
                methods: {a: {dissimilarity: clock, reducer: "cmds:dimension=1"}}
                """)
            .modules(new PluginModule(new Clock()))
            .run(folder);
    assertThat(row(result, "distance-error").mean()).isCloseTo(3.6, within(1e-9));
    assertThat(row(result, "distance-error:squared=true").mean()).isCloseTo(15.84, within(1e-9));
    assertThat(row(result, "mirror-error").mean()).isCloseTo(1.8, within(1e-9));
  }

  /** The number of steps between two times. */
  @PluginInfo(name = "clock", summary = "Steps.")
  public record Clock() implements Dissimilarity<NetworkSeries> {
    @Override
    public DissimilarityMatrix measure(NetworkSeries series, Context context) {
      return DissimilarityMatrix.of(series.timeline(), (s, t) -> Math.abs(s - t));
    }
  }

  private static StudyResult.Row row(StudyResult result, String metric) {
    return result.rows().stream()
        .filter(row -> row.metric().equals(metric))
        .findFirst()
        .orElseThrow();
  }
}
