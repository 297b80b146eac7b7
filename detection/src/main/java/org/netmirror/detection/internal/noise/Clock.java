package org.netmirror.detection.internal.noise;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.SeededContext;

/**
 * When the blocks of a trace lie, and how they fall in the cycle.
 *
 * @param times in units of the usual step, so that a gap keeps the phase
 * @param period in the same units; 1 if there is no cycle
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Clock(double[] times, double[] volumes, int period) {
  private static final int SKETCH = 64;

  public static Clock of(double[] times, double[] volumes, int period) {
    double step =
        Quantiles.median().compute(Vectors.of(times.length - 1, t -> times[t + 1] - times[t]));
    // Months and years differ by days, which must not add up to a phase.
    double[] ticks = new double[times.length];
    for (int t = 1; t < ticks.length; t++) {
      double gap = (times[t] - times[t - 1]) / step;
      ticks[t] =
          ticks[t - 1]
              + (gap > 0.5 && Math.abs(gap - Math.rint(gap)) < 1 / 8.0 ? Math.rint(gap) : gap);
    }
    return new Clock(ticks, volumes, period);
  }

  public int size() {
    return times.length;
  }

  /** Returns a part, which keeps the cycle if that comes round twice and leaves some times free. */
  public Clock part(int from, int to) {
    return new Clock(
        Arrays.copyOfRange(times, from, to),
        Arrays.copyOfRange(volumes, from, to),
        to - from >= 2 * period + 2 ? period : 1);
  }

  /**
   * Returns for each time the median of the five nearest volumes of its phase. An odd volume must
   * not be excused as the noise that such a volume brings.
   */
  public double[] expectedVolumes() {
    return Vectors.of(
        size(),
        t ->
            Quantiles.median()
                .compute(
                    IntStream.rangeClosed(-2, 2)
                        .map(k -> t + k * period)
                        .filter(s -> s >= 0 && s < size())
                        .mapToDouble(s -> volumes[s])
                        .toArray()));
  }

  public int phase(int t, int length) {
    return (int) (Math.round(times[t]) % length);
  }

  /** Returns the steps between neighbouring points, less the mean step from their phase. */
  public double[][] steps(double[][] y) {
    double[][] steps = Points.steps(y);
    for (double[] phase : phases()) {
      double[] members = Arrays.copyOf(phase, steps.length);
      double count = Vectors.sum(members);
      double[] mean = Points.combination(members, steps);
      IntStream.range(0, steps.length)
          .filter(t -> members[t] > 0 && count > 1)
          .forEach(t -> Vectors.addScaled(-1 / count, mean, steps[t]));
    }
    return steps;
  }

  /** Returns the points less their cycle. */
  public double[][] withoutCycle(double[][] y) {
    if (period == 1) {
      return y;
    }
    double[][] steps = steps(y);
    double[][] sums = new double[y.length][y[0].length];
    for (int t = 0; t < steps.length; t++) {
      sums[t + 1] = sums[t].clone();
      Vectors.addScaled(1, steps[t], sums[t + 1]);
    }
    return sums;
  }

  /**
   * Returns the points, projected on fewer random directions where a long cycle makes each costly.
   */
  public double[][] affordable(double[][] y) {
    if (Math.min(y[0].length, 2 * period) <= SKETCH) {
      return y;
    }
    RandomGenerator random = new SeededContext(0).random(0);
    Matrix sketch =
        Matrix.ofRows(y).times(Matrix.of(y[0].length, SKETCH, (i, k) -> random.nextGaussian()));
    return IntStream.range(0, y.length).mapToObj(sketch::row).toArray(double[][]::new);
  }

  /** Returns a fit with a free level for each phase. */
  public Fit addCycle(Fit fit) {
    Fit more = fit;
    for (double[] phase : phases().stream().skip(1).toList()) {
      more = Vectors.sum(phase) > 1 ? more.beside(phase, Double.POSITIVE_INFINITY) : more;
    }
    return more;
  }

  private List<double[]> phases() {
    return IntStream.range(0, period > 1 ? period : 0)
        .mapToObj(phase -> Vectors.of(size(), t -> phase(t, period) == phase ? 1 : 0))
        .toList();
  }
}
