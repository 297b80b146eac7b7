package org.netmirror.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;

/**
 * The Laplacian D - A of a graph without its directions and signs: the weight between two vertices
 * is the sum of the magnitudes of their edges. Vertices without edges add a zero to the spectrum,
 * and cost nothing.
 */
public final class GraphLaplacian {
  /** A whole spectrum of this size takes several seconds, and its matrix 72 MB. */
  private static final int MOST_DENSE = 3000;

  private final Graph graph;
  private final double[] degrees;

  /** Takes any graph. */
  public GraphLaplacian(Graph graph) {
    GraphBuilder plain = new GraphBuilder(graph.vertices(), false, true, graph.edges());
    graph.forEachEdge((i, j, weight) -> plain.add(i, j, Math.abs(weight)));
    this.graph = graph.directed() || !graph.nonNegative() ? plain.build() : graph;
    this.degrees = this.graph.degrees();
  }

  /** Returns A, as an undirected graph with positive weights. */
  public Graph graph() {
    return graph;
  }

  /**
   * Returns all eigenvalues, the largest first, in O(n³).
   *
   * @throws BadInputException if more than 3,000 vertices have edges
   */
  public double[] eigenvalues() {
    return spectrum(Vectors.of(degrees.length, i -> 1));
  }

  /** As {@link #eigenvalues}, for the Laplacian with each row and column over √degree. */
  public double[] normalizedEigenvalues() {
    return spectrum(Vectors.of(degrees.length, i -> 1 / Math.sqrt(degrees[i])));
  }

  /** Returns the largest eigenvalues by Lanczos iteration, for a graph of any size. */
  public double[] largestEigenvalues(int count) {
    LinearOperator laplacian =
        LinearOperator.ofSymmetric(
            degrees.length,
            (x, y) -> {
              double[] product = new double[x.length];
              graph.addProduct(x, product);
              Arrays.setAll(y, i -> y[i] + degrees[i] * x[i] - product[i]);
            });
    return Eigenpairs.mostPositive(laplacian, count).values();
  }

  private double[] spectrum(double[] scales) {
    int[] active = IntStream.range(0, degrees.length).filter(i -> degrees[i] > 0).toArray();
    int n = active.length;
    if (n > MOST_DENSE) {
      throw new BadInputException(
          "a whole spectrum is computed for at most "
              + Numbers.count(MOST_DENSE, "vertex")
              + " with edges, but a snapshot has "
              + Numbers.grouped(n));
    }
    double[] all = new double[degrees.length];
    if (n == 0) {
      return all;
    }
    int[] place = new int[degrees.length];
    double[][] lower = new double[n][];
    for (int k = 0; k < n; k++) {
      place[active[k]] = k;
      lower[k] = new double[k + 1];
      lower[k][k] = degrees[active[k]] * scales[active[k]] * scales[active[k]];
    }
    graph.forEachEdge(
        (i, j, weight) -> lower[place[j]][place[i]] = -weight * scales[i] * scales[j]);
    double[] values = DenseSpectrum.of(lower);
    for (int k = 0; k < n; k++) {
      all[k] = Math.max(0, values[n - 1 - k]);
    }
    return all;
  }
}
