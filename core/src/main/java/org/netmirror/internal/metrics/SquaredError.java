package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code mse}. */
@PluginInfo(
    name = "mse",
    summary = "The squared error of the estimate of one change, over m squared.")
public record SquaredError() implements Scale.Loss {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.scoreOne(trial, each -> each.distance() * each.distance());
  }
}
