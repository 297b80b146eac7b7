package org.netmirror.detection.internal.noise;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;

/** Finds the cycle of a series: for each period, whether the steps depend on their phase. */
public final class Cycles {
  /** A week of hours is the longest cycle that is looked for. */
  public static final int LONGEST = 168;

  /** A cycle must come round this often to be told from changes. */
  private static final int FEWEST_ROUNDS = 3;

  /**
   * A normal score that chance passes once in 100,000 tries; a series has some hundreds. Set by
   * detect-nulls.yaml.
   */
  private static final double CLEAR = 4.3;

  /** A cycle explains at least this share of the steps, beyond chance; set by real.yaml. */
  private static final double EXPLAINED = 0.25;

  /** 1 + 2ρ², for the correlation ρ = -1/2 of neighbouring steps of white noise. */
  private static final double OVERLAP = 1.5;

  /** Some steps in a row, with their lengths in order of time and of size. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Run(double[][] steps, Clock clock, double[] lengths, double[] sorted) {
    static Run of(double[][] all, int from, int to, Clock whole) {
      double[][] steps = Arrays.copyOfRange(all, from, to);
      double[] lengths = Stream.of(steps).mapToDouble(Vectors::norm).toArray();
      return new Run(
          steps, whole.part(from, to + 1), lengths, Arrays.stream(lengths).sorted().toArray());
    }
  }

  private Cycles() {}

  /** Returns the period that any of the views shows most clearly, or 1. */
  public static int find(List<double[][]> views, Clock clock) {
    double span = clock.times()[clock.size() - 1] + 1;
    int longest = (int) Math.min(LONGEST, Math.min(clock.size() / 2.0, span / FEWEST_ROUNDS));
    int best = 1;
    double clearest = CLEAR;
    for (double[][] y : views) {
      double[][] steps = Points.steps(y);
      int half = steps.length / 2;
      // A change may end a cycle, or start it.
      List<Run> runs =
          List.of(
              Run.of(steps, 0, steps.length, clock),
              Run.of(steps, 0, half, clock),
              Run.of(steps, half, steps.length, clock));
      for (int period = 2; period <= longest; period++) {
        double z = Double.NEGATIVE_INFINITY;
        for (Run run : runs) {
          z = Math.max(z, score(run, period));
        }
        if (z > clearest) {
          clearest = z;
          best = period;
        }
      }
    }
    return best;
  }

  /** Returns the normal score of the F ratio of an analysis of variance, by Paulson's formula. */
  private static double score(Run run, int period) {
    double[][] steps = run.steps;
    Clock clock = run.clock;
    int rounds = (int) ((clock.times()[steps.length] - clock.times()[0] + 1) / period);
    if (rounds < FEWEST_ROUNDS) {
      return 0;
    }
    double[] lengths = run.lengths;
    // A pattern repeats its longest step in every round. Fewer steps than that are jumps.
    double longest = run.sorted[Math.max(0, steps.length - rounds)];
    double[][] byPhase = new double[period][steps[0].length];
    double[] counts = new double[period];
    double total = 0;
    for (int t = 0; t < steps.length; t++) {
      double factor = lengths[t] > longest ? longest / lengths[t] : 1;
      int phase = clock.phase(t, period);
      Vectors.addScaled(factor, steps[t], byPhase[phase]);
      counts[phase]++;
      total += factor * factor * lengths[t] * lengths[t];
    }
    double[] squares = Points.squares(byPhase);
    double[] drift = Points.combination(Vectors.of(period, k -> 1), byPhase);
    double explained = Vectors.sum(Vectors.of(period, k -> squares[k] / Math.max(1, counts[k])));
    double between = Arrays.stream(counts).filter(count -> count > 0).count() - 1.0;
    double within = steps.length - between - 1;
    double ratio =
        (explained - Vectors.dot(drift, drift) / steps.length)
            / between
            / (Math.max(total - explained, 1e-9 * total) / within);
    if (!((ratio - 1) * between > EXPLAINED * (ratio * between + within))
        || between < 1
        || within < between) {
      return 0;
    }
    double a = 2 * OVERLAP / (9 * between);
    double b = 2 * OVERLAP / (9 * within);
    double root = Math.cbrt(ratio);
    return ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
  }
}
