package org.netmirror.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.netmirror.study.StudyRun.assertRefused;

import java.io.IOException;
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
import org.netmirror.io.SeriesReader;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.wiring.PluginModule;

class MonitorStudyTest {
  private static final String STUDY =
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
  void shardsGiveTheSameBytes() throws IOException {
    StudyRun.of(Study.parse(STUDY), folder.resolve("out"));
    for (int k = 1; k <= 2; k++) {
      StudyRun.of(Study.parse(STUDY).shard(k, 2), folder.resolve("s" + k));
    }
    StudyRun.of(
        StudyMerge.of(List.of(folder.resolve("s1"), folder.resolve("s2"))), folder.resolve("both"));
    assertThat(folder.resolve("both/replicates.csv"))
        .hasSameBinaryContentAs(folder.resolve("out/replicates.csv"));
  }

  @Test
  void aMonitorStandsAlone() throws IOException {
    assertRefused(
        () -> Study.parse("model: office\nmethods: {a: {monitor: ewma, test: vertex}}").run(folder),
        "line 2",
        "cannot have a localizer or a test");
    assertRefused(
        () ->
            Study.parse(
                    "model: office\ndefaults: {localizer: cusum, monitor: ewma}\nmethods: {a: {}}")
                .run(folder),
        "line 3",
        "cannot have a localizer or a test");
    assertRefused(
        () -> new Analysis().localizer("ewma").run(SeriesReader.of(StudyRun.EXAMPLE)),
        "'netmirror monitor'");
    assertThatThrownBy(() -> new Analysis().with(new Told()))
        .hasMessageContaining("'netmirror monitor'");
  }
}
