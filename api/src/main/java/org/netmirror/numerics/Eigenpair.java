package org.netmirror.numerics;

/** An eigenvalue with its unit vector. The array belongs to whoever holds the pair. */
final class Eigenpair {
  private final double value;
  private final double[] vector;

  /** Joins a value and a vector without copying. */
  Eigenpair(double value, double[] vector) {
    this.value = value;
    this.vector = vector;
  }

  /** Returns the eigenvalue. */
  double value() {
    return value;
  }

  /** Returns the eigenvector. */
  double[] vector() {
    return vector;
  }
}
