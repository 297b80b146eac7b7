package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code mae}. */
@PluginInfo(name = "mae", summary = "The absolute error of the estimate of one change, over m.")
public record AbsoluteError() implements Scale.Loss {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.scoreOne(trial, Estimates::distance);
  }
}
