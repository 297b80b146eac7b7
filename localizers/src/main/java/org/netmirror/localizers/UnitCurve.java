package org.netmirror.localizers;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/**
 * A curve that is not flat, with times and values moved to [0, 1]. Solvers are silently wrong on
 * raw epoch seconds or tiny values.
 */
final class UnitCurve {
  /** Criteria on this scale that differ by less are tied. */
  static final double TIE = 1e-9;

  final double[] times;
  final double[] values;
  final double range;
  private final double lowest;
  final double duration;
  private final Curve curve;

  UnitCurve(Curve curve) {
    this(curve, Arrays.stream(curve.values()).min().orElseThrow(), curve.range());
  }

  private UnitCurve(Curve curve, double lowest, double range) {
    this.curve = curve;
    this.lowest = lowest;
    this.range = range;
    Timeline timeline = curve.timeline();
    duration = timeline.value(curve.size() - 1) - timeline.value(0);
    times = times(timeline);
    values = Vectors.of(curve.size(), t -> (curve.value(t) - lowest) / range);
  }

  /** Moves only the times, for fits that bring their own scale. */
  static UnitCurve keepingValues(Curve curve) {
    return new UnitCurve(curve, 0, 1);
  }

  /** Returns times moved to [0, 1]. */
  static double[] times(Timeline timeline) {
    double duration = timeline.value(timeline.size() - 1) - timeline.value(0);
    return Vectors.of(timeline.size(), t -> (timeline.value(t) - timeline.value(0)) / duration);
  }

  /** Returns the position of the first entry that is the smallest, up to a tolerance. */
  static int earliestMinimum(double[] criterion, double tolerance) {
    double smallest = Arrays.stream(criterion).min().orElseThrow();
    int position = 0;
    while (criterion[position] > smallest + tolerance) {
      position++;
    }
    return position;
  }

  /** Answers that a curve of some shape has no change, and tells the user why. */
  static Localization nothingToLocalize(String shape, Context context) {
    context.warn("the curve is " + shape + ": there is no change to localize");
    return Localization.none();
  }

  /** Adds a fit on the unit scale to an answer, in the curve's own units. */
  Localization withFitted(Localization answer, IntToDoubleFunction fitted) {
    return answer.withCurve(
        curve,
        new Curve(
            curve.timeline(),
            Vectors.of(times.length, t -> lowest + range * fitted.applyAsDouble(t))));
  }

  /** Answers with a two-piece line on the unit scale, in the curve's own units. */
  Localization answer(Hinge hinge) {
    return withFitted(Localization.at(hinge.knot()), t -> hinge.at(times, t))
        .withFit("error", range * hinge.error())
        .withFit("level", lowest + range * hinge.level())
        .withFit("leftSlope", hinge.leftSlope() * range / duration)
        .withFit("rightSlope", hinge.rightSlope() * range / duration);
  }
}
