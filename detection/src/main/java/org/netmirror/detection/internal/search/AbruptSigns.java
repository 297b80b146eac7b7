package org.netmirror.detection.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Clock;

/**
 * Finds steps in a view of one number that are far longer than its usual ones, however short the
 * regimes beside them. It fits nothing, so no change can hide another, or itself.
 *
 * <p>A step's size is the least of the four differences between the two snapshots on either side,
 * so that an odd snapshot has none. It may pass through one snapshot on its way.
 */
final class AbruptSigns {
  /** The usual step comes from this share of the shortest; set by real.yaml. */
  private static final double USUAL = 0.8;

  /** The mean square of that share of a standard normal variable. */
  private static final double USUAL_SQUARE = 0.4377;

  /** How much rarer the least of four is long than a single step; set by detect-nulls.yaml. */
  private static final double LEAST_OF_FOUR = 0.15;

  /** A step is part of a curve unless it is this many times a neighbour; set by benchmark.yaml. */
  private static final double STEEP = 4;

  private AbruptSigns() {}

  /** Takes the values, and a factor on the variance of each. */
  static List<Sign> of(double[] y, double[] sizes, Clock clock, double leastNoise) {
    int m = y.length;
    int away = (Candidates.SHORTEST_REGIME + clock.period() - 1) / clock.period() * clock.period();
    Routine routine = new Routine(y, clock);
    double[] rest = routine.beyondTheUsual();
    double[] x = routine.beyondAnyExcuse();
    List<Sign> all = new ArrayList<>();
    for (int lag : new int[] {1, 2}) {
      IntToDoubleFunction noise =
          t -> t < 0 || t + lag >= m ? Double.POSITIVE_INFINITY : sizes[t] + sizes[t + lag];
      double plain = usualSquare(rest, sizes, lag);
      for (int t = 1; t + lag + 1 < m && plain > 0; t++) {
        int u = t + lag;
        // A series may wander across a gap as far as it does in as many snapshots.
        int gap = (int) Math.min(clock.times()[u] - clock.times()[t], (1 - USUAL) * m / 2);
        double usual = gap > lag ? Math.max(plain, usualSquare(rest, sizes, gap)) : plain;
        double size =
            Math.max(
                Math.min(x[u], x[u + 1]) - Math.max(x[t - 1], x[t]),
                Math.min(x[t - 1], x[t]) - Math.max(x[u], x[u + 1]));
        // Where the steps on both sides go the same way, they are the pace of a steep smooth curve.
        double way = Math.signum(x[u] - x[t]);
        double into = way * (x[t] - x[t - 1]);
        double onward = way * (x[u + 1] - x[u]);
        size -=
            Math.min(into, onward) > Math.abs(x[u] - x[t]) / lag / STEEP
                ? lag * (into + onward) / 2
                : 0;
        // The noise is that of the calmer side, and not what the step itself brings.
        double calm = IntStream.of(t - away, t, t + away).mapToDouble(noise).min().orElseThrow();
        // A trimmed square is as exact as a mean of half as many.
        double logChances =
            logTail(size / Math.max(leastNoise, Math.sqrt(usual * calm)), m / 2.0)
                + StrictMath.log(LEAST_OF_FOUR * m * lag * lag);
        if (size > 0 && logChances < 0) {
          int index = Math.abs(x[u] - x[u - 1]) > Math.abs(x[t + 1] - x[t]) ? u - 1 : t;
          all.add(
              Sign.jump(Search.ABRUPT, index, new Span(t, u - 1), logChances, OptionalInt.empty()));
        }
      }
    }
    all.sort(Comparator.comparingDouble(Sign::logChances));
    List<Sign> apart = new ArrayList<>();
    for (Sign sign : all) {
      // Steps that share the snapshot between them are one step through it.
      if (apart.stream().noneMatch(other -> Math.abs(other.index() - sign.index()) <= 1)) {
        apart.add(sign);
      }
    }
    return apart;
  }

  /** Returns the usual squared move over a lag. Where most are zero, it is the mean of all. */
  private static double usualSquare(double[] x, double[] sizes, int lag) {
    double[] sorted =
        Vectors.of(
            x.length - lag,
            t -> (x[t + lag] - x[t]) * (x[t + lag] - x[t]) / (sizes[t] + sizes[t + lag]));
    Arrays.sort(sorted);
    double trimmed =
        Vectors.mean(Arrays.copyOf(sorted, (int) Math.round(USUAL * sorted.length))) / USUAL_SQUARE;
    return trimmed > 1e-9 * Vectors.mean(sorted) ? trimmed : Vectors.mean(sorted);
  }

  /** Returns the log of both tails of Student's distribution, by the first term of their series. */
  private static double logTail(double t, double degrees) {
    return -(degrees - 1) / 2 * StrictMath.log1p(t * t / degrees)
        - StrictMath.log(Math.sqrt(Math.PI / 2) * Math.abs(t));
  }
}
