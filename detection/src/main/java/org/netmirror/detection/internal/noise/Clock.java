package org.netmirror.detection.internal.noise;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;

/**
 * When the blocks of a trace lie, and how they fall in the cycle.
 *
 * @param times in units of the usual step, so that a gap keeps the phase
 * @param period in the same units; 1 if there is no cycle
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Clock(double[] times, double[] volumes, int period) {
  public static Clock of(double[] times, double[] volumes, int period) {
    double step =
        Quantiles.median().compute(Vectors.of(times.length - 1, t -> times[t + 1] - times[t]));
    // Months and years differ by days, which must not add up to a phase.
    double[] ticks = new double[times.length];
    for (int t = 1; t < ticks.length; t++) {
      double gap = (times[t] - times[t - 1]) / step;
      ticks[t] = ticks[t - 1] + (gap > 0.5 ? Math.rint(gap) : gap);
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

  int phase(int t, int length) {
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
