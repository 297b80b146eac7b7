package org.netmirror.internal.metrics;

import java.util.List;
import java.util.OptionalDouble;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code set-size}. */
@PluginInfo(name = "set-size", summary = "How many times the confidence set holds.")
public record SetSize() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.scoreSet(trial, List::size);
  }

  @Override
  public Goal goal() {
    return Goal.NONE;
  }
}
