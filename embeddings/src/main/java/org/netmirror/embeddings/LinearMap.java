package org.netmirror.embeddings;

import org.netmirror.internal.numerics.Vectors;

/** A matrix known by its products with vectors. */
interface LinearMap {
  int rows();

  int columns();

  boolean symmetric();

  boolean nonNegative();

  /** Adds Ax to y. */
  void addProduct(double[] x, double[] y);

  /** Adds A'x to y. */
  void addTransposedProduct(double[] x, double[] y);

  /**
   * Returns a vector near the leading right singular vector of a matrix without negative entries:
   * by default its column sums.
   */
  default double[] perronStart() {
    double[] sums = new double[columns()];
    addTransposedProduct(Vectors.of(rows(), i -> 1), sums);
    return sums;
  }
}
