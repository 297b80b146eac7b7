package org.netmirror.embeddings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.internal.numerics.Eigenpair;
import org.netmirror.internal.numerics.Lanczos;
import org.netmirror.internal.numerics.SymmetricOperator;
import org.netmirror.internal.numerics.Vectors;

/**
 * The leading singular triples of a matrix, as columns scaled by the root of their value. For a
 * symmetric matrix these are its eigenpairs of largest magnitude, and there is only the left
 * factor.
 */
final class Factors {
  private static final double SCREE_TOLERANCE = 0.05;

  private final double[] values;
  private final List<double[]> left = new ArrayList<>();
  private final List<double[]> right = new ArrayList<>();

  /** Decomposes to a given rank. */
  Factors(LinearMap matrix, int rank) {
    List<Eigenpair> pairs =
        rank == 1 && matrix.nonNegative()
            ? List.of(Lanczos.perron(operator(matrix), matrix.perronStart()))
            : solver(matrix, Lanczos.PRECISE).leading(rank);
    values = new double[rank];
    for (int k = 0; k < rank; k++) {
      double[] v = pairs.get(k).vector();
      if (Vectors.sum(v) < 0) {
        Vectors.scale(-1, v);
      }
      // The root would blow round-off up to 1e-8, in a direction that means nothing.
      boolean zero = Math.abs(pairs.get(k).value()) <= 1e-13 * Math.abs(pairs.get(0).value());
      values[k] = zero ? 0 : singularValue(matrix, pairs.get(k));
      double root = Math.sqrt(values[k]);
      if (matrix.symmetric()) {
        left.add(Vectors.scale(root, v));
      } else {
        double[] u = new double[matrix.rows()];
        matrix.addProduct(v, u);
        left.add(Vectors.scale(zero ? 0 : 1 / root, u));
        right.add(Vectors.scale(root, v));
      }
    }
  }

  /** Returns the leading singular values, only as precisely as choosing a dimension needs. */
  static double[] scree(LinearMap matrix, int count) {
    return solver(matrix, SCREE_TOLERANCE).leading(count).stream()
        .mapToDouble(pair -> singularValue(matrix, pair))
        .toArray();
  }

  double[] values() {
    return values;
  }

  List<double[]> left() {
    return left;
  }

  /** Returns the columns of [left | right]. */
  List<double[]> columns() {
    return Stream.concat(left.stream(), right.stream()).toList();
  }

  private static Lanczos solver(LinearMap matrix, double tolerance) {
    return new Lanczos(matrix.columns(), operator(matrix), Lanczos.Order.MAGNITUDE, tolerance);
  }

  /** Returns A if it is symmetric, else A'A. */
  private static SymmetricOperator operator(LinearMap matrix) {
    if (matrix.symmetric()) {
      return matrix::addProduct;
    }
    double[] between = new double[matrix.rows()];
    return (x, y) -> {
      Arrays.fill(between, 0);
      matrix.addProduct(x, between);
      matrix.addTransposedProduct(between, y);
    };
  }

  private static double singularValue(LinearMap matrix, Eigenpair pair) {
    return matrix.symmetric() ? Math.abs(pair.value()) : Math.sqrt(Math.abs(pair.value()));
  }
}
