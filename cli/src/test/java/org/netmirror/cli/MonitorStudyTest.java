package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.analysis.Analysis;
import org.netmirror.data.Alarm;
import org.netmirror.data.Curve;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;
import org.netmirror.wiring.PluginModule;

class MonitorStudyTest {
  static final String STUDY =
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

  /** Raises the alarms that it is told to, and is ready at the index 10. */
  @PluginInfo(name = "told", summary = "For tests.")
  public record Told(List<Double> at) implements Monitor {
    public Told() {
      this(List.of());
    }

    @Override
    public Watch watch(NetworkSeries series, Context context) {
      return new Watch(
          at.stream()
              .map(index -> new Alarm(index.intValue(), 0, List.of(), List.of(), List.of()))
              .toList(),
          new Curve(series.timeline(), new double[series.snapshots()]),
          List.of(new Span(0, 9), new Span(21, 25)),
          1);
    }
  }

  private Run run(String yaml, String flags) throws IOException {
    return Run.of(
        "study {} --out {}" + flags,
        Files.writeString(folder.resolve("study.yaml"), yaml),
        folder.resolve("out"));
  }

  /** The change, if any, comes after the index 49 of 100 snapshots. */
  private StudyResult told(String change, String alarms) {
    return Study.parse(
            """
            replicates: 1
            metrics: ["delay:within=3", "delay:within=99"]
            model: {name: office, vertices: 5, snapshots: 100, changeAt: 0.5, change: %s}
            methods: {a: {monitor: {name: told, at: [%s]}}}
            """
                .formatted(change, alarms.replace(' ', ',')))
        .modules(new PluginModule(new Told()))
        .run(folder);
  }

  @ParameterizedTest
  @CsvSource({"49 50 60,1,1,1", "20 52,3,1,1", "53,4,0,1", "99,50,0,1", "20 49,51,0,0"})
  void theDelayCountsFromTheLastOldSnapshot(String alarms, double delay, double soon, double ever) {
    assertThat(
            told("level", alarms).rows().stream()
                .collect(Collectors.toMap(StudyResult.Row::metric, StudyResult.Row::mean)))
        .isEqualTo(Map.of("delay", delay, "delay:within=3", soon, "delay:within=99", ever));
  }

  @ParameterizedTest
  @CsvSource({"'',90", "20 70,30"})
  void theRunLengthCountsFromTheEndOfLearning(String alarms, double length) {
    assertThat(told("none", alarms).rows())
        .filteredOn(row -> row.metric().equals("run-length"))
        .extracting(StudyResult.Row::mean)
        .containsExactly(length);
  }

  @ParameterizedTest
  @CsvSource({"100,the index 100 in a series of 100", "30 30,out of order", "30 20,out of order"})
  void impossibleAlarmsAreAFailure(String alarms, String message) {
    assertThat(told("none", alarms).warnings()).singleElement().asString().contains(message);
  }

  @Test
  void monitorsShareAStudyWithLocalizersAndResume() throws IOException {
    run(STUDY, " --only chart --no-report").succeeded();
    Run whole = run(STUDY, "").succeeded();
    assertThat(whole.err()).contains("Running back").doesNotContain("Running chart", "warning");
    assertThat(whole.out())
        .containsPattern("long +1000 +chart +run-length +180 +180 to 180 +3 +0")
        .containsPattern("level +1000 +chart +delay +35 +35 to 35 +5 +0")
        .containsPattern("back +mse")
        .doesNotContainPattern("chart +mse|back +(delay|run-length)");
    // The longer null is of another model.
    assertThat(Files.readString(folder.resolve("out/delays.md")))
        .contains("| level | ewma | - (35 at 180) | - (35 at 180) |");
    assertThat(run(STUDY, " --no-report").succeeded().err()).doesNotContain("Running");
  }

  @Test
  void shardsGiveTheSameBytes() throws IOException {
    run(STUDY, " --no-report").succeeded();
    for (int k = 1; k <= 2; k++) {
      Run.of(
              "study {} --shard {} --out {}",
              folder.resolve("study.yaml"),
              k + "/2",
              folder.resolve("s" + k))
          .succeeded();
    }
    Run.of(
            "merge {} {} --no-report --out {}",
            folder.resolve("s1"),
            folder.resolve("s2"),
            folder.resolve("both"))
        .succeeded();
    assertThat(folder.resolve("both/replicates.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/replicates.csv"));
  }

  @Test
  void aMonitorStandsAlone() throws IOException {
    run("model: office\nmethods: {a: {monitor: ewma, test: vertex}}", "")
        .refused("line 2", "cannot have a localizer or a test");
    run("model: office\ndefaults: {localizer: cusum, monitor: ewma}\nmethods: {a: {}}", "")
        .refused("line 3", "cannot have a localizer or a test");
    Run.of("analyze {} --localizer ewma", Run.EXAMPLE).refused("'netmirror monitor'");
    assertThatThrownBy(() -> new Analysis().with(new Told()))
        .hasMessageContaining("'netmirror monitor'");
  }
}
