package org.netmirror.detection.internal.search;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Clock;

/**
 * The steps that one number takes anyway, by its drift and its cycle. They are medians of other
 * steps from the same phase, so that a jump leaves no echo in the other rounds.
 */
final class Routine {
  private final Clock clock;
  private final double[] steps;
  private final double drift;

  /** By phase, the indices of the steps from it that span no gap. */
  private final List<int[]> byPhase;

  Routine(double[] y, Clock clock) {
    this.clock = clock;
    steps = Vectors.of(y.length - 1, t -> y[t + 1] - y[t]);
    byPhase =
        IntStream.range(0, clock.period())
            .mapToObj(
                phase ->
                    IntStream.range(0, steps.length)
                        .filter(t -> gap(t) == 1 && phase(t) == phase)
                        .toArray())
            .toList();
    drift = drift();
  }

  /** Returns the sums of the steps, each less the usual one. */
  double[] beyondTheUsual() {
    return sums(t -> steps[t] - usual(t, true));
  }

  /**
   * Returns the sums of what no routine explains. A drift may or may not go on through a gap, and a
   * cycle may be as in the rounds just before or just after, since a change can end it.
   */
  double[] beyondAnyExcuse() {
    return sums(
        t -> {
          int reach = Candidates.SHORTEST_REGIME * clock.period();
          double[] excuses =
              gap(t) > 1
                  ? new double[] {usual(t, true), usual(t, false)}
                  : clock.period() == 1
                      ? new double[] {usual(t, true)}
                      : new double[] {
                        median(phase(t), t, t - reach, t), median(phase(t), t, t, t + reach)
                      };
          return steps[t]
              - Doubles.constrainToRange(steps[t], Doubles.min(excuses), Doubles.max(excuses));
        });
  }

  private double usual(int t, boolean drifting) {
    int period = clock.period();
    if (gap(t) == 1) {
      return median(phase(t), t, 0, steps.length);
    }
    double[] each = Vectors.of(period, k -> median((phase(t) + k) % period, t, 0, steps.length));
    long skipped = gap(t) % period;
    return Arrays.stream(each).limit(skipped).sum()
        - Vectors.mean(each) * skipped
        + (drifting ? drift * gap(t) : 0);
  }

  /**
   * A gap multiplies the error of the drift, so that comes from runs of several steps without one.
   */
  private double drift() {
    int run = (steps.length / 4 / clock.period() + 1) * clock.period();
    double[] slopes =
        IntStream.rangeClosed(0, steps.length - run)
            .filter(t -> IntStream.range(t, t + run).allMatch(s -> gap(s) == 1))
            .mapToDouble(t -> Vectors.mean(Arrays.copyOfRange(steps, t, t + run)))
            .toArray();
    return Quantiles.median()
        .computeInPlace(
            slopes.length > 0 ? slopes : Vectors.of(steps.length, t -> steps[t] / gap(t)));
  }

  /** Takes the other steps from a phase within two indices; if there are none, those anywhere. */
  private double median(int phase, int own, int from, int to) {
    double[] others =
        IntStream.of(byPhase.get(phase))
            .filter(t -> t != own && t >= from && t <= to)
            .mapToDouble(t -> steps[t])
            .toArray();
    if (others.length > 0) {
      return Quantiles.median().computeInPlace(others);
    }
    return to - from < steps.length ? median(phase, own, 0, steps.length) : 0;
  }

  private double[] sums(IntToDoubleFunction step) {
    double[] sums = new double[steps.length + 1];
    for (int t = 0; t < steps.length; t++) {
      sums[t + 1] = sums[t] + step.applyAsDouble(t);
    }
    return sums;
  }

  private int phase(int t) {
    return clock.phase(t, clock.period());
  }

  private long gap(int t) {
    return Math.max(1, Math.round(clock.times()[t + 1] - clock.times()[t]));
  }
}
