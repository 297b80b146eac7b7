package org.netmirror.internal.formats.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;

/**
 * The even steps that the earliest times of a series lie on, continued for ever.
 *
 * @param worked which of every seven steps have snapshots, counted from the first time. Rows on the
 *     others, such as weekends, count for the next that has
 */
record Steps(double first, double step, List<Integer> worked) implements Cadence {
  /** So many times show the steps: each day of the week has then come round twice. */
  static final int EARLIEST = 15;

  /** A time may come early by this share of a step, as midnight does in summer time. */
  private static final double SLACK = 0.1;

  private static final int WEEK = 7;
  private static final double MONTH = 365.25 / 12 * QuietTimes.DAY;

  /** Returns the steps or the months that increasing times lie on, if there are any. */
  static Optional<Cadence> of(double[] times, boolean dated) {
    if (Spacing.of(times).isEmpty()) {
      return Optional.empty();
    }
    double[] gaps = Vectors.of(times.length - 1, t -> times[t + 1] - times[t]);
    Arrays.sort(gaps);
    double usual = new BigDecimal(gaps[gaps.length / 2], new MathContext(10)).doubleValue();
    boolean exact = Arrays.stream(gaps).allMatch(gap -> offStep(gap / usual) < 1e-6);
    long months = Math.round(usual / MONTH);
    if (dated && !exact && months > 0 && offStep(usual / MONTH) < SLACK * (double) months) {
      Bins calendar = new Bins(BigDecimal.ONE, 0, (int) months, true);
      long filled = Arrays.stream(times).mapToLong(calendar::index).distinct().count();
      return filled == times.length ? Optional.of(calendar) : Optional.empty();
    }
    double second = dated ? 1 : TimeForms.unixPerSecond(times[0]);
    double unit = second * unit(usual / second / (1 - SLACK));
    double step = exact || usual < unit / 2 ? usual : unit * Math.rint(usual / unit);
    if (Arrays.stream(times).anyMatch(time -> offStep((time - times[0]) / step) >= SLACK)) {
      return Optional.empty();
    }
    boolean days = step == second * QuietTimes.DAY || (!dated && step == 1);
    IntStream worked =
        days
            ? Arrays.stream(times)
                .mapToInt(time -> (int) (Math.round((time - times[0]) / step) % WEEK))
            : IntStream.range(0, WEEK);
    return Optional.of(new Steps(times[0], step, worked.distinct().sorted().boxed().toList()));
  }

  /** Returns the longest of a day, an hour, a minute and a second that fits into some seconds. */
  private static double unit(double seconds) {
    return seconds >= QuietTimes.DAY
        ? QuietTimes.DAY
        : seconds >= 3600 ? 3600 : seconds >= 60 ? 60 : 1;
  }

  private static double offStep(double steps) {
    return Math.abs(steps - Math.rint(steps));
  }

  /** Returns the step as a value of --bin. */
  String width(boolean dated) {
    return !dated
        ? Numbers.exact(step)
        : step % QuietTimes.DAY == 0
            ? Numbers.exact(step / QuietTimes.DAY) + "d"
            : step % 3600 == 0 ? Numbers.exact(step / 3600) + "h" : Numbers.exact(step) + "s";
  }

  /** Returns how many of every seven steps have no snapshot. */
  int rests() {
    return WEEK - worked.size();
  }

  /** Tells whether a time is that of a snapshot. */
  boolean holds(double time) {
    return Math.abs(time - start(index(time))) <= SLACK * step;
  }

  @Override
  public long index(double time) {
    long steps = (long) Math.max(-1e15, Math.min(1e15, Math.floor((time - first) / step + SLACK)));
    int day = Math.floorMod(steps, WEEK);
    return Math.floorDiv(steps, WEEK) * worked.size()
        + worked.stream().filter(each -> each < day).count();
  }

  @Override
  public double start(long index) {
    return after(steps(index));
  }

  @Override
  public double end(long index) {
    return after(steps(index) + 1);
  }

  private long steps(long index) {
    return Math.floorDiv(index, worked.size()) * WEEK
        + worked.get(Math.floorMod(index, worked.size()));
  }

  private double after(long steps) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(steps))
        .add(BigDecimal.valueOf(first))
        .doubleValue();
  }
}
