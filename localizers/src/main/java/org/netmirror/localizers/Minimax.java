package org.netmirror.localizers;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The linear fit with the smallest largest residual, by ojAlgo's simplex solver.
 *
 * <p>Only a few points bind at the optimum. So the program is solved on a few, and the worst
 * violated point is added until none is left.
 */
final class Minimax {
  private static final int ALL_AT_ONCE = 10;

  /** The defaults, which take longer to make than a small program to solve. */
  private static final ThreadLocal<Optimisation.Options> OPTIONS =
      ThreadLocal.withInitial(Optimisation.Options::new);

  private Minimax() {}

  /**
   * Returns the largest residual and then the coefficients, for columns and values of size about 1.
   */
  static double[] fit(double[][] columns, double[] values, int... firstPoints) {
    Set<Integer> active = new LinkedHashSet<>();
    Arrays.stream(firstPoints).forEach(active::add);
    // Few points cost less in one program than in several rounds.
    if (values.length <= ALL_AT_ONCE) {
      IntStream.range(0, values.length).forEach(active::add);
    }
    while (true) {
      double[] solution = solve(columns, values, active);
      double[] residuals = values.clone();
      for (int k = 0; k < columns.length; k++) {
        Vectors.addScaled(-solution[k + 1], columns[k], residuals);
      }
      int worst =
          UnitCurve.earliestMinimum(Vectors.of(values.length, t -> -Math.abs(residuals[t])), 0);
      double excess = Math.abs(residuals[worst]) - solution[0];
      if (excess <= 1e-12 || !active.add(worst)) {
        if (excess > 1e-7) {
          throw new IllegalStateException(
              "the LP solver's answer violates a constraint by " + excess);
        }
        solution[0] = Math.abs(residuals[worst]);
        return solution;
      }
    }
  }

  private static double[] solve(double[][] columns, double[] values, Set<Integer> points) {
    int unknowns = columns.length + 1;
    LinearSolver.Builder program =
        LinearSolver.newBuilder(Vectors.of(unknowns, k -> k == 0 ? 1 : 0));
    for (int t : points) {
      for (int sign : new int[] {1, -1}) {
        program.inequality(
            sign * values[t], Vectors.of(unknowns, k -> k == 0 ? -1 : sign * columns[k - 1][t]));
      }
    }
    Optimisation.Result result =
        program
            .lower(Vectors.of(unknowns, k -> k == 0 ? 0 : Double.NEGATIVE_INFINITY))
            .build(OPTIONS.get())
            .solve();
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("the LP solver ended as " + result.getState());
    }
    return Vectors.of(unknowns, result::doubleValue);
  }
}
