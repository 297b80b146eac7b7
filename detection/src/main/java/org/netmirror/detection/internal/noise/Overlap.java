package org.netmirror.detection.internal.noise;

import com.google.common.math.Quantiles;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;

/**
 * Recognises snapshots that are windows sliding over the same data. What enters such a window in
 * one step leaves it w steps later, so those two steps have a cosine of -1/2, and others of 0.
 */
public final class Overlap {
  /** Halfway between those; a window that slides by a part of a step shares it among two lags. */
  private static final double OPPOSED = -0.3;

  private Overlap() {}

  /** Returns after how many snapshots the windows no longer overlap in some points; else 1. */
  public static int length(double[][] y) {
    double[][] steps = Points.steps(y);
    if (Spread.byAngles(steps) < Spread.FEW) {
      return 1;
    }
    double[] lengths = Stream.of(steps).mapToDouble(Vectors::norm).toArray();
    IntToDoubleFunction cosine =
        lag ->
            Quantiles.median()
                .compute(
                    Vectors.of(
                        steps.length - lag,
                        t ->
                            Vectors.dot(steps[t], steps[t + lag])
                                / (lengths[t] * lengths[t + lag] + Double.MIN_NORMAL)));
    // Noise that is new at each time makes neighbouring steps opposed.
    double before = cosine.applyAsDouble(1);
    for (int lag = 2;
        before > OPPOSED / 2 && lag < Math.min(Cycles.LONGEST, steps.length - 2);
        lag++) {
      double now = cosine.applyAsDouble(lag);
      double next = cosine.applyAsDouble(lag + 1);
      if (now < OPPOSED / 2 && now + next < OPPOSED) {
        return next < OPPOSED / 2 ? lag + 1 : lag;
      }
      before = Math.min(before, now);
    }
    return 1;
  }
}
