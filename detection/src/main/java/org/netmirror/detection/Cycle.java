package org.netmirror.detection;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.SeededContext;

/**
 * A pattern that repeats.
 *
 * @param period in usual steps; 1 if there is none
 * @param phases the place of each snapshot in the cycle
 */
record Cycle(int period, List<Integer> phases) {
  /** A cycle must come round this often to be told from changes. */
  static final int FEWEST_ROUNDS = 3;

  /** A week of hours is the longest cycle that is looked for. */
  static final int LONGEST = 168;

  private static final double MULTIPLE = 1.3;
  private static final int LONG = 40;
  private static final int SKETCH = 64;
  private static final int SECTORS = 6;

  /** A normal score that chance passes once in 100,000 tries; a series has some hundreds. */
  private static final double CLEAR = 4.3;

  private static final double MOST_DIMENSIONS = 4;

  static Cycle of(int period, double[] times) {
    return new Cycle(
        period, Arrays.stream(ticks(times)).mapToObj(tick -> (int) (tick % period)).toList());
  }

  /** Counts usual steps, so that a gap in the times keeps the phase. */
  private static long[] ticks(double[] times) {
    long[] ticks = new long[times.length];
    for (int t = 1; t < times.length; t++) {
      ticks[t] = ticks[t - 1] + Math.round(times[t] - times[t - 1]);
    }
    return ticks;
  }

  /**
   * Returns the period that any of the views shows clearly, or 1.
   *
   * <p>For each period, an analysis of variance asks whether the steps depend on their phase. It is
   * run on single snapshots, which show a sharp pattern such as the weekend, and on a few sectors
   * of the cycle, which show a faint smooth one.
   */
  static int find(List<double[][]> views, double[] times) {
    long[] ticks = ticks(times);
    int longest =
        (int)
            Math.min(
                LONGEST, Math.min(times.length / 2, (ticks[times.length - 1] + 1) / FEWEST_ROUNDS));
    int best = 1;
    double clearest = CLEAR;
    for (double[][] y : views) {
      double dimensions =
          Math.max(1, Math.min(MOST_DIMENSIONS, NoiseProfile.byAngles(Points.steps(y), 3)));
      double[][] sums = new double[y.length + 1][];
      sums[0] = new double[y[0].length];
      for (int t = 0; t < y.length; t++) {
        sums[t + 1] = sums[t].clone();
        Vectors.addScaled(1, y[t], sums[t + 1]);
      }
      SectorSteps single = SectorSteps.of(sums, ticks, 1, 1);
      for (int period = 2; period <= longest; period++) {
        int rounds = (int) ((ticks[ticks.length - 1] + 1) / period);
        double z =
            Math.max(
                single.score(period, rounds, dimensions),
                period >= 2 * SECTORS
                    ? SectorSteps.of(sums, ticks, period, SECTORS)
                        .score(SECTORS, rounds, dimensions)
                    : 0);
        // A multiple of a period must do clearly better than the period itself.
        if (z > clearest * (best > 1 && period % best == 0 && period > best ? MULTIPLE : 1)) {
          clearest = z;
          best = period;
        }
      }
    }
    return best;
  }

  /** Returns the steps between neighbouring points, less the mean step from their phase. */
  double[][] steps(double[][] y) {
    double[][] steps = Points.steps(y);
    for (int phase = 0; period > 1 && phase < period; phase++) {
      double[] members = Arrays.copyOf(indicator(phase), steps.length);
      double count = Vectors.sum(members);
      double[] mean = Points.combination(members, steps);
      IntStream.range(0, steps.length)
          .filter(t -> members[t] > 0 && count > 1)
          .forEach(t -> Vectors.addScaled(-1 / count, mean, steps[t]));
    }
    return steps;
  }

  /**
   * Returns the points, projected on fewer random directions where a long cycle makes each one
   * costly.
   */
  double[][] affordable(double[][] y) {
    if (y[0].length <= SKETCH || period < LONG) {
      return y;
    }
    RandomGenerator random = new SeededContext(0).random(0);
    double[][] directions =
        Stream.generate(() -> Vectors.of(y[0].length, k -> random.nextGaussian()))
            .limit(SKETCH)
            .toArray(double[][]::new);
    return Arrays.stream(y)
        .map(row -> Vectors.of(SKETCH, k -> Vectors.dot(row, directions[k])))
        .toArray(double[][]::new);
  }

  /** Returns a fit with a free level for each phase. */
  Fit addTo(Fit fit) {
    Fit more = fit;
    for (int phase = 1; phase < period; phase++) {
      double[] shape = indicator(phase);
      more = Vectors.sum(shape) > 1 ? more.beside(shape, Double.POSITIVE_INFINITY) : more;
    }
    return more;
  }

  private double[] indicator(int phase) {
    return Vectors.of(phases.size(), t -> phases.get(t) == phase ? 1 : 0);
  }
}
