package org.netmirror.internal.metrics;

import java.util.Optional;
import java.util.OptionalDouble;
import org.netmirror.data.Curve;
import org.netmirror.data.Matrix;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code limit-error}. */
@PluginInfo(
    name = "limit-error",
    summary =
        "The largest gap between the model's exact mirror and its limit as the times fill in; the"
            + " method plays no part.")
public record LimitError() implements Metric {
  @Override
  public OptionalDouble score(Trial trial) {
    Optional<Curve> limit = trial.model().flatMap(Model::limitMirror);
    if (limit.isEmpty()) {
      return OptionalDouble.empty();
    }
    Matrix points = Matrix.ofColumns(limit.get().values());
    return Estimates.exactDistances(trial)
        .map(exact -> new ClassicalScaling(exact, 1).coordinates(1))
        .mapToDouble(mirror -> MirrorError.between(mirror, points))
        .findAny();
  }

  @Override
  public Goal goal() {
    return Goal.NONE;
  }
}
