package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.netmirror.data.Alarm;
import org.netmirror.data.Curve;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Watch;

/**
 * Runs a control chart that learns from a stretch of snapshots, and from a new one after each
 * alarm.
 */
final class Relearning {
  static final String LEARNING = "the snapshots to learn from, at the start and after each alarm";

  /**
   * The share of a quantity below which differences in it are round-off. It keeps a chart finite
   * where nothing varied.
   */
  static final double ROUND_OFF = 1e-9;

  private Relearning() {}

  /**
   * Takes what makes a chart from a stretch. A chart is handed each later snapshot in turn, and
   * answers in units of its limit. A change is dated to when the chart was last below a half.
   */
  static Watch watch(
      NetworkSeries series, int learning, Function<List<Graph>, ToDoubleFunction<Graph>> learn) {
    int m = series.snapshots();
    double[] values = new double[m];
    List<Alarm> alarms = new ArrayList<>();
    List<Span> spans = new ArrayList<>(List.of(new Span(0, learning - 1)));
    int t = learning;
    while (t < m) {
      ToDoubleFunction<Graph> chart = learn.apply(series.graphs().subList(t - learning, t));
      int calm = t - 1;
      for (; t < m; t++) {
        values[t] = chart.applyAsDouble(series.graph(t));
        if (values[t] >= 1) {
          alarms.add(new Alarm(t, calm, List.of(), List.of(), List.of()));
          spans.add(new Span(t + 1, t + learning));
          break;
        }
        calm = values[t] < 0.5 ? t : calm;
      }
      t += 1 + learning;
    }
    return new Watch(alarms, new Curve(series.timeline(), values), spans, 1);
  }

  /** Returns a size over its scale, which may be 0. */
  static double ratio(double size, double scale) {
    return size <= 0 ? 0 : size / Math.max(scale, ROUND_OFF * size);
  }
}
