package org.netmirror.localizers;

import java.util.Arrays;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/** What the CUSUM localizers share. */
final class Contrast {
  private Contrast() {}

  /** Returns the factor that gives a difference of two means the variance of one value. */
  static double weight(double before, double after) {
    return Math.sqrt(before * after / (before + after));
  }

  /** Answers with the earliest largest contrast, or with no change if none is above round-off. */
  static Localization largest(
      int firstCandidate, double[] contrasts, double roundOff, Context context) {
    double size = Arrays.stream(contrasts).map(Math::abs).max().orElseThrow();
    if (size <= roundOff) {
      context.warn("no split of the series shows any contrast: there is no change to localize");
      return Localization.none();
    }
    return Localization.at(
            firstCandidate
                + UnitCurve.earliestMinimum(
                    Vectors.scale(-1, contrasts.clone()), UnitCurve.TIE * size))
        .withObjective(firstCandidate, contrasts);
  }
}
