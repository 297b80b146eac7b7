package org.netmirror.localizers;

import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Changepoint;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Any number of kinks in the mean path of {@link Gls}, none included: those with the smallest
 * whitened residual plus a penalty for each.
 *
 * <p>Noise shared by all vertices is measured by the median second difference, which a few kinks do
 * not move.
 */
@PluginInfo(name = "segments", summary = "Any number of kinks in the vertices' mean path, or none.")
public record Segments(
    @Parameter(
            "how much evidence each change needs, in multiples of the log of the number of"
                + " snapshots; higher finds fewer")
        double penalty,
    @Parameter(MeanPath.DEBIAS) boolean debias,
    @Parameter(KinkScan.SHOCKS) boolean shocks)
    implements Localizer<EmbeddedSeries> {
  /** The median of the square of a standard normal variable. */
  private static final double MEDIAN_SQUARE = 0.4549;

  /** The defaults. */
  public Segments() {
    this(3, true, true);
  }

  /** Validates the parameters. */
  public Segments {
    new Checks().atLeast("penalty", penalty, 0.1).verify();
  }

  @Override
  public boolean choosesCount() {
    return true;
  }

  @Override
  public Localization localize(EmbeddedSeries embedded, Context context) {
    List<MeanPath> paths = MeanPath.of(embedded, debias);
    if (paths.isEmpty()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    int m = embedded.timeline().size();
    List<KnotRegression> lines =
        paths.stream()
            .map(
                path ->
                    path.regression(
                        1,
                        shocks && m > 5 && roughness(path, 0) > 1 + 3 / Math.sqrt(m)
                            ? path.shockVariance(variance -> roughness(path, variance))
                            : 0))
            .toList();
    KnotSearch search = new KnotSearch(lines, (penalty + paths.size() - 1) * StrictMath.log(m));
    if (!search.run()) {
      context.warn(
          "segments: there are too many sets of knots to try them all; these come from a local"
              + " search");
    }
    List<Integer> knots = search.best().knots();
    if (knots.size() == KnotSearch.MAX_KNOTS) {
      context.warn(
          "segments stopped at its limit of " + KnotSearch.MAX_KNOTS + " knots; raise its penalty");
    }

    int shown =
        UnitCurve.earliestMinimum(
            Vectors.of(
                lines.size(),
                k ->
                    search.best().coordinates().get(k).residualSquares()
                        - lines.get(k).residualSquares()),
            0);
    UnitCurve unit = UnitCurve.keepingValues(paths.get(shown).curve);
    if (knots.size() == 1) {
      return unit.answer(lines.get(shown).hinge(knots.get(0)));
    }
    double[] fitted = search.best().coordinates().get(shown).fitted();
    return unit.withFitted(
        Localization.of(knots.stream().map(Changepoint::new).toList()), t -> fitted[t]);
  }

  /**
   * Returns the median squared second difference over its variance, scaled to be 1 if that variance
   * is right.
   */
  private static double roughness(MeanPath path, double shockVariance) {
    double[] t = path.times;
    double[] squares = new double[t.length - 2];
    for (int k = 0; k < squares.length; k++) {
      double[] weights = {t[k + 2] - t[k + 1], t[k] - t[k + 2], t[k + 1] - t[k]};
      double[] values = {path.curve.value(k), path.curve.value(k + 1), path.curve.value(k + 2)};
      double[] terms = new double[9];
      for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
          terms[3 * a + b] =
              weights[a] * weights[b] * path.covariance(k + Math.min(a, b), k + Math.max(a, b));
        }
      }
      double difference = Vectors.dot(weights, values);
      double shock = shockVariance * Vectors.dot(weights, weights);
      squares[k] =
          difference * difference / (Math.max(Vectors.sum(terms), Double.MIN_NORMAL) + shock);
    }
    Arrays.sort(squares);
    return squares[squares.length / 2] / MEDIAN_SQUARE;
  }
}
