package org.netmirror.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Operations on plain arrays of equal length. */
public final class Vectors {
  private Vectors() {}

  /** Returns the inner product. Four sums run side by side, as the JIT may not reorder one. */
  public static double dot(double[] x, double[] y) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i < x.length - 3; i += 4) {
      a += x[i] * y[i];
      b += x[i + 1] * y[i + 1];
      c += x[i + 2] * y[i + 2];
      d += x[i + 3] * y[i + 3];
    }
    for (; i < x.length; i++) {
      a += x[i] * y[i];
    }
    return (a + b) + (c + d);
  }

  /** Returns the Euclidean length. */
  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Returns the sum of the entries. */
  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  /** Returns the mean of the entries. */
  public static double mean(double[] x) {
    return sum(x) / x.length;
  }

  /** Adds a multiple of x to y. */
  public static void addScaled(double factor, double[] x, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Multiplies x in place, and returns it. */
  public static double[] scale(double factor, double[] x) {
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return x;
  }

  /** Returns a new array with the given entry at each index. */
  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] x = new double[length];
    Arrays.setAll(x, entry);
    return x;
  }

  /** Returns copies of the columns of a matrix. */
  public static double[][] columns(Matrix matrix) {
    return IntStream.range(0, matrix.columns()).mapToObj(matrix::column).toArray(double[][]::new);
  }

  /** Returns the root of a weight, with its sign. It evens out the noise of counts. */
  public static double signedRoot(double weight) {
    return weight == 1 ? 1 : Math.copySign(Math.sqrt(Math.abs(weight)), weight);
  }
}
