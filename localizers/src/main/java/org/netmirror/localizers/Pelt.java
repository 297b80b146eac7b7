package org.netmirror.localizers;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Least squares about segment means, plus a penalty for each change. It finds the optimum that PELT
 * finds, without the pruning: O(m²) is under a second for the longest series that is allowed.
 */
@PluginInfo(
    name = "pelt",
    summary = "Any number of steps in a curve, by penalised least squares; O(m²).",
    citation = "After Killick, Fearnhead and Eckley (2012)")
public record Pelt(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter(
            "what a change costs, in squared units of the curve; auto: 3 log m times the variance"
                + " of the noise, which comes from the median step")
        @Nullable Double penalty)
    implements Localizer<Curve> {
  /** The modified BIC charges a step this many times log m. */
  private static final double PARAMETERS = 3;

  /** The median square of the difference of two standard normal variables. */
  private static final double MEDIAN_SQUARED_STEP = 2 * 0.454936;

  /** The defaults. */
  public Pelt() {
    this(null, null);
  }

  /** Validates the parameters. */
  public Pelt {
    new Checks().atLeast("changes", changes, 0).atLeast("penalty", penalty, 0).verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(Curve curve, Context context) {
    if (curve.flat()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    int m = curve.size();
    double[] y = curve.values();
    Localization answer =
        changes != null
            ? OptimalPartition.withChanges(m, changes, costs(y))
            : OptimalPartition.withPenalty(
                m, penalty != null ? penalty : bic(y, context), costs(y));
    return answer.withCurve(curve, new Curve(curve.timeline(), means(y, answer.changepoints())));
  }

  private static double bic(double[] y, Context context) {
    double[] steps = Vectors.of(y.length - 1, t -> (y[t + 1] - y[t]) * (y[t + 1] - y[t]));
    double median = Quantiles.median().compute(steps);
    // Counts often repeat, and then the median step says nothing.
    double variance = median > 0 ? median / MEDIAN_SQUARED_STEP : Vectors.mean(steps) / 2;
    double chosen = PARAMETERS * StrictMath.log(y.length) * variance;
    context.chose("penalty", chosen);
    return chosen;
  }

  /** Sums are taken about the segment's last value, so that a high level costs no digits. */
  private static OptimalPartition.Costs costs(double[] y) {
    double[] costs = new double[y.length];
    return end -> {
      double sum = 0;
      double squares = 0;
      for (int start = end - 1; start >= 0; start--) {
        double value = y[start] - y[end - 1];
        sum += value;
        squares += value * value;
        costs[start] = squares - sum * sum / (end - start);
      }
      return costs;
    };
  }

  private static double[] means(double[] y, List<Changepoint> changepoints) {
    double[] means = new double[y.length];
    for (int k = 0, from = 0; k <= changepoints.size(); k++) {
      int to = k < changepoints.size() ? changepoints.get(k).index() + 1 : y.length;
      Arrays.fill(means, from, to, Vectors.mean(Arrays.copyOfRange(y, from, to)));
      from = to;
    }
    return means;
  }
}
