package org.netmirror.localizers;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * Whitened least squares on a polynomial in time and any number of knots, each with the column (t -
 * knot)^order after it.
 *
 * <p>It is immutable. Starting costs O(m² × band); adding a knot, or finding what each further knot
 * would gain, costs O(m × band).
 */
final class KnotRegression {
  private final Design design;
  private final List<double[]> columns;
  private final List<double[]> orthonormal;

  /** The squared length of each knot's whitened column outside the span of the fit. */
  private final double[] lengths;

  private final double[] firstLengths;
  private final double[] residual;

  private static final class Design {
    final double[] times;
    final double[] values;
    final Whitener whitener;
    final int order;

    Design(double[] times, double[] values, Whitener whitener, int order) {
      this.times = times;
      this.values = values;
      this.whitener = whitener;
      this.order = order;
    }

    double[] column(int knot) {
      return Vectors.of(times.length, t -> t <= knot ? 0 : power(times[t] - times[knot], order));
    }

    /**
     * Returns the inner product of a whitened vector with the whitened column of every knot, by
     * running sums from the end.
     */
    double[] products(double[] whitened) {
      double[] u = whitener.applyTransposed(whitened);
      double[] products = new double[u.length];
      double[] sums = new double[3];
      for (int k = u.length - 2; k >= 0; k--) {
        double step = times[k + 1] - times[k];
        sums[0] += u[k + 1];
        sums[2] += step * (2 * sums[1] + step * sums[0]);
        sums[1] += step * sums[0];
        products[k] = sums[order];
      }
      return products;
    }
  }

  private KnotRegression(
      Design design,
      List<double[]> columns,
      List<double[]> orthonormal,
      double[] lengths,
      double[] firstLengths) {
    this.design = design;
    this.columns = columns;
    this.orthonormal = orthonormal;
    this.lengths = lengths;
    this.firstLengths = firstLengths;
    this.residual = outside(orthonormal, design.whitener.apply(design.values));
  }

  /**
   * Fits a polynomial without knots, for times in [0, 1], an order up to 2 and a degree no less
   * than that.
   */
  static KnotRegression of(
      double[] times, double[] values, Whitener whitener, int order, int degree) {
    Design design = new Design(times, values, whitener, order);
    int m = times.length;
    List<double[]> columns =
        IntStream.rangeClosed(0, degree)
            .mapToObj(p -> Vectors.of(m, t -> power(times[t], p)))
            .toList();
    List<double[]> orthonormal = new ArrayList<>();
    columns.forEach(column -> orthonormal.add(direction(orthonormal, whitener.apply(column))));
    double[] lengths =
        Vectors.of(
            m,
            k ->
                k < Math.min(order, 1) || k == m - 1
                    ? 0
                    : square(outside(orthonormal, whitener.apply(design.column(k)))));
    return new KnotRegression(design, columns, orthonormal, lengths, lengths);
  }

  /** Returns the fit with one more knot, which must have a gain. */
  KnotRegression with(int knot) {
    double[] column = design.column(knot);
    double[] added = direction(orthonormal, design.whitener.apply(column));
    double[] products = design.products(added);
    return new KnotRegression(
        design,
        append(columns, column),
        append(orthonormal, added),
        Vectors.of(lengths.length, k -> k == knot ? 0 : lengths[k] - products[k] * products[k]),
        firstLengths);
  }

  /** Returns the sum of the squared whitened residuals. */
  double residualSquares() {
    return square(residual);
  }

  /** Returns how many residuals are free. */
  int freedom() {
    return residual.length - columns.size();
  }

  /** Returns by how much a knot at each index would lower the residual squares: its z². */
  double[] gains() {
    return gains(residual);
  }

  /** Returns the gains for a whitened residual. */
  double[] gains(double[] whitenedResidual) {
    double[] products = design.products(whitenedResidual);
    return Vectors.of(
        products.length,
        k -> lengths[k] > 1e-12 * firstLengths[k] ? products[k] * products[k] / lengths[k] : 0);
  }

  /** Draws the whitened residual of a curve that this fit describes but for Gaussian noise. */
  double[] simulateResidual(RandomGenerator random) {
    return outside(orthonormal, Vectors.of(residual.length, t -> random.nextGaussian()));
  }

  /**
   * Returns the coefficients: of the polynomial from its constant up, then of the knots as they
   * were added.
   */
  double[] coefficients() {
    int count = columns.size();
    double[] y = design.whitener.apply(design.values);
    double[][] basis = orthonormal.toArray(double[][]::new);
    double[] solution = Vectors.of(count, k -> Vectors.dot(basis[k], y));
    List<double[]> whitened = columns.stream().map(design.whitener::apply).toList();
    TriangularSolver_DDRM.solveU(
        Vectors.of(count * count, k -> Vectors.dot(basis[k / count], whitened.get(k % count))),
        solution,
        count);
    return solution;
  }

  /** Returns the fit at each time. */
  double[] fitted() {
    return Matrix.ofColumns(columns.toArray(double[][]::new))
        .times(Matrix.ofColumns(coefficients()))
        .column(0);
  }

  /**
   * Returns the fit of a line and one knot of order 1, with the root mean square of the residuals
   * as its error.
   */
  Hinge hinge(int knot) {
    KnotRegression fit = with(knot);
    double[] beta = fit.coefficients();
    double[] misses = fit.fitted();
    Vectors.addScaled(-1, design.values, misses);
    return new Hinge(
        knot,
        Math.sqrt(square(misses) / misses.length),
        beta[0] + beta[1] * design.times[knot],
        beta[1],
        beta[1] + beta[2]);
  }

  private static double power(double base, int exponent) {
    return exponent == 0 ? 1 : exponent == 1 ? base : base * base;
  }

  private static double square(double[] x) {
    return Vectors.dot(x, x);
  }

  private static double[] outside(List<double[]> orthonormal, double[] x) {
    orthonormal.forEach(q -> Vectors.addScaled(-Vectors.dot(q, x), q, x));
    return x;
  }

  private static double[] direction(List<double[]> orthonormal, double[] x) {
    outside(orthonormal, outside(orthonormal, x));
    return Vectors.scale(1 / Vectors.norm(x), x);
  }

  private static List<double[]> append(List<double[]> list, double[] last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
