package org.netmirror.internal.numerics;

/** An eigenvalue with its unit vector. The array belongs to whoever holds the pair. */
public final class Eigenpair {
  private final double value;
  private final double[] vector;

  /** Joins a value and a vector without copying. */
  public Eigenpair(double value, double[] vector) {
    this.value = value;
    this.vector = vector;
  }

  /** Returns the eigenvalue. */
  public double value() {
    return value;
  }

  /** Returns the eigenvector. */
  public double[] vector() {
    return vector;
  }
}
