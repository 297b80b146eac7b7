package org.netmirror.internal.numerics;

/** A symmetric matrix known only by its products with vectors. */
@FunctionalInterface
public interface SymmetricOperator {
  /** Adds Ax to y. */
  void addProduct(double[] x, double[] y);
}
