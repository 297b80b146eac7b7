package org.netmirror.detection;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Alarm;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Watch;
import org.netmirror.detection.internal.Detector;
import org.netmirror.detection.internal.describing.Descriptions;
import org.netmirror.detection.internal.monitoring.Watcher;
import org.netmirror.detection.internal.views.GraphSource;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The method of {@code netmirror monitor}: follows the volume, the activity and the partners of
 * each vertex, how usual the edges are, and how new ties crowd together. It tests each for a recent
 * step, beside a cycle and noise that lasts. The manual gives the formulas.
 */
@PluginInfo(
    name = "multiview",
    summary =
        "Alarms for changes in the volume, the ties or a few vertices; the method of 'netmirror"
            + " monitor'.")
public record MultiviewMonitor(
    @Parameter("the mean number of snapshots between false alarms") double runLength,
    @Parameter(Detector.PERIOD) @Nullable Integer period,
    @Parameter("say what changed; studies have no use for that") boolean describe)
    implements Monitor {
  /** The defaults. */
  public MultiviewMonitor() {
    this(500, null, false);
  }

  /** Validates the parameters. */
  public MultiviewMonitor {
    new Checks()
        .between("runLength", runLength, 10, 1e12)
        .between("period", period == null ? 1 : period, 1, 5000)
        .verify();
  }

  @Override
  public Watch watch(NetworkSeries series, Context context) {
    Map<String, View> views = GraphSource.named(new Multiview().views());
    Watch seen = new Watcher(series, runLength, period).watch();
    List<Alarm> alarms =
        seen.alarms().stream()
            .map(alarm -> describe ? Descriptions.of(alarm, series, views) : alarm)
            .toList();
    return new Watch(alarms, seen.chart(), seen.learning(), seen.period());
  }
}
