package org.netmirror.detection.internal.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.Cycles;
import org.netmirror.detection.internal.noise.Points;

/** The cycle of a series, as far as its past shows it. */
final class Rhythm {
  /** The search looks back over this many snapshots. */
  private static final int WINDOW = 360;

  /** A cycle of so many snapshots without dates is taken for a day, which lies within a week. */
  private static final Set<Integer> DAYS = Set.of(24, 48, 96);

  /** A phase's usual value comes from this many other rounds. */
  private static final int ROUNDS = 6;

  private final Timeline timeline;
  private final boolean given;
  private int period;
  private boolean week;
  private int due = 2 * Chart.LONGEST_STEP;

  Rhythm(Timeline timeline, @Nullable Integer given) {
    this.timeline = timeline;
    this.given = given != null;
    this.period = given != null ? given : 1;
  }

  /**
   * Returns the period at a snapshot, from the log volumes before it. It is sought ever more
   * seldom.
   */
  int at(int now, double[] volumes) {
    if (!given && !week && now >= due) {
      int from = Math.max(1, now - WINDOW);
      double[] recent = Arrays.copyOfRange(volumes, from, now);
      int found =
          Cycles.find(
              List.<double[][]>of(Points.transposed(new double[][] {recent})),
              Clock.of(Vectors.of(recent.length, t -> t), recent, 1));
      week =
          found > 1
              && (timeline.dated()
                  ? Math.abs(found * (timeline.value(1) - timeline.value(0)) - 1) < 1e-6
                  : DAYS.contains(found));
      period = week ? 7 * found : found > 1 ? found : period;
      due = now + Math.min(WINDOW / 4, 1 + now / 24);
    }
    return period;
  }

  /**
   * Returns the median of a number at a snapshot's phase in the nearest other rounds, without the
   * latest snapshots, which may have changed.
   */
  static double ofOtherRounds(int t, int now, int period, IntToDoubleFunction number) {
    double[] others = new double[ROUNDS];
    int count = 0;
    int later = Math.min(ROUNDS / 2, Math.max(0, now - Chart.LONGEST_STEP - t) / period);
    for (int round = later; round > later - 2 * ROUNDS && count < ROUNDS; round--) {
      int s = t + round * period;
      others[count] = s == t || s <= 0 ? Double.NaN : number.applyAsDouble(s);
      count += Double.isNaN(others[count]) ? 0 : 1;
    }
    Arrays.sort(others, 0, count);
    return count == 0 ? Double.NaN : (others[count / 2] + others[(count - 1) / 2]) / 2;
  }
}
