package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.data.Matrix;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Metric;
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
    return trial
        .model()
        .flatMap(
            model ->
                model
                    .limitMirror()
                    .flatMap(
                        limit ->
                            model
                                .exactDissimilarities()
                                .map(
                                    exact ->
                                        MirrorError.between(
                                            new ClassicalScaling(exact, 1).coordinates(1),
                                            Matrix.ofColumns(limit.values())))))
        .stream()
        .mapToDouble(Double::doubleValue)
        .findAny();
  }

  @Override
  public Goal goal() {
    return Goal.NONE;
  }
}
