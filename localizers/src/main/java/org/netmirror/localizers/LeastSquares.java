package org.netmirror.localizers;

import java.util.Arrays;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The least-squares fit of a step, a kink or a change of curvature, over all knots; the earliest
 * best one wins. Costs O(m²).
 */
@PluginInfo(
    name = "least-squares",
    summary = "A step, a kink or a change of curvature, fitted by least squares.")
public record LeastSquares(
    @Parameter("0: two levels; 1: two lines that meet; 2: two parabolas that meet with one slope")
        int order)
    implements Localizer<Curve> {
  /** The defaults. */
  public LeastSquares() {
    this(1);
  }

  /** Validates the parameters. */
  public LeastSquares {
    new Checks().between("order", order, 0, 2).verify();
  }

  @Override
  public Localization localize(Curve curve, Context context) {
    int m = curve.size();
    if (m < order + 2) {
      throw new BadInputException(
          "least-squares of order "
              + order
              + " needs at least "
              + (order + 2)
              + " snapshots, but the series has "
              + m);
    }
    if (curve.flat()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    UnitCurve unit = new UnitCurve(curve);
    KnotRegression plain =
        KnotRegression.of(unit.times, unit.values, Whitener.identity(m), order, order);
    double squares = plain.residualSquares();
    if (squares <= UnitCurve.TIE * UnitCurve.TIE) {
      return UnitCurve.nothingToLocalize(order == 1 ? "a straight line" : "a parabola", context);
    }
    int first = Math.min(order, 1);
    double[] left =
        Arrays.stream(plain.gains(), first, m - 1)
            .map(gain -> Math.max(0, squares - gain))
            .toArray();
    int knot = first + UnitCurve.earliestMinimum(left, 1e-12 * squares);
    double[] errors = Vectors.of(left.length, k -> unit.range * Math.sqrt(left[k] / m));
    return (order == 1
            ? unit.answer(plain.hinge(knot))
            : answer(unit, plain.with(knot), knot, errors[knot - first]))
        .withObjective(first, errors);
  }

  private Localization answer(UnitCurve unit, KnotRegression fit, int knot, double error) {
    double[] fitted = fit.fitted();
    Localization answer =
        unit.withFitted(Localization.at(knot), t -> fitted[t]).withFit("error", error);
    answer = answer.withFit("level", answer.fitted().orElseThrow().value(knot));
    double[] beta = fit.coefficients();
    double toCurvature = 2 * unit.range / (unit.duration * unit.duration);
    return order == 0
        ? answer.withFit("jump", unit.range * beta[1])
        : answer
            .withFit("leftCurvature", toCurvature * beta[2])
            .withFit("rightCurvature", toCurvature * (beta[2] + beta[3]));
  }
}
