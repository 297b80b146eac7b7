package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code exact}. */
@PluginInfo(name = "exact", summary = "Whether the estimate of one change is its true time.")
public record Exact() implements Scale.Success {
  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.scoreOne(trial, each -> each.found().equals(each.truth()) ? 1 : 0);
  }
}
