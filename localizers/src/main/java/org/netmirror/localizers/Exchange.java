package org.netmirror.localizers;

import java.util.OptionalDouble;
import org.netmirror.data.Vectors;

/**
 * The smallest largest residual of a two-piece line, by the dual simplex method on a basis of four
 * residuals. It screens the knots, where setting up a general solver's program would cost more than
 * solving it.
 *
 * <p>The unknowns are the error, the level and the two slopes. A step swaps in the worst residual
 * and costs O(m).
 */
final class Exchange {
  private static final int SIZE = 4;
  private static final int MAX_STEPS = 100;

  private final double[] times;
  private final double[] values;
  private final int knot;

  /** The points of the basis, and the right-hand sides of their constraints. */
  private final int[] points;

  private final double[] bounds;

  /**
   * Column b of the basis's inverse is {@code inverse[b]}; its first entry is the dual weight of
   * constraint b.
   */
  private final double[][] inverse;

  /**
   * Starts with both constraints of the knot, the upper one of the first point and that of the
   * last: all weight is on the knot.
   */
  Exchange(double[] times, double[] values, int knot) {
    this.times = times;
    this.values = values;
    this.knot = knot;
    int last = times.length - 1;
    double left = 1 / (times[0] - times[knot]);
    double right = 1 / (times[last] - times[knot]);
    points = new int[] {knot, knot, 0, last};
    bounds = new double[] {values[knot], -values[knot], values[0], values[last]};
    inverse =
        new double[][] {
          {0.5, 0.5, -left, -right}, {0.5, -0.5, 0, 0}, {0, 0, left, 0}, {0, 0, 0, right}
        };
  }

  /** Returns the points that bind at the optimum. */
  int[] points() {
    return points;
  }

  /** Returns the optimal error, or nothing if degenerate steps go round in a circle. */
  OptionalDouble solve() {
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] x = new double[SIZE];
      for (int b = 0; b < SIZE; b++) {
        Vectors.addScaled(bounds[b], inverse[b], x);
      }
      int worst = 0;
      double miss = 0;
      for (int t = 0; t < times.length; t++) {
        double residual = values[t] - x[1] - (t < knot ? x[2] : x[3]) * (times[t] - times[knot]);
        if (Math.abs(residual) > Math.abs(miss)) {
          miss = residual;
          worst = t;
        }
      }
      // The dual value bounds the optimum from below and the miss from above.
      if (Math.abs(miss) <= x[0] + 1e-12) {
        return OptionalDouble.of(Math.abs(miss));
      }
      if (!swapIn(worst, Math.signum(miss))) {
        break;
      }
    }
    return OptionalDouble.empty();
  }

  /**
   * Brings in the constraint error + sign × fit &gt;= sign × value, for the one whose dual weight
   * runs out first.
   */
  private boolean swapIn(int point, double sign) {
    double offset = sign * (times[point] - times[knot]);
    double[] row = {1, sign, point < knot ? offset : 0, point < knot ? 0 : offset};
    double[] shares = Vectors.of(SIZE, b -> Vectors.dot(row, inverse[b]));
    int leaving = -1;
    for (int b = 0; b < SIZE; b++) {
      if (shares[b] > 1e-9
          && (leaving < 0 || inverse[b][0] / shares[b] < inverse[leaving][0] / shares[leaving])) {
        leaving = b;
      }
    }
    if (leaving < 0) {
      return false;
    }
    Vectors.scale(1 / shares[leaving], inverse[leaving]);
    for (int b = 0; b < SIZE; b++) {
      if (b != leaving) {
        Vectors.addScaled(-shares[b], inverse[leaving], inverse[b]);
      }
    }
    points[leaving] = point;
    bounds[leaving] = sign * values[point];
    return true;
  }
}
