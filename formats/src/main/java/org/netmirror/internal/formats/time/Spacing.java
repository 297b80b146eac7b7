package org.netmirror.internal.formats.time;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.netmirror.data.Vectors;

/** Times that lie whole numbers of steps apart, and mostly one. */
final class Spacing {
  /** By this share of a step, months differ, as do days across summer time and late readings. */
  private static final double SLACK = 0.1;

  /** Fewer times than this may look even by chance. */
  private static final int FEWEST_TIMES = 8;

  /** With fewer rows for each time, they are single events, however evenly they come. */
  private static final int FEWEST_ROWS = 2;

  /** A step of 1 in an unknown unit may count snapshots or seconds, so it needs more rows. */
  private static final int FEWEST_ROWS_IF_COUNTED = 5;

  private final double[] times;

  /** The step of each time, from 0. */
  final long[] indices;

  final double step;

  private Spacing(double[] times, long[] indices, double step) {
    this.times = times;
    this.indices = indices;
    this.step = step;
  }

  /** Returns the spacing of increasing times, if it is even. */
  static Optional<Spacing> of(double[] times) {
    if (times.length < FEWEST_TIMES) {
      return Optional.empty();
    }
    double[] gaps = Vectors.of(times.length - 1, t -> times[t + 1] - times[t]);
    double usual = Quantiles.median().compute(gaps);
    double[] single =
        Arrays.stream(gaps).filter(gap -> Math.abs(gap / usual - 1) < SLACK).toArray();
    if (2 * single.length <= gaps.length) {
      return Optional.empty();
    }
    double step = Vectors.mean(single);
    long[] indices = new long[times.length];
    for (int t = 0; t < gaps.length; t++) {
      double steps = Math.rint(gaps[t] / step);
      // The error of the step itself adds up over a long gap.
      if (steps < 1 || steps > 1e12 || Math.abs(gaps[t] / step - steps) > SLACK + 0.01 * steps) {
        return Optional.empty();
      }
      indices[t + 1] = indices[t] + (long) steps;
    }
    return Optional.of(new Spacing(times, indices, step));
  }

  /**
   * Tells whether the times are those of snapshots. A busy log also fills a grid, that of its
   * clock's last digit.
   *
   * @param rows the mean number of rows that share a time
   */
  boolean ofSnapshots(boolean dated, double rows) {
    double size = Math.abs(times[0]);
    if (!dated && size < 1e8) {
      return rows >= (step < 1 + SLACK ? FEWEST_ROWS_IF_COUNTED : FEWEST_ROWS);
    }
    double seconds = step / (dated ? 1 : TimeForms.unixPerSecond(size));
    return rows >= FEWEST_ROWS
        && DoubleStream.of(0.001, 1, 60).noneMatch(digit -> Math.abs(seconds / digit - 1) < 0.01);
  }

  /** Says which steps are missing between a time and the one before. */
  String missingBefore(int t, TimeScale scale) {
    double first = times[t - 1] + step;
    double last = times[t] - step;
    boolean exact =
        step == Math.rint(step)
            && times[t] - times[t - 1] == step * (double) (indices[t] - indices[t - 1]);
    return exact
        ? Gaps.stretch(first, last, scale)
        : "between " + scale.label(times[t - 1]) + " and " + scale.label(times[t]);
  }
}
