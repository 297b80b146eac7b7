package org.netmirror.detection.internal.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Alarm;
import org.netmirror.data.Curve;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Watch;
import org.netmirror.detection.internal.noise.RecentStep;

/**
 * Goes through a series with all gauges, and raises the alarms. Each snapshot costs the same,
 * however many came before.
 */
public final class Watcher {
  /** Nothing is judged before a week of days has come round three times. */
  private static final int LEARNING = 23;

  /** The gauges remember a change for about this many snapshots, which count for neither regime. */
  private static final int SETTLING = 4;

  /** For how many independent tests a gauge stands at each snapshot; set by monitoring.yaml. */
  private static final double CHANCES = 3;

  /** An alarm is described against this many earlier snapshots. */
  private static final int COMPARED = 8;

  private final NetworkSeries series;
  private final Rhythm rhythm;
  private final double limit;
  private final Ties ties = new Ties();
  private final Silence silence = new Silence();
  private final List<Chart> charts;

  private final List<Span> unsettled = new ArrayList<>();

  private record Tested(Gauge gauge, RecentStep step) {}

  public Watcher(NetworkSeries series, double runLength, @Nullable Integer period) {
    this.series = series;
    this.rhythm = new Rhythm(series.timeline(), period);
    List<Gauge> gauges = new ArrayList<>(List.of(new VolumeGauge(true)));
    if (series.weighted()) {
      gauges.add(new VolumeGauge(false));
    }
    gauges.addAll(
        List.of(
            new ActivityGauge(),
            new FamiliarityGauge(ties),
            new PartnerGauge(ties),
            new NewTiesGauge(ties)));
    charts = gauges.stream().map(gauge -> new Chart(gauge, series.snapshots())).toList();

    // The evidence x is χ², whose tail is about exp(-x/2)/√(πx/2).
    double rare = 2 * StrictMath.log(runLength * CHANCES * charts.size());
    limit = rare - StrictMath.log(Math.PI / 2 * (rare - StrictMath.log(Math.PI / 2 * rare)));
  }

  public Watch watch() {
    int m = series.snapshots();
    double[] chart = new double[m];
    List<Alarm> alarms = new ArrayList<>();
    List<Span> learning = new ArrayList<>();
    int period = 1;
    for (int t = 0; t < m; t++) {
      Graph graph = series.graph(t);
      if (graph.edges() >= Gauge.FEWEST_EDGES) {
        ties.add(t, graph);
      }
      for (Chart each : charts) {
        each.read(t, graph);
      }
      period = rhythm.at(t, charts.get(0).values);
      int ready = ready(period);
      silence.read(graph, t >= ready);
      if (t < ready) {
        boolean goesOn = !learning.isEmpty() && learning.get(learning.size() - 1).to() >= t - 1;
        learning.add(new Span(goesOn ? learning.remove(learning.size() - 1).from() : t, ready - 1));
        continue;
      }
      List<Tested> tests = tests(t, period);
      chart[t] = tests.get(0).step.evidence() / limit;
      OptionalInt silent = silence.since();
      if (chart[t] >= 1 || silent.isPresent()) {
        Alarm alarm =
            silent.isPresent()
                ? new Alarm(t, silent.getAsInt() - 1, List.of("volume"), List.of(), List.of())
                : alarm(t, tests);
        chart[t] = Math.max(1, chart[t]);
        alarms.add(
            compared(
                alarm, period, alarms.isEmpty() ? 0 : alarms.get(alarms.size() - 1).index() + 1));
        silence.alarmed();
        unsettled.add(new Span(Math.max(settled(), alarm.changedAfter() + 1), t + SETTLING));
      }
    }
    return new Watch(alarms, new Curve(series.timeline(), chart), learning, period);
  }

  /**
   * Picks the snapshots that an alarm is compared with, from a first one on. With a cycle they are
   * those of the same phases, if that stretch has some.
   */
  private Alarm compared(Alarm alarm, int period, int from) {
    int last = alarm.changedAfter();
    IntFunction<List<Integer>> ofPhases =
        round ->
            IntStream.iterate(last, t -> t >= Math.min(from, last), t -> t - 1)
                .filter(t -> (alarm.index() - t) % round < alarm.index() - last)
                .filter(t -> t == last || !series.partial().contains(t))
                .limit(COMPARED)
                .boxed()
                .toList();
    List<Integer> alike = ofPhases.apply(period);
    return new Alarm(
        alarm.index(),
        last,
        alarm.views(),
        alarm.vertices(),
        List.of(),
        alike.isEmpty() ? ofPhases.apply(1) : alike);
  }

  /** Returns the first snapshot that can be judged. */
  private int ready(int period) {
    return Math.max(
        Math.max(LEARNING, period + Chart.FEWEST + 1), settled() + Chart.FEWEST_OF_A_REGIME);
  }

  /** Returns the first snapshot of the present regime. */
  private int settled() {
    return unsettled.isEmpty() ? 1 : unsettled.get(unsettled.size() - 1).to() + 1;
  }

  /** Returns the tests of all gauges, the clearest first. */
  private List<Tested> tests(int now, int period) {
    // A collapse must not be excused by the noise that it brings, so the volume goes by the edges
    // that were due.
    IntToDoubleFunction due =
        t -> {
          double usual =
              period == 1
                  ? Double.NaN
                  : Rhythm.ofOtherRounds(t, now, period, s -> series.graph(s).edges());
          return Double.isNaN(usual) ? series.graph(t - 1).edges() : usual;
        };
    return charts.stream()
        .map(
            chart ->
                new Tested(
                    chart.gauge,
                    chart.test(
                        now,
                        period,
                        unsettled,
                        chart.gauge.way() == 0 ? due : t -> series.graph(t).edges())))
        .sorted(Comparator.comparingDouble(each -> -each.step.evidence()))
        .toList();
  }

  private Alarm alarm(int now, List<Tested> tests) {
    List<Tested> showing =
        tests.stream().filter(each -> each.step.evidence() >= 2 * limit / 3).toList();
    Tested clearest = tests.get(0);
    int first = clearest.gauge.since().orElse(now + 1 - clearest.step.length());

    return new Alarm(
        now,
        Math.max(first, settled()) - 1,
        showing.stream().map(each -> each.gauge.view()).distinct().toList(),
        showing.stream().flatMap(each -> each.gauge.vertices().stream()).distinct().toList(),
        List.of());
  }
}
