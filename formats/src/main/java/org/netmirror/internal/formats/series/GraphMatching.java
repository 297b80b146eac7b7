package org.netmirror.internal.formats.series;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * Fast Approximate QAP: Frank-Wolfe ascent on the edge overlap over doubly stochastic matrices,
 * then the nearest permutation.
 *
 * <p>It finds a local optimum, so it starts three times and keeps the best: at the barycentre, at
 * the identity, and at the assignment of vertices whose neighbours have similar degrees. A step
 * costs O(n × edges + n³).
 */
public final class GraphMatching {
  /** The most vertices that are matched in reasonable time. */
  public static final int MAX_VERTICES = 3000;

  private static final int STEPS = 30;
  private static final int QUANTILES = 16;

  private final Graph from;
  private final Graph to;
  private final int n;

  private GraphMatching(Graph from, Graph to) {
    this.from = from;
    this.to = to;
    this.n = from.vertices();
  }

  /** Returns, for each vertex of one graph, its vertex in another of the same size. */
  public static int[] match(Graph from, Graph to) {
    GraphMatching matching = new GraphMatching(from, to);
    int[] identity = IntStream.range(0, matching.n).toArray();
    return Stream.of(
            matching.ascend(identity, 1),
            matching.ascend(identity, 0),
            matching.ascend(matching.byDegreeProfile(), 0.5))
        .max(Comparator.comparingDouble(matching::overlap))
        .orElseThrow();
  }

  /** Starts from a mixture of the barycentre and a share of one permutation. */
  private int[] ascend(int[] start, double share) {
    double[][] p = mixture(start, share);
    double[][] gradient = gradient(p);
    for (int step = 0; step < STEPS; step++) {
      int[] corner = Assignment.maximize(gradient);
      double[][] q = mixture(corner, 1);
      double[][] gradientThere = gradient(q);
      // The overlap is quadratic, and half its gradient's inner product with the point.
      double here = inner(gradient, p);
      double across = inner(gradient, q);
      double slope = across - here;
      double curvature = (inner(gradientThere, q) - 2 * across + here) / 2;
      if (slope <= 1e-9 * Math.abs(here) && slope + curvature <= 1e-9 * Math.abs(here)) {
        break;
      }
      double length = curvature < 0 ? Math.min(1, -slope / (2 * curvature)) : 1;
      for (int i = 0; i < n; i++) {
        Vectors.addScaled(length, q[i], Vectors.scale(1 - length, p[i]));
        Vectors.addScaled(length, gradientThere[i], Vectors.scale(1 - length, gradient[i]));
      }
    }
    return Assignment.maximize(p);
  }

  private double[][] mixture(int[] permutation, double share) {
    return IntStream.range(0, n)
        .mapToObj(i -> Vectors.of(n, j -> (1 - share) / n + (permutation[i] == j ? share : 0)))
        .toArray(double[][]::new);
  }

  /** Returns APB' + A'PB. */
  private double[][] gradient(double[][] p) {
    double[][] forward = new double[n][n];
    double[][] backward = from.directed() ? new double[n][n] : forward;
    from.forEachEdge(
        (i, j, weight) -> {
          Vectors.addScaled(weight, p[j], forward[i]);
          Vectors.addScaled(weight, p[i], backward[j]);
        });
    double[][] gradient = new double[n][n];
    for (int i = 0; i < n; i++) {
      to.addProduct(forward[i], gradient[i]);
      if (from.directed()) {
        to.addTransposedProduct(backward[i], gradient[i]);
      }
    }
    return gradient;
  }

  private double inner(double[][] a, double[][] b) {
    return Vectors.sum(Vectors.of(n, i -> Vectors.dot(a[i], b[i])));
  }

  private double overlap(int[] permutation) {
    double[] sum = {0};
    from.forEachEdge(
        (i, j, weight) -> sum[0] += weight * to.weight(permutation[i], permutation[j]));
    return sum[0];
  }

  /** The largest inner products are the smallest squared distances. */
  private int[] byDegreeProfile() {
    double[][] a = profiles(from);
    double[][] b = profiles(to);
    return Assignment.maximize(
        IntStream.range(0, n)
            .mapToObj(i -> Vectors.of(n, j -> Vectors.dot(a[i], b[j])))
            .toArray(double[][]::new));
  }

  /** Returns each vertex's degree and the quantiles of its neighbours' degrees. */
  private double[][] profiles(Graph graph) {
    double[] degrees = graph.degrees();
    List<DoubleStream.Builder> around = Stream.generate(DoubleStream::builder).limit(n).toList();
    graph.forEachEdge(
        (i, j, weight) -> {
          around.get(i).add(degrees[j]);
          around.get(j).add(degrees[i]);
        });
    double[][] profiles = new double[n][QUANTILES + 1];
    for (int i = 0; i < n; i++) {
      double[] sorted = around.get(i).build().sorted().toArray();
      for (int k = 0; k < QUANTILES && sorted.length > 0; k++) {
        profiles[i][k] = sorted[(2 * k + 1) * sorted.length / (2 * QUANTILES)];
      }
      profiles[i][QUANTILES] = degrees[i];
    }
    return profiles;
  }
}
