package org.netmirror.localizers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netmirror.data.Curve;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Eigenpairs;
import org.netmirror.numerics.ProcrustesAlignment;

/**
 * One coordinate of the vertices' mean position over time, with its covariance. Vertices are taken
 * as independent, so that is the sample covariance of their paths over n.
 *
 * <p>Only a band of it is estimated, with ten vertices for each lag. That is all of it for a short
 * series of large graphs, and keeps it well conditioned when m is near or above n.
 */
final class MeanPath {
  static final String DEBIAS =
      "measure growth and decline by the degrees, which are right in sparse graphs too, where an"
          + " embedding is biased; false: use the embedding alone";

  private static final int WIDEST_BAND = 24;

  /**
   * The share of the edges' noise that is taken off. Theory says 0.5; the rest is a margin for the
   * error of the estimated covariance, which must stay positive definite at twice the discount.
   */
  private static final double USUAL_DISCOUNT = 0.3;

  /** Half of that, for paths whose covariance has no room for the usual one. */
  private static final double CAUTIOUS_DISCOUNT = 0.15;

  final Curve curve;
  final double[] times;
  private final int vertices;
  private final int band;
  private final double[][] byLag;
  private final double ridge;

  private MeanPath(Timeline timeline, List<double[]> positions) {
    int m = timeline.size();
    vertices = positions.get(0).length;
    curve = new Curve(timeline, Vectors.of(m, t -> Vectors.mean(positions.get(t))));
    times = UnitCurve.times(timeline);
    band = Math.min(WIDEST_BAND, vertices / 10);
    double[][] centred = new double[m][];
    Arrays.setAll(centred, t -> Vectors.of(vertices, i -> positions.get(t)[i] - curve.value(t)));
    byLag = new double[m][];
    for (int t = 0; t < m; t++) {
      byLag[t] = new double[Math.min(t, band) + 1];
      for (int lag = 0; lag < byLag[t].length; lag++) {
        byLag[t][lag] = Vectors.dot(centred[t], centred[t - lag]) / (vertices - 1) / vertices;
      }
    }
    // Regular, empty or repeated snapshots would make the covariance singular.
    ridge =
        1e-8 * Arrays.stream(byLag).mapToDouble(row -> row[0]).max().orElseThrow()
            + 1e-12 * curve.range() * curve.range();
  }

  /**
   * Returns the coordinates that move, in a frame shared by all times whose first axis points at
   * the overall mean.
   */
  static List<MeanPath> of(EmbeddedSeries embedded, boolean debias) {
    List<Matrix> aligned = ProcrustesAlignment.commonFrame(embedded.positions());
    int d = embedded.columns();
    double[] mean =
        Vectors.of(d, k -> aligned.stream().mapToDouble(x -> Vectors.mean(x.column(k))).sum());
    Matrix axes = axes(mean);
    List<Matrix> turned = aligned.stream().map(x -> x.times(axes)).toList();
    List<Graph> graphs = embedded.series().graphs();
    boolean fromDegrees = debias && graphs.stream().allMatch(Graph::nonNegative);
    List<MeanPath> paths =
        IntStream.range(0, d)
            .mapToObj(
                k ->
                    k == 0 && fromDegrees
                        ? ofDegrees(embedded.series())
                        : new MeanPath(
                            embedded.timeline(), turned.stream().map(x -> x.column(k)).toList()))
            .toList();
    double noise = 1e-7 * Vectors.norm(mean) / graphs.size();
    return paths.stream().filter(path -> !path.curve.flat() && path.curve.range() > noise).toList();
  }

  /** Fits a polynomial, with the variance of a shock to each snapshot added to the covariance. */
  KnotRegression regression(int degree, double shockVariance) {
    Whitener whitener =
        Whitener.of(
            times.length,
            band,
            (s, t) -> covariance(s, t) + (s == t ? shockVariance : 0),
            vertices);
    return KnotRegression.of(times, curve.values(), whitener, 1, degree);
  }

  /** Returns the covariance of two times s &lt;= t; zero outside the band. */
  double covariance(int s, int t) {
    return t - s > band ? 0 : byLag[t][t - s] + (s == t ? ridge : 0);
  }

  /** Returns the smallest variance of a shock that brings a falling measure of misfit down to 1. */
  double shockVariance(DoubleUnaryOperator misfit) {
    if (misfit.applyAsDouble(0) <= 1) {
      return 0;
    }
    double low = ridge;
    double high = 4 * curve.range() * curve.range();
    while (high > 1.03 * low) {
      double middle = Math.sqrt(low) * Math.sqrt(high);
      if (misfit.applyAsDouble(middle) > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private static MeanPath ofDegrees(NetworkSeries series) {
    List<double[]> positions = series.graphs().stream().map(MeanPath::alongMean).toList();
    MeanPath path = new MeanPath(series.timeline(), positions);
    if (!series.weighted()) {
      path.discount(
          Vectors.of(series.snapshots(), t -> edgeNoise(series.graph(t), positions.get(t))));
    }
    return path;
  }

  /**
   * Returns what independent edges add to the variance at one time: the sum of p(1 - p), on the
   * scale of the mean.
   */
  private static double edgeNoise(Graph graph, double[] positions) {
    double squares = Vectors.dot(positions, positions);
    double n = graph.vertices();
    return graph.edges() == 0
        ? 0
        : (graph.directed() ? 0.5 : 1)
            * Math.max(0, 1 - squares * squares / graph.volume())
            / (n * n);
  }

  /**
   * An edge shows in the paths of both its ends, so half of its noise in their covariance is not
   * noise of the mean. Most of that half is removed; less or none where the paths have less such
   * noise, as when edges persist.
   */
  private void discount(double[] edgeNoise) {
    double share =
        DoubleStream.of(USUAL_DISCOUNT, CAUTIOUS_DISCOUNT)
            .filter(
                tried ->
                    Whitener.positiveDefinite(
                        times.length,
                        band,
                        (s, t) -> covariance(s, t) - (s == t ? 2 * tried * edgeNoise[t] : 0)))
            .findFirst()
            .orElse(0);
    for (int t = 0; t < times.length; t++) {
      byLag[t][0] -= share * edgeNoise[t];
    }
  }

  /**
   * The expected degree of x is n times its inner product with the mean, and the density is the
   * squared length of that mean.
   */
  private static double[] alongMean(Graph graph) {
    double[] degrees = graph.degrees();
    double volume = Vectors.sum(degrees);
    if (graph.directed()) {
      graph.addTransposedProduct(Vectors.of(degrees.length, i -> 1), degrees);
    }
    return Vectors.scale(
        volume > 0 ? (graph.directed() ? 0.5 : 1) / Math.sqrt(volume) : 0, degrees);
  }

  /** Returns orthonormal columns, the first along a given vector. */
  private static Matrix axes(double[] first) {
    int d = first.length;
    Matrix axes = Eigenpairs.all(Matrix.of(d, d, (a, b) -> first[a] * first[b])).vectors();
    double sign = Vectors.dot(axes.column(0), first) < 0 ? -1 : 1;
    return Matrix.of(d, d, (a, b) -> sign * axes.get(a, b));
  }
}
