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

  /** Returns the row sums. */
  default double[] rowSums() {
    double[] sums = new double[rows()];
    addProduct(Vectors.of(columns(), j -> 1), sums);
    return sums;
  }

  /** Returns the column sums. */
  default double[] columnSums() {
    double[] sums = new double[columns()];
    addTransposedProduct(Vectors.of(rows(), i -> 1), sums);
    return sums;
  }
}
