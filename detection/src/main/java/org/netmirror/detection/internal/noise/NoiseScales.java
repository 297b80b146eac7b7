package org.netmirror.detection.internal.noise;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Vectors;

/** How large the noise of a view is at each time. */
public final class NoiseScales {
  /**
   * The running median looks this many steps each way in one dimension, and down to 0.4 as many in
   * more. Set by real.yaml.
   */
  private static final int REACH = 10;

  /**
   * The powers of the volume that the variance may follow; set by the odd snapshots of
   * detect-nulls.yaml.
   */
  private static final List<Double> EXPONENTS =
      List.of(0.0, -0.25, -0.5, -0.75, -1.0, -1.5, -2.0, 0.25, 0.5, 1.0);

  /** A log likelihood ratio that chance seldom gives to the best of them; set by the same. */
  private static final double CLEAR_EXPONENT = 4;

  /** The noise follows the volume up to this log of its ratio to the usual one; set by the same. */
  private static final double WIDEST = 3;

  private NoiseScales() {}

  /**
   * Returns a factor on the variance of each time: a power of the volume, times the running median
   * of what that leaves of the squared steps, drawn towards 1 as far as chance explains its ups and
   * downs.
   */
  public static double[] of(double[][] steps, double dimensions, double[] volumes) {
    int m = steps.length + 1;
    double[] squares = Points.squares(steps);
    double usual = Quantiles.median().compute(squares);
    if (usual <= 1e-9 * Vectors.mean(squares)) {
      return Vectors.of(m, t -> 1);
    }
    double[] logs = Vectors.of(m - 1, t -> StrictMath.log(squares[t] / usual + 1e-4));
    double typical = Quantiles.median().compute(volumes);
    double[] logVolumes =
        Vectors.of(
            m,
            t ->
                typical > 0
                    ? Doubles.constrainToRange(
                        StrictMath.log(volumes[t] / typical), -WIDEST, WIDEST)
                    : 0);
    double exponent = exponent(logs, logVolumes);
    double[] left = unexplained(logs, logVolumes, exponent);
    int reach = (int) (REACH * Math.max(0.4, 1 / dimensions));
    double[] local =
        Vectors.of(
            m,
            t -> {
              int from = Math.max(0, Math.min(t - reach, m - 1 - 2 * reach));
              return m < 4 * reach
                  ? 0
                  : Quantiles.median().compute(Arrays.copyOfRange(left, from, from + 2 * reach));
            });
    // The variance of a mean of log χ², twice: a median is less exact, and steps share snapshots.
    double chance = (2 / dimensions + 2 / (dimensions * dimensions)) / reach;
    double seen = Vectors.dot(local, local) / m;
    double trust = seen > chance ? 1 - chance / seen : 0;
    return Vectors.of(m, t -> StrictMath.exp(exponent * logVolumes[t] + trust * local[t]));
  }

  /** Returns the power that the variance follows, by least absolute deviations; 0 unless clear. */
  private static double exponent(double[] logs, double[] logVolumes) {
    double[] fits =
        EXPONENTS.stream()
            .mapToDouble(
                each -> -Arrays.stream(unexplained(logs, logVolumes, each)).map(Math::abs).sum())
            .toArray();
    int best = Points.largest(fits);
    return logs.length * StrictMath.log(fits[0] / fits[best]) > CLEAR_EXPONENT
        ? EXPONENTS.get(best)
        : 0;
  }

  /** Returns the logs of the squared steps less what the volumes at their ends explain, centred. */
  private static double[] unexplained(double[] logs, double[] logVolumes, double exponent) {
    double[] scales = Vectors.of(logVolumes.length, t -> StrictMath.exp(exponent * logVolumes[t]));
    double[] left =
        Vectors.of(logs.length, t -> logs[t] - StrictMath.log(scales[t] + scales[t + 1]));
    double middle = Quantiles.median().compute(left);
    return Vectors.of(left.length, t -> left[t] - middle);
  }
}
