package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code f1}. */
@PluginInfo(
    name = "f1",
    summary = "The harmonic mean of the shares of estimates and of true changes that are matched.")
public record F1(
    @Parameter(Estimates.MARGIN) @Nullable Integer margin,
    @Parameter(
            "whether the start of the series counts as a matched change, as in van den Burg and"
                + " Williams (2020)")
        boolean start)
    implements Scale.Share {
  /** The defaults. */
  public F1() {
    this(null);
  }

  /** Counts only the changes. */
  public F1(@Nullable Integer margin) {
    this(margin, false);
  }

  /** Validates the parameters. */
  public F1 {
    new Checks().atLeast("margin", margin, 0).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.score(
        trial,
        each -> {
          int free = start ? 1 : 0;
          int both = each.found().size() + each.truth().size() + 2 * free;
          return both == 0
              ? 1
              : 2.0 * (each.matches(margin != null ? margin : trial.margin()) + free) / both;
        });
  }
}
