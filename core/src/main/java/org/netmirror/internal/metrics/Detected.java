package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code detected}. */
@PluginInfo(
    name = "detected",
    summary = "Whether any changepoint is reported: without a true change, a false alarm.")
public record Detected() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.score(trial, each -> each.found().isEmpty() ? 0 : 1);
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
