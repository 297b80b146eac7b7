package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code recovered}. */
@PluginInfo(
    name = "recovered",
    summary = "Whether all true changes are matched, and nothing else is reported.")
public record Recovered(@Parameter(Estimates.MARGIN) @Nullable Integer margin)
    implements Scale.Success {
  /** The defaults. */
  public Recovered() {
    this(null);
  }

  /** Validates the parameters. */
  public Recovered {
    new Checks().atLeast("margin", margin, 0).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.score(
        trial,
        each -> {
          int matches = each.matches(margin != null ? margin : trial.margin());
          return matches == each.truth().size() && matches == each.found().size() ? 1 : 0;
        });
  }
}
