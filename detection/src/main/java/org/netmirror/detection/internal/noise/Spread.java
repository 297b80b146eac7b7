package org.netmirror.detection.internal.noise;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;

/**
 * Over how many directions the residuals of a fit are spread.
 *
 * @param dimensions the fewer of two counts: by their angles, and by their lengths, which heavy
 *     tails make uneven
 * @param leadingShare the share of their variance that one direction may hold
 */
public record Spread(double dimensions, double leadingShare) {
  /**
   * No noise on offer is exactly right, and its error counts like that of this many coordinates.
   * Set by detect-nulls.yaml.
   */
  private static final double MOST_DIMENSIONS = 100;

  /**
   * Fewer coordinates, each with its own memory, raise twice their false alarms in
   * detect-nulls.yaml.
   */
  public static final double FEW = 8;

  /** The standard deviation of a normal variable over its median absolute deviation. */
  public static final double NORMAL_SPREAD = 1.4826;

  public static Spread of(Fit fit) {
    double[][] white = fit.whitenedResiduals();
    double angles = byAngles(white, 2, fit.covarianceOfResiduals());
    double largest = SingularTriples.scree(LinearOperator.of(Matrix.ofRows(white)), 1)[0];
    double total = Vectors.sum(Points.squares(white)) + Double.MIN_NORMAL;
    // The largest direction of a sample overstates the true one, which the angles bound too.
    return new Spread(
        capped(Math.min(angles, byLengths(white))),
        Math.min(largest * largest / total, 1 / Math.sqrt(angles)));
  }

  /** Counts the coordinates before anything is fitted, from the steps that share no snapshot. */
  public static double byAngles(double[][] steps) {
    return capped(byAngles(steps, 3, (s, t) -> s == t ? 1 : 0));
  }

  private static double capped(double dimensions) {
    return Math.max(1, 1 / (1 / dimensions + 1 / MOST_DIMENSIONS));
  }

  /**
   * Returns how many independent coordinates would make rows with a known covariance as nearly
   * orthogonal as those that are some times apart.
   */
  private static double byAngles(double[][] rows, int apart, Matrix.Entries covariance) {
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
  private static double byLengths(double[][] rows) {
    double[] logs =
        Arrays.stream(Points.squares(rows))
            .map(square -> StrictMath.log(square + Double.MIN_NORMAL))
            .toArray();
    double middle = Quantiles.median().compute(logs);
    double spread =
        NORMAL_SPREAD
            * Quantiles.median().compute(Vectors.of(logs.length, t -> Math.abs(logs[t] - middle)));
    return 2 / Math.max(spread * spread, 1e-6) + 0.5;
  }

  /**
   * Returns the log of the chance of so much evidence for a term at one place: if the noise is
   * spread evenly, or if its largest direction alone brings it, whichever is likelier.
   *
   * @param free the times that the fit leaves free
   */
  public double logTail(double evidence, int free) {
    // Newton's method from above solves x - log(1 + x) = evidence/ν, for the F ratio less 1.
    double each = evidence / dimensions;
    double excess = Math.sqrt(2 * each) + each;
    for (int step = 0; step < 4 && excess > 1e-6; step++) {
      excess -= (excess - StrictMath.log1p(excess) - each) * (1 + excess) / excess;
    }
    double even = saddlePoint(excess, dimensions, free);
    return leadingShare > 0 ? Math.max(even, saddlePoint(excess / leadingShare, 1, free)) : even;
  }

  private static double saddlePoint(double excess, double dimensions, int free) {
    double score = Math.sqrt(Math.PI * dimensions) * excess / (1 + excess / free);
    return Math.min(
        0, -dimensions * (excess - StrictMath.log1p(excess)) / 2 - StrictMath.log(score));
  }
}
