package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code recall}. */
@PluginInfo(name = "recall", summary = "The share of the true changes that an estimate matches.")
public record Recall(@Parameter(Estimates.MARGIN) @Nullable Integer margin) implements Scale.Share {
  /** The defaults. */
  public Recall() {
    this(null);
  }

  /** Validates the parameters. */
  public Recall {
    new Checks().atLeast("margin", margin, 0).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return trial.truth().changes().isEmpty()
        ? OptionalDouble.empty()
        : Estimates.score(
            trial,
            each ->
                each.matches(margin != null ? margin : trial.margin())
                    / (double) each.truth().size());
  }
}
