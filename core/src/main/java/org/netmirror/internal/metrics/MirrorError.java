package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.numerics.ProcrustesAlignment;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code mirror-error}. */
@PluginInfo(
    name = "mirror-error",
    summary =
        "The largest error of the method's mirror, against the model's exact one in as many"
            + " dimensions, after the best sign or rotation.")
public record MirrorError() implements Scale.Loss {
  @Override
  public OptionalDouble score(Trial trial) {
    Matrix estimate = trial.stage(Mirror.class).map(Mirror::coordinates).orElse(null);
    if (estimate == null) {
      return OptionalDouble.empty();
    }
    int dimension = estimate.columns();
    return Estimates.exactDistances(trial)
        .map(exact -> new ClassicalScaling(exact, dimension).coordinates(dimension))
        .mapToDouble(exact -> between(estimate, exact))
        .findAny();
  }

  /** Returns the largest distance between the rows, once the first are turned by least squares. */
  static double between(Matrix points, Matrix exact) {
    Matrix turned = points.times(ProcrustesAlignment.rotation(points, exact));
    return IntStream.range(0, exact.rows())
        .mapToDouble(
            t -> Vectors.norm(Vectors.of(exact.columns(), k -> turned.get(t, k) - exact.get(t, k))))
        .max()
        .orElseThrow();
  }
}
