package org.netmirror.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.MonitorContract;
import org.netmirror.data.Alarm;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Timeline;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.SeededContext;

class MultiviewMonitorTest extends MonitorContract {
  private static final int N = 200;
  private static final int FIRST = 40;

  @Override
  protected Monitor plugin() {
    return new MultiviewMonitor();
  }

  private interface Chance {
    double of(int t, int i, int j);
  }

  /** Ten teams of twenty, by the last digit. */
  private static double teams(int i, int j) {
    return i % 10 == j % 10 ? 0.5 : 0.01;
  }

  private static Watch watch(int snapshots, Chance chance) {
    RandomGenerator random = new SplittableRandom(5);
    List<Graph> graphs = new ArrayList<>();
    for (int t = 0; t < snapshots; t++) {
      GraphBuilder graph = new GraphBuilder(N, false, false);
      for (int i = 0; i < N; i++) {
        for (int j = i + 1; j < N; j++) {
          if (random.nextDouble() < chance.of(t, i, j)) {
            graph.add(i, j);
          }
        }
      }
      graphs.add(graph.build());
    }
    return new MultiviewMonitor(5000, null, true)
        .watch(new NetworkSeries(Timeline.steps(snapshots), graphs), new SeededContext(1));
  }

  private static Alarm only(Chance after) {
    List<Alarm> alarms =
        watch(70, (t, i, j) -> t < FIRST ? teams(i, j) : after.of(t, i, j)).alarms();
    assertThat(alarms).hasSize(1);
    assertThat(alarms.get(0).changedAfter()).isBetween(FIRST - 1, FIRST);
    assertThat(alarms.get(0).observations()).isNotEmpty();
    return alarms.get(0);
  }

  @Test
  void aCycleAndADriftAreNoChange() {
    Watch watch = watch(150, (t, i, j) -> teams(i, j) * (t % 7 > 4 ? 0.3 : 1) * (1 + t / 400.0));
    assertThat(watch.alarms()).isEmpty();
    assertThat(watch.period()).isEqualTo(7);
    assertThat(watch.learning()).containsExactly(new Span(0, 22));
  }

  @Test
  void aWeekendAsBusyAsAWeekdayIsAChange() {
    assertThat(watch(60, (t, i, j) -> teams(i, j) * (t % 7 > 4 && t < 50 ? 0.3 : 1)).alarms())
        .extracting(Alarm::index)
        .containsExactly(54);
  }

  @Test
  void silenceIsOneAlarmAtOnce() {
    assertThat(only((t, i, j) -> 0).index()).isEqualTo(FIRST);
  }

  @ParameterizedTest
  @CsvSource({"3, 99", "14, 99", "22, 99", "42, 40", "46, 40"})
  void aSourceThatStopsWhileItLearnsIsToldOnce(int stop, int burst) {
    List<Alarm> alarms =
        watch(90, (t, i, j) -> t >= stop ? 0 : teams(i, j) * (t >= burst ? 1.9 : 1))
            .alarms()
            .stream()
            .filter(alarm -> alarm.index() >= stop)
            .toList();
    assertThat(alarms).extracting(Alarm::changedAfter).containsExactly(stop - 1);
    assertThat(alarms.get(0).observations()).isNotEmpty();
  }

  @Test
  void theSilenceOfATinyNetworkIsAnAlarmToo() {
    assertThat(watch(60, (t, i, j) -> t < FIRST && j < 3 ? 1 : 0).alarms())
        .extracting(Alarm::changedAfter)
        .containsExactly(FIRST - 1);
  }

  @Test
  void oneMoreEdgeInAConstantNetworkIsNoAlarm() {
    assertThat(watch(60, (t, i, j) -> j < 12 || (t >= FIRST && i == 0 && j == 12) ? 1 : 0).alarms())
        .isEmpty();
  }

  @Test
  void namesARingOfStrangers() {
    Alarm alarm = only((t, i, j) -> j < 9 ? 0.7 : teams(i, j));
    assertThat(alarm.index()).isLessThan(FIRST + 6);
    assertThat(alarm.vertices()).hasSizeGreaterThan(5).allMatch(i -> i < 9);
  }

  @Test
  void namesOneWhoJoinsAnotherTeam() {
    assertThat(only((t, i, j) -> teams(i == 0 ? 1 : i, j)).vertices()).containsExactly(0);
  }

  @Test
  void namesOneWhoFallsSilent() {
    assertThat(only((t, i, j) -> i == 0 ? 0 : teams(i, j)).vertices()).containsExactly(0);
  }

  @Test
  void learnsTheNewRegimeAndGoesOn() {
    Watch watch = watch(90, (t, i, j) -> teams(i, j) * (t < FIRST ? 1 : t < 65 ? 0.5 : 0.25));
    assertThat(watch.alarms()).extracting(Alarm::index).containsExactly(FIRST, 65);
    assertThat(watch.learning()).extracting(Span::from).containsExactly(0, FIRST + 1, 66);
  }
}
