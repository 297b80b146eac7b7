package org.netmirror.detection;

import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;

/**
 * Over how many directions the residuals of a fit are spread.
 *
 * @param dimensions the fewest of three counts: by their angles; by their lengths, which heavy
 *     tails make uneven; and by the angles of their sums over runs, which show the slow part
 * @param leadingShare the share of their variance that one direction may hold
 */
record Spread(double dimensions, double leadingShare) {
  /** Ten runs give 45 angles, and so a count to within a quarter. */
  private static final int RUNS = 10;

  private static final int SHORTEST_FOR_RUNS = 16;

  static Spread of(Fit fit) {
    double[][] white = fit.whitenedResiduals();
    double fast = NoiseProfile.byAngles(white, 2, fit.covarianceOfRuns(1));
    int run = Math.max(2, white.length / RUNS);
    double slow =
        white.length < SHORTEST_FOR_RUNS
            ? fast
            : Math.min(
                fast,
                NoiseProfile.byAngles(NoiseProfile.sums(white, run), 1, fit.covarianceOfRuns(run)));
    double largest = SingularTriples.scree(LinearOperator.of(Matrix.ofRows(white)), 1)[0];
    // The largest direction of a sample overstates the true one, which the angles bound too.
    double share =
        Math.min(
            largest * largest / (Vectors.sum(Points.squares(white)) + Double.MIN_NORMAL),
            1 / Math.sqrt(fast));
    return new Spread(
        Math.min(slow, NoiseProfile.byLengths(white)),
        Math.max(share, Math.sqrt(1 / slow - 1 / fast)));
  }
}
