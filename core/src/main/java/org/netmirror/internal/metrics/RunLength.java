package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/**
 * The metric {@code run-length}: L / (N + 1) for N alarms in the L snapshots after the first
 * learning span. For Poisson alarms r apart its mean is r(1 - exp(-L/r)), the mean time to the
 * first of them cut off at L. So it errs low.
 */
@PluginInfo(
    name = "run-length",
    summary =
        "The snapshots to a monitor's false alarm, on series without change; it errs low on short"
            + " ones.")
public record RunLength() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    if (!trial.truth().changes().isEmpty() || !trial.truth().events().isEmpty()) {
      return OptionalDouble.empty();
    }
    return trial.stage(Watch.class).stream()
        .filter(watch -> ready(watch) < trial.snapshots())
        .mapToDouble(watch -> (trial.snapshots() - ready(watch)) / (watch.alarms().size() + 1.0))
        .findAny();
  }

  /** Returns the first snapshot that is judged. */
  private static int ready(Watch watch) {
    return watch.learning().stream()
        .filter(span -> span.contains(0))
        .mapToInt(span -> span.to() + 1)
        .findFirst()
        .orElse(0);
  }

  @Override
  public Goal goal() {
    return Goal.HIGHER;
  }
}
