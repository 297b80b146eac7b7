package org.netmirror.detection;

import java.util.ArrayList;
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

  /** 1 + 2ρ², for the correlation ρ = -1/2 of neighbouring steps of white noise. */
  private static final double OVERLAP = 1.5;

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
      for (int period = 2; period <= longest; period++) {
        double z =
            Math.max(
                score(sums, ticks, period, period, dimensions),
                period >= 2 * SECTORS ? score(sums, ticks, period, SECTORS, dimensions) : 0);
        // A multiple of a period must do clearly better than the period itself.
        if (z > clearest * (best > 1 && period % best == 0 && period > best ? MULTIPLE : 1)) {
          clearest = z;
          best = period;
        }
      }
    }
    return best;
  }

  /**
   * Returns the normal score of the F ratio, for the steps between the means of neighbouring
   * sectors.
   */
  private static double score(
      double[][] sums, long[] ticks, int period, int sectors, double dimensions) {
    List<double[]> steps = new ArrayList<>();
    List<Integer> phases = new ArrayList<>();
    double[] before = sums[0];
    for (int from = 0, to = 0; from < ticks.length; from = to) {
      long sector = ticks[from] * sectors / period;
      while (to < ticks.length && ticks[to] * sectors / period == sector) {
        to++;
      }
      double[] mean = Vectors.scale(1.0 / (to - from), Points.difference(sums[to], sums[from]));
      if (from > 0 && ticks[from - 1] * sectors / period == sector - 1) {
        steps.add(Points.difference(mean, before));
        phases.add((int) (sector % sectors));
      }
      before = mean;
    }
    double[] lengths = steps.stream().mapToDouble(Vectors::norm).toArray();
    int rounds = (int) ((ticks[ticks.length - 1] + 1) / period);
    if (lengths.length <= rounds) {
      return 0;
    }
    // A pattern repeats its longest step in every round. Fewer steps than that are jumps, and are
    // cut back.
    double longest = Arrays.stream(lengths).sorted().toArray()[lengths.length - rounds];
    double[][] byPhase = new double[sectors][sums[0].length];
    double[] counts = new double[sectors];
    double total = 0;
    for (int k = 0; k < lengths.length; k++) {
      double factor = lengths[k] > longest ? longest / lengths[k] : 1;
      Vectors.addScaled(factor, steps.get(k), byPhase[phases.get(k)]);
      counts[phases.get(k)]++;
      total += factor * factor * lengths[k] * lengths[k];
    }
    double[] squares = Points.squares(byPhase);
    double[] drift = Points.combination(Vectors.of(sectors, k -> 1), byPhase);
    double explained = Vectors.sum(Vectors.of(sectors, k -> squares[k] / Math.max(1, counts[k])));
    double between = Arrays.stream(counts).filter(count -> count > 0).count() - 1.0;
    double within = lengths.length - between - 1;
    double ratio =
        (explained - Vectors.dot(drift, drift) / lengths.length)
            / between
            / (Math.max(total - explained, 1e-9 * total) / within);
    if (!(ratio > 1) || between < 1 || within < between) {
      return 0;
    }
    // Paulson's approximation. Steps of white noise overlap, and so have fewer degrees of freedom.
    double a = 2 * OVERLAP / (9 * between * dimensions);
    double b = 2 * OVERLAP / (9 * within * dimensions);
    double root = Math.cbrt(ratio);
    return ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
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
