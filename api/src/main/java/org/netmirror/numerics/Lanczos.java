package org.netmirror.numerics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The leading eigenpairs of a large symmetric operator, by thick-restart Lanczos iteration.
 *
 * <p>A pair has converged when its residual is below the tolerance times its distance from the
 * unwanted eigenvalues, which bounds the error of the vector also near a tie. One Krylov space
 * holds a single copy of a repeated eigenvalue, so a second run, orthogonal to what was found,
 * looks for what the first missed. Start vectors are fixed: equal input gives equal output.
 *
 * <p>An iteration costs one product and O(nk) for k pairs; memory is O(nk).
 */
final class Lanczos {
  /** The tolerance for vectors that results are computed from. */
  static final double PRECISE = 1e-8;

  private static final int SHORTEST_SEARCH = 30;

  private final int size;
  private final LinearOperator operator;
  private final Order order;
  private final double tolerance;

  /** Which eigenvalues lead. */
  enum Order {
    /** The largest in magnitude; of two that are equal in it, the positive one. */
    MAGNITUDE,
    /** The most positive. */
    POSITIVE;

    double score(double value) {
      return this == POSITIVE || value >= 0 ? value : -value * (1 - 4 * PRECISE);
    }

    Comparator<Eigenpair> leadingFirst() {
      return Comparator.comparingDouble(pair -> -score(pair.value()));
    }
  }

  /** Prepares to decompose an operator on vectors of the given size. */
  Lanczos(int size, LinearOperator operator, Order order, double tolerance) {
    this.size = size;
    this.operator = operator;
    this.order = order;
    this.tolerance = tolerance;
  }

  /**
   * Returns the leading pair of an operator without negative entries, from a start that overlaps
   * its Perron vector, such as the degrees. No search for a missed pair is needed then.
   */
  static Eigenpair perron(LinearOperator operator, double[] start) {
    KrylovSpace space = new KrylovSpace(operator, Order.POSITIVE, List.of(), start, 1);
    space.converge(PRECISE);
    return space.pairs().get(0);
  }

  /** Returns the leading pairs in order, repeated eigenvalues as often as they occur. */
  List<Eigenpair> leading(int count) {
    if (count < 1 || count > size) {
      throw new IllegalArgumentException(count + " pairs are asked of a matrix of size " + size);
    }
    KrylovSpace first = new KrylovSpace(operator, order, List.of(), new double[size], count);
    first.converge(tolerance);
    List<Eigenpair> found = new ArrayList<>(first.pairs());
    int patience = Math.max(SHORTEST_SEARCH, first.products());
    if (size >= KrylovSpace.LONG && order == Order.MAGNITUDE && count > 1) {
      patience =
          Math.min(
              patience, stepsToShow(found.get(count - 2).value() / found.get(count - 1).value()));
    }
    while (found.size() < size) {
      double margin = tolerance * Math.abs(found.get(count - 1).value()) + 1e-13 * first.scale();
      KrylovSpace rest = new KrylovSpace(operator, order, found, new double[size], 1);
      if (!rest.exceeds(order.score(found.get(count - 1).value()) + margin, patience)) {
        break;
      }
      rest.converge(tolerance);
      found.addAll(rest.pairs());
      found.sort(order.leadingFirst());
    }
    return List.copyOf(found.subList(0, count));
  }

  /**
   * Returns after how many steps a second copy of an eigenvalue, so many times larger than all
   * others, has outgrown them. A Chebyshev polynomial of that degree lifts its share of a random
   * start, about 1/√n, with a factor of 10,000 to spare.
   */
  private int stepsToShow(double ratio) {
    double rate = StrictMath.log(Math.abs(ratio) + Math.sqrt(Math.max(0, ratio * ratio - 1)));
    return rate > 0
        ? (int) Math.ceil(StrictMath.log(2e4 * Math.sqrt(size)) / rate)
        : Integer.MAX_VALUE;
  }
}
