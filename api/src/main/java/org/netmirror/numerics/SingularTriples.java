package org.netmirror.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * The leading terms of A = USV', by Lanczos iteration on A if it is symmetric and else on A'A.
 *
 * <p>Signs are fixed: each column of V has a sum of at least 0, or each column of U if A is
 * symmetric. Equal input gives equal output.
 */
public final class SingularTriples {
  /** Relative error that leaves the elbow of a scree plot where it is. */
  private static final double SCREE_TOLERANCE = 0.05;

  /** Eigenvalues below this share of the first are round-off, which the root would blow up. */
  private static final double ZERO = 1e-13;

  private final double[] values;
  private final List<double[]> left = new ArrayList<>();
  private final List<double[]> right = new ArrayList<>();

  /** The columns of {@code left} are those of U, or of US if this is set. */
  private final boolean leftHoldsValues;

  private SingularTriples(LinearOperator matrix, List<Eigenpair> pairs) {
    values = new double[pairs.size()];
    leftHoldsValues = !matrix.symmetric();
    for (int k = 0; k < values.length; k++) {
      Eigenpair pair = pairs.get(k);
      double[] v = pair.vector();
      if (Vectors.sum(v) < 0) {
        Vectors.scale(-1, v);
      }
      boolean zero = Math.abs(pair.value()) <= ZERO * Math.abs(pairs.get(0).value());
      values[k] = zero ? 0 : singularValue(matrix, pair);
      if (matrix.symmetric()) {
        left.add(v);
        right.add(pair.value() < 0 ? Vectors.scale(-1, v.clone()) : v);
      } else {
        left.add(new double[matrix.rows()]);
        matrix.addProduct(v, left.get(k));
        right.add(v);
      }
    }
  }

  /** Returns so many triples, the largest value first, to about eight digits. */
  public static SingularTriples leading(LinearOperator matrix, int count) {
    return new SingularTriples(
        matrix,
        count == 1 && matrix.nonNegative()
            ? List.of(Lanczos.perron(square(matrix), matrix.perronStart()))
            : solver(matrix, Lanczos.PRECISE).leading(count));
  }

  /** Returns the leading values alone, and only as precisely as {@link Elbow} needs them. */
  public static double[] scree(LinearOperator matrix, int count) {
    return solver(matrix, SCREE_TOLERANCE).leading(count).stream()
        .mapToDouble(pair -> singularValue(matrix, pair))
        .toArray();
  }

  /** Returns the diagonal of S. */
  public double[] values() {
    return values.clone();
  }

  /** Returns U. A column whose value is 0 is zero, as it means nothing. */
  public Matrix left() {
    return scaled(left, value -> leftHoldsValues ? 1 / value : 1);
  }

  /** Returns V. A column whose value is 0 is zero. */
  public Matrix right() {
    return scaled(right, value -> 1);
  }

  /** Returns U times the root of S: the spectral embedding of the rows. */
  public Matrix rowEmbedding() {
    return scaled(left, value -> leftHoldsValues ? 1 / Math.sqrt(value) : Math.sqrt(value));
  }

  /** Returns V times the root of S: the spectral embedding of the columns. */
  public Matrix columnEmbedding() {
    return scaled(right, Math::sqrt);
  }

  private Matrix scaled(List<double[]> columns, DoubleUnaryOperator ofValue) {
    double[] factors =
        Vectors.of(values.length, k -> values[k] == 0 ? 0 : ofValue.applyAsDouble(values[k]));
    return Matrix.of(
        columns.get(0).length, values.length, (i, k) -> columns.get(k)[i] * factors[k]);
  }

  private static Lanczos solver(LinearOperator matrix, double tolerance) {
    return new Lanczos(matrix.columns(), square(matrix), Lanczos.Order.MAGNITUDE, tolerance);
  }

  /** Returns A if it is symmetric, else A'A. */
  private static LinearOperator square(LinearOperator matrix) {
    if (matrix.symmetric()) {
      return matrix;
    }
    double[] between = new double[matrix.rows()];
    return LinearOperator.ofSymmetric(
        matrix.columns(),
        (x, y) -> {
          Arrays.fill(between, 0);
          matrix.addProduct(x, between);
          matrix.addTransposedProduct(between, y);
        });
  }

  private static double singularValue(LinearOperator matrix, Eigenpair pair) {
    return matrix.symmetric() ? Math.abs(pair.value()) : Math.sqrt(Math.abs(pair.value()));
  }
}
