package org.netmirror.dissimilarities;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;

/** Fills a dissimilarity matrix in parallel. */
final class Pairwise {
  static final String POWER = "an exponent on every distance; 2 suits processes that only diffuse";

  /** The vectors of all snapshots may hold this many numbers, which is 800 MB. */
  private static final double MOST_NUMBERS = 1e8;

  private Pairwise() {}

  static void check(double power) {
    new Checks().between("power", power, 0.1, 10).verify();
  }

  /**
   * Returns a distance, or 0 if beside the size of the embeddings it is only the error of the
   * eigensolver.
   */
  static double aboveNoise(double distance, double size) {
    return distance <= 1e-7 * size ? 0 : distance;
  }

  /** Takes the distance of each pair of indices s &lt; t. */
  static DissimilarityMatrix of(
      Timeline timeline, double power, Context context, Matrix.Entries distance) {
    return ofRows(timeline, power, context, t -> Vectors.of(t, s -> distance.at(s, t)));
  }

  /** Takes a vector of some length for each snapshot, and measures between those. */
  static DissimilarityMatrix euclidean(
      NetworkSeries series,
      double length,
      Function<Graph, double[]> vectorOf,
      double power,
      Context context) {
    new Checks()
        .that(
            length * series.snapshots() <= MOST_NUMBERS,
            "this distance holds at most 10⁸ numbers, but "
                + Numbers.count(series.snapshots(), "snapshot")
                + " need "
                + Numbers.grouped((long) length)
                + " each")
        .verify();
    List<double[]> vectors = context.map(series.snapshots(), t -> vectorOf.apply(series.graph(t)));
    return of(
        series.timeline(), power, context, (s, t) -> distance(vectors.get(s), vectors.get(t)));
  }

  private static double distance(double[] x, double[] y) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += (x[k] - y[k]) * (x[k] - y[k]);
    }
    return Math.sqrt(sum);
  }

  /** Takes for each index the distances to those before it. */
  static DissimilarityMatrix ofRows(
      Timeline timeline, double power, Context context, IntFunction<double[]> before) {
    List<double[]> rows =
        context.map(
            timeline.size(),
            t -> {
              double[] row = before.apply(t);
              return power == 1 ? row : Vectors.of(t, s -> StrictMath.pow(row[s], power));
            });
    return DissimilarityMatrix.of(timeline, (s, t) -> rows.get(t)[s]);
  }
}
