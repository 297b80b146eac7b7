package org.netmirror.detection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * What the noise of a view is like beyond its memory: how large when, and in how many directions.
 */
final class NoiseProfile {
  /**
   * The variance of a median is π/2 times that of a mean, and neighbouring steps share a snapshot.
   */
  private static final double MEDIAN_INEFFICIENCY = 2;

  /** The running median looks this many steps each way, so that a few odd ones do not move it. */
  private static final int REACH = 4;

  /** Single numbers need more: the log of their square varies by about 5. */
  private static final int REACH_IN_ONE_DIMENSION = 10;

  /** A calm spell counts as a fifth of the usual variance at the least. */
  private static final double LOWEST = -1.6;

  /** A log likelihood ratio that chance seldom gives to the best of the exponents. */
  private static final double CLEAR_EXPONENT = 4;

  /** The standard deviation of a normal variable over its median absolute deviation. */
  private static final double NORMAL_SPREAD = 1.4826;

  private NoiseProfile() {}

  /**
   * Returns a factor on the variance of each time: a power of the volume, times the running median
   * of what that leaves of the squared steps, drawn towards 1 as far as chance explains its ups and
   * downs.
   */
  static double[] scales(double[][] steps, double dimensions, double[] logVolumes) {
    int m = steps.length + 1;
    double[] squares = Points.squares(steps);
    double usual = Points.median(squares);
    if (usual <= 1e-9 * Vectors.mean(squares)) {
      return Vectors.of(m, t -> 1);
    }
    double[] logs = Vectors.of(m - 1, t -> StrictMath.log(squares[t] / usual + 1e-4));
    double exponent = exponent(logs, logVolumes);
    double[] left = unexplained(logs, logVolumes, exponent);
    int reach = (int) Math.max(REACH, REACH_IN_ONE_DIMENSION / dimensions);
    double[] local =
        Vectors.of(
            m,
            t -> {
              int from = Math.max(0, Math.min(t - reach, m - 1 - 2 * reach));
              return m < 4 * reach
                  ? 0
                  : Math.max(
                      Points.median(Arrays.copyOfRange(left, from, from + 2 * reach)), LOWEST);
            });
    double chance = MEDIAN_INEFFICIENCY * logVariance(dimensions) / (2 * reach);
    double seen = Vectors.dot(local, local) / m;
    double trust = seen > chance ? 1 - chance / seen : 0;
    return Vectors.of(m, t -> StrictMath.exp(exponent * logVolumes[t] + trust * local[t]));
  }

  /**
   * Returns the power of the volume that the variance follows, by least absolute deviations; 0
   * unless that is clear.
   */
  private static double exponent(double[] logs, double[] logVolumes) {
    double[] exponents = {0, -0.25, -0.5, -0.75, -1, -1.5, -2, 0.25, 0.5, 1};
    double[] fits =
        Arrays.stream(exponents)
            .map(
                exponent ->
                    -Arrays.stream(unexplained(logs, logVolumes, exponent)).map(Math::abs).sum())
            .toArray();
    int best = Points.largest(fits);
    return logs.length * StrictMath.log(fits[0] / fits[best]) > CLEAR_EXPONENT
        ? exponents[best]
        : 0;
  }

  /**
   * Returns the logs of the squared steps less what the volumes at both their ends explain, around
   * their median.
   */
  private static double[] unexplained(double[] logs, double[] logVolumes, double exponent) {
    double[] scales = Vectors.of(logVolumes.length, t -> StrictMath.exp(exponent * logVolumes[t]));
    double[] left =
        Vectors.of(logs.length, t -> logs[t] - StrictMath.log(scales[t] + scales[t + 1]));
    double middle = Points.median(left);
    return Vectors.of(left.length, t -> left[t] - middle);
  }

  /**
   * Returns the variance of the log of a χ² variable, by the first terms of the trigamma function.
   */
  private static double logVariance(double dimensions) {
    return 2 / dimensions + 2 / (dimensions * dimensions);
  }

  /**
   * Returns how many independent coordinates would make rows as nearly orthogonal as those not too
   * near in time.
   */
  static double byAngles(double[][] rows, int apart) {
    return byAngles(rows, apart, (s, t) -> s == t ? 1 : 0);
  }

  /** As above, for rows with a known covariance. */
  static double byAngles(double[][] rows, int apart, Matrix.Entries covariance) {
    double[] squares = Points.squares(rows);
    double[] variances = Vectors.of(rows.length, t -> covariance.at(t, t));
    double zero = 1e-12 * squares[Points.largest(squares)];
    double sum = 0;
    double expected = 0;
    // A few lags give enough pairs.
    int lags = Math.max(4, 400 / rows.length);
    for (int s = 0; s < rows.length; s++) {
      for (int t = s + apart; t < Math.min(rows.length, s + apart + lags); t++) {
        if (squares[s] > zero && squares[t] > zero && variances[s] > 1e-3 && variances[t] > 1e-3) {
          double correlation = covariance.at(s, t) / Math.sqrt(variances[s] * variances[t]);
          double excess =
              Vectors.dot(rows[s], rows[t]) / Math.sqrt(squares[s] * squares[t]) - correlation;
          sum += excess * excess;
          expected += (1 - correlation * correlation) * (1 - correlation * correlation);
        }
      }
    }
    return Math.max(1, expected / Math.max(sum, 1e-6));
  }

  /** Returns how many would make their lengths as alike, judged by the middle half of them. */
  static double byLengths(double[][] rows) {
    double[] logs =
        Arrays.stream(Points.squares(rows))
            .map(square -> StrictMath.log(square + Double.MIN_NORMAL))
            .toArray();
    double middle = Points.median(logs);
    double spread =
        NORMAL_SPREAD * Points.median(Vectors.of(logs.length, t -> Math.abs(logs[t] - middle)));
    return 2 / Math.max(spread * spread, 1e-6) + 0.5;
  }

  /** Returns the sums of runs of rows, in which what changes slowly weighs more. */
  static double[][] sums(double[][] rows, int length) {
    return IntStream.range(0, rows.length / length)
        .mapToObj(
            k ->
                Points.combination(
                    Vectors.of(length, t -> 1),
                    Arrays.copyOfRange(rows, k * length, (k + 1) * length)))
        .toArray(double[][]::new);
  }
}
