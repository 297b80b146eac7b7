package org.netmirror.numerics;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * A matrix known by its products with vectors, so that it need never be stored. The solvers call it
 * from one thread.
 */
public interface LinearOperator {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Adds Ax to y. */
  void addProduct(double[] x, double[] y);

  /** Adds A'x to y. */
  void addTransposedProduct(double[] x, double[] y);

  /** Tells whether A' = A, which halves the work of a decomposition. */
  default boolean symmetric() {
    return false;
  }

  /** Tells whether no entry is negative, which makes the first singular triple much cheaper. */
  default boolean nonNegative() {
    return false;
  }

  /**
   * Returns a vector near the first right singular vector, without negative entries: by default the
   * column sums. It is asked for only if the operator is {@link #nonNegative}.
   */
  default double[] perronStart() {
    double[] sums = new double[columns()];
    addTransposedProduct(Vectors.of(rows(), i -> 1), sums);
    return sums;
  }

  /** Returns the adjacency matrix of a graph. */
  static LinearOperator of(Graph graph) {
    return new ProductPair(
        graph.vertices(),
        graph.vertices(),
        !graph.directed(),
        graph.nonNegative(),
        graph::addProduct,
        graph::addTransposedProduct);
  }

  /** Returns a dense matrix as an operator. */
  static LinearOperator of(Matrix matrix) {
    double[][] columns = Vectors.columns(matrix);
    return new ProductPair(
        matrix.rows(),
        matrix.columns(),
        matrix.symmetric(),
        false,
        (x, y) -> IntStream.range(0, x.length).forEach(j -> Vectors.addScaled(x[j], columns[j], y)),
        (x, y) -> Arrays.setAll(y, j -> y[j] + Vectors.dot(columns[j], x)));
  }

  /** Returns the symmetric operator of a function that adds Ax to its second argument. */
  static LinearOperator ofSymmetric(int size, BiConsumer<double[], double[]> addProduct) {
    return new ProductPair(size, size, true, false, addProduct, addProduct);
  }
}
