package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code rejection}. */
@PluginInfo(
    name = "rejection",
    summary = "Whether the test rejects: its power, or without a change its level.")
public record Rejection(@Parameter("the largest p-value that rejects") double level)
    implements Scale.Success {
  /** The defaults. */
  public Rejection() {
    this(0.05);
  }

  /** Validates the parameters. */
  public Rejection {
    new Checks().probability("level", level).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return trial.pValue().stream().map(p -> p <= level ? 1 : 0).findAny();
  }
}
