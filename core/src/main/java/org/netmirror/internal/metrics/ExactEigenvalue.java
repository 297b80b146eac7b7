package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code eigenvalue}. */
@PluginInfo(
    name = "eigenvalue",
    summary =
        "An eigenvalue of the classical scaling of the model's exact distances; the method plays no"
            + " part.")
public record ExactEigenvalue(@Parameter("which one, from 1 for the largest") int rank)
    implements Metric {
  public ExactEigenvalue() {
    this(1);
  }

  public ExactEigenvalue {
    new Checks().atLeast("rank", rank, 1).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    return Estimates.exactDistances(trial)
        .filter(exact -> rank < exact.size())
        .mapToDouble(exact -> new ClassicalScaling(exact, rank).eigenvalues()[rank - 1])
        .findAny();
  }

  @Override
  public Goal goal() {
    return Goal.NONE;
  }
}
