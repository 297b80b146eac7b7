package org.netmirror.localizers;

import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;

/**
 * The continuous two-piece line with the smallest largest residual, over all interior knots; the
 * earliest best knot wins.
 *
 * <p>All knots are screened in O(m²), and ojAlgo solves the linear program of the best. That
 * program leaves the slope of one side free. It is settled: with the level at the knot fixed, each
 * side gets the slope that minimises its own largest residual.
 */
@PluginInfo(
    name = "linf",
    summary = "The two-piece line with the smallest largest residual.",
    citation = PluginInfo.MIRROR_PAPER)
public record Linf() implements Localizer<Curve> {

  @Override
  public Localization localize(Curve curve, Context context) {
    if (curve.flat()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    UnitCurve unit = new UnitCurve(curve);
    double[] errors =
        context
            .map(
                curve.size() - 2,
                k ->
                    new Exchange(unit.times, unit.values, k + 1)
                        .solve()
                        .orElseGet(() -> fit(unit, k + 1)[0]))
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    int knot = 1 + UnitCurve.earliestMinimum(errors, UnitCurve.TIE);
    double level = fit(unit, knot)[1];
    Hinge hinge =
        new Hinge(
            knot,
            errors[knot - 1],
            level,
            slope(unit, knot, level, 0, knot),
            slope(unit, knot, level, knot + 1, curve.size()));
    if (hinge.error() <= UnitCurve.TIE
        && Math.abs(hinge.leftSlope() - hinge.rightSlope()) <= UnitCurve.TIE) {
      return UnitCurve.nothingToLocalize("a straight line", context);
    }
    return unit.answer(hinge).withObjective(1, Vectors.scale(unit.range, errors));
  }

  /** Solves the linear program of a knot, starting from the points that its screening ends on. */
  private static double[] fit(UnitCurve unit, int knot) {
    Exchange screening = new Exchange(unit.times, unit.values, knot);
    screening.solve();
    double[] t = unit.times;
    int m = t.length;
    double[][] columns = {
      Vectors.of(m, i -> 1),
      Vectors.of(m, i -> Math.min(t[i] - t[knot], 0) / t[knot]),
      Vectors.of(m, i -> Math.max(t[i] - t[knot], 0) / (1 - t[knot]))
    };
    return Minimax.fit(columns, unit.values, screening.points());
  }

  /** Returns the best slope through the knot for the points {@code from} until {@code to}. */
  private static double slope(UnitCurve unit, int knot, double level, int from, int to) {
    double reach = from == 0 ? unit.times[knot] : 1 - unit.times[knot];
    double[] offsets =
        Vectors.of(to - from, i -> (unit.times[from + i] - unit.times[knot]) / reach);
    double[] rises = Vectors.of(to - from, i -> unit.values[from + i] - level);
    return Minimax.fit(new double[][] {offsets}, rises, 0, to - from - 1)[1] / reach;
  }
}
