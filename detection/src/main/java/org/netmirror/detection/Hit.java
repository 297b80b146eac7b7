package org.netmirror.detection;

import org.netmirror.data.Finding;

/**
 * A jump, kink or odd snapshot in one view.
 *
 * @param logChances the log of how often noise alone would give as much evidence, in the whole
 *     search
 * @param profile the evidence at each index, were it there instead
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Hit(Finding.Kind kind, int index, double logChances, double[] profile) {
  /** The 95% point of the likelihood ratio for the place of a step: -2 log(1 - √0.95). */
  private static final double CONFIDENCE_DROP = 7.35;

  /** A place with less evidence than this below the best may be the same change. */
  private static final double SAME_DROP = 10;

  double pValue() {
    return Math.max(Double.MIN_NORMAL, -StrictMath.expm1(-StrictMath.exp(logChances)));
  }

  boolean lasting() {
    return kind != Finding.Kind.EVENT;
  }

  /** Tells whether a lasting change at another index explains this one nearly as well. */
  boolean explainedBy(int other) {
    return Math.abs(other - index) <= 2
        || (profile[other] > 0 && profile[index] - profile[other] < SAME_DROP);
  }

  /** Returns the end of the confidence interval that lies in a direction, -1 or 1. */
  int reach(int direction) {
    int end = index;
    for (int t = index;
        lasting() && t >= 0 && t < profile.length && profile[t] > 0;
        t += direction) {
      end = profile[index] - profile[t] <= CONFIDENCE_DROP ? t : end;
    }
    return end;
  }
}
