package org.netmirror.embeddings;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.LinearOperator;

/**
 * The adjacency matrix with its rows and columns divided by the roots of their regularised sums.
 */
final class Laplacian implements LinearOperator {
  private final Graph graph;
  private final double[] inDegrees;
  private final double[] rowScale;
  private final double[] columnScale;

  /** Takes the mean degree where the regulariser is null. */
  Laplacian(Graph graph, @Nullable Double regularizer) {
    if (!graph.nonNegative()) {
      throw new BadInputException(
          "lse is not defined for negative weights; use ase, or lse:ranks=true");
    }
    this.graph = graph;
    int n = graph.vertices();
    double added = regularizer != null ? regularizer : graph.volume() / n;
    inDegrees = new double[n];
    graph.addTransposedProduct(Vectors.of(n, i -> 1), inDegrees);
    rowScale = inverseRoots(graph.degrees(), added);
    columnScale = inverseRoots(inDegrees, added);
  }

  @Override
  public int rows() {
    return graph.vertices();
  }

  @Override
  public int columns() {
    return graph.vertices();
  }

  @Override
  public boolean symmetric() {
    return !graph.directed();
  }

  @Override
  public boolean nonNegative() {
    return true;
  }

  /**
   * Without regularisation this is the Perron vector, and the natural one among those of a
   * disconnected graph.
   */
  @Override
  public double[] perronStart() {
    return Vectors.of(columns(), j -> Math.sqrt(inDegrees[j]));
  }

  @Override
  public void addProduct(double[] x, double[] y) {
    addScaled(rowScale, graph::addProduct, columnScale, x, y);
  }

  @Override
  public void addTransposedProduct(double[] x, double[] y) {
    addScaled(columnScale, graph::addTransposedProduct, rowScale, x, y);
  }

  private static void addScaled(
      double[] after,
      BiConsumer<double[], double[]> product,
      double[] before,
      double[] x,
      double[] y) {
    double[] middle = new double[y.length];
    product.accept(Vectors.of(x.length, j -> before[j] * x[j]), middle);
    Arrays.setAll(y, i -> y[i] + after[i] * middle[i]);
  }

  private static double[] inverseRoots(double[] degrees, double added) {
    return Vectors.of(degrees.length, i -> degrees[i] > 0 ? 1 / Math.sqrt(degrees[i] + added) : 0);
  }
}
