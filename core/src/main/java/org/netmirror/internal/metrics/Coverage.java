package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code coverage}. */
@PluginInfo(name = "coverage", summary = "Whether the confidence set holds the true time.")
public record Coverage() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.scoreSet(
        trial, set -> set.contains(trial.truth().changepoints().get(0)) ? 1 : 0);
  }

  @Override
  public Goal goal() {
    return Goal.NONE;
  }

  @Override
  public Range range() {
    return Range.BINARY;
  }
}
