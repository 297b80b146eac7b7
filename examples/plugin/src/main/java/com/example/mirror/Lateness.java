package com.example.mirror;

import java.util.List;
import java.util.OptionalDouble;
import org.netmirror.data.Changepoint;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** How late the first estimate comes, in snapshots. */
@PluginInfo(name = "lateness", summary = "By how many snapshots the first estimate comes too late.")
public record Lateness() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    List<Changepoint> found = trial.changepoints().orElse(List.of());
    List<Integer> truth = trial.truth().changepoints();
    return found.isEmpty() || truth.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(0, found.get(0).index() - truth.get(0)));
  }

  @Override
  public Goal goal() {
    return Goal.LOWER;
  }
}
