package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code distance-error}. */
@PluginInfo(
    name = "distance-error",
    summary =
        "The largest error of the method's distances between times, against the model's exact"
            + " d_MV.")
public record DistanceError(
    @Parameter("compare the squares of the distances, as the paper's theorem does") boolean squared)
    implements Scale.Loss {
  public DistanceError() {
    this(false);
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return trial.stage(DissimilarityMatrix.class).stream()
        .flatMapToDouble(
            own -> Estimates.exactDistances(trial).mapToDouble(exact -> largest(own, exact)))
        .findAny();
  }

  private double largest(DissimilarityMatrix estimate, DissimilarityMatrix exact) {
    double largest = 0;
    for (int t = 0; t < exact.size(); t++) {
      for (int s = 0; s < t; s++) {
        double a = estimate.get(s, t);
        double b = exact.get(s, t);
        largest = Math.max(largest, Math.abs(squared ? a * a - b * b : a - b));
      }
    }
    return largest;
  }
}
