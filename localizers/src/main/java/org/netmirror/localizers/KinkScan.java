package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;

/**
 * The evidence for one kink in the mean path at each time: z², the drop in the whitened residual,
 * summed over the coordinates.
 *
 * <p>Noise that all vertices of a snapshot share is not in their covariance. Where the best kink
 * leaves clearly more residual than its degrees of freedom, an independent shock to each snapshot
 * is added until it leaves just that.
 */
final class KinkScan {
  static final String SHOCKS =
      "allow for whole snapshots being busier or quieter by chance, if the series shows that;"
          + " false: only single vertices are noisy";

  /** Knots whose z² is within this of the largest form the 95% confidence set. */
  private static final double CONFIDENCE_DROP = 5;

  /**
   * Standard deviations of χ²/f by which the misfit must pass 1: the normal 95% quantile, 1.64,
   * rounded up, so that chance alone passes about one time in twenty.
   */
  private static final double SHOCK_EVIDENCE = 1.7;

  private final List<MeanPath> paths;
  private final List<KnotRegression> fits = new ArrayList<>();
  private final BitSet shocked = new BitSet();
  private final double[] evidence;
  private double worstMisfit;

  /** Scans paths, at least one, for a kink beside a polynomial of some degree. */
  KinkScan(List<MeanPath> paths, int degree, boolean shocks) {
    this.paths = paths;
    evidence = new double[paths.get(0).times.length];
    for (MeanPath path : paths) {
      KnotRegression fit = path.regression(degree, 0);
      worstMisfit = Math.max(worstMisfit, misfit(fit));
      if (shocks
          && misfit(fit) > 1 + SHOCK_EVIDENCE * Math.sqrt(2.0 / Math.max(1, fit.freedom() - 1))) {
        shocked.set(fits.size());
        fit =
            path.regression(
                degree, path.shockVariance(variance -> misfit(path.regression(degree, variance))));
      }
      fits.add(fit);
      Vectors.addScaled(1, fit.gains(), evidence);
    }
  }

  /** Returns the largest |z|. */
  double statistic() {
    return Math.sqrt(largest(evidence));
  }

  /**
   * Returns the largest residual per degree of freedom before any shock was added; about 1 or less
   * if the vertices explain the noise.
   */
  double misfit() {
    return worstMisfit;
  }

  /**
   * Draws the statistic under Gaussian noise. A coordinate whose scale came from its residual is
   * scaled so here too.
   */
  double simulate(RandomGenerator random) {
    double[] sum = new double[evidence.length];
    for (int k = 0; k < fits.size(); k++) {
      double[] residual = fits.get(k).simulateResidual(random);
      double[] gains = fits.get(k).gains(residual);
      Vectors.addScaled(
          shocked.get(k)
              ? (fits.get(k).freedom() - 1) / (Vectors.dot(residual, residual) - largest(gains))
              : 1,
          gains,
          sum);
    }
    return Math.sqrt(largest(sum));
  }

  /** Returns the best knot with its confidence set. */
  Changepoint changepoint() {
    double best = largest(evidence);
    // A scale estimated from few residuals widens the set, as Student's t does an interval.
    double drop = CONFIDENCE_DROP * (shocked.isEmpty() ? 1 : 1 + 4.0 / (fits.get(0).freedom() - 1));
    List<Integer> set =
        IntStream.range(1, evidence.length - 1)
            .filter(k -> best - evidence[k] <= drop)
            .boxed()
            .toList();
    return new Changepoint(
        set.stream().filter(k -> evidence[k] >= best * (1 - 1e-12)).findFirst().orElseThrow(), set);
  }

  /**
   * Returns the answer of a scan beside a line, drawn on the coordinate that shows the kink best.
   */
  Localization localization() {
    Changepoint changepoint = changepoint();
    int shown =
        UnitCurve.earliestMinimum(
            Vectors.of(fits.size(), k -> -fits.get(k).gains()[changepoint.index()]), 0);
    return UnitCurve.keepingValues(paths.get(shown).curve)
        .answer(fits.get(shown).hinge(changepoint.index()))
        .withChangepoints(List.of(changepoint))
        .withObjective(
            1, Arrays.stream(evidence, 1, evidence.length - 1).map(Math::sqrt).toArray());
  }

  private static double misfit(KnotRegression fit) {
    return fit.freedom() > 1
        ? (fit.residualSquares() - largest(fit.gains())) / (fit.freedom() - 1)
        : 0;
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, value);
    }
    return largest;
  }
}
