package org.netmirror.internal.metrics;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code bias}. */
@PluginInfo(
    name = "bias",
    summary =
        "The nearest estimate less the time of the one true change, over m; positive is late.")
public record Bias() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    List<Integer> truth = trial.truth().changepoints();
    return trial.changepoints().filter(found -> truth.size() == 1).stream()
        .flatMap(List::stream)
        .map(found -> found.index() - truth.get(0))
        .min(Comparator.comparingInt(Math::abs))
        .stream()
        .mapToDouble(error -> error / (double) trial.snapshots())
        .findAny();
  }

  @Override
  public Goal goal() {
    return Goal.ZERO;
  }
}
