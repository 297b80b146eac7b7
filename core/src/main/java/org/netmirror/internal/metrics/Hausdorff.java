package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code hausdorff}. */
@PluginInfo(
    name = "hausdorff",
    summary = "The largest distance from an estimate to the true changes or the other way, over m.")
public record Hausdorff() implements Scale.Loss {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.score(trial, Estimates::distance);
  }
}
