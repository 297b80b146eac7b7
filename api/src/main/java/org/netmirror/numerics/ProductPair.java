package org.netmirror.numerics;

import java.util.function.BiConsumer;

/** An operator put together from its two products. */
record ProductPair(
    int rows,
    int columns,
    boolean symmetric,
    boolean nonNegative,
    BiConsumer<double[], double[]> forward,
    BiConsumer<double[], double[]> backward)
    implements LinearOperator {
  @Override
  public void addProduct(double[] x, double[] y) {
    forward.accept(x, y);
  }

  @Override
  public void addTransposedProduct(double[] x, double[] y) {
    backward.accept(x, y);
  }
}
