package org.netmirror.internal.formats.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Learns at which steps a series is empty as a rule, such as its nights and weekends. */
final class QuietTimes {
  static final double DAY = 86_400;

  /** A series of more steps than this is mostly gaps, and is not searched for a rule. */
  private static final long MOST_STEPS = 2_000_000;

  /** Nights start and end a few hours early or late. */
  private static final double RAGGED = 3 * 3600;

  private final long[] indices;
  private final List<LongPredicate> rules = new ArrayList<>();
  private final long slack;

  /**
   * Takes the increasing steps that have rows.
   *
   * @param start the time of the first of them
   * @param step with {@code start}, in seconds if the times are dated
   */
  QuietTimes(long[] filled, double start, double step, boolean dated) {
    indices = Arrays.stream(filled).map(index -> index - filled[0]).toArray();
    slack = dated && step < DAY ? (long) Math.max(1, RAGGED / step) : 0;
    long steps = indices[indices.length - 1] + 1;
    if (steps > MOST_STEPS) {
      return;
    }
    // Plain numbers may count days, months, hours or seconds.
    (dated
            ? DoubleStream.of(DAY, 7 * DAY, 365.25 * DAY)
            : DoubleStream.of(7, 12, 24, 168, DAY, 7 * DAY))
        .filter(cycle -> cycle > 1.5 * step && steps >= 2 * Math.rint(cycle / step) - 1)
        .forEach(cycle -> learn((int) Math.rint(cycle / step), cycle == DAY ? 0.8 : 0.5));
    LongFunction<LocalDate> day =
        index -> LocalDate.ofEpochDay((long) Math.floor((start + step * (double) index) / DAY));
    LongPredicate weekend =
        index -> day.apply(index).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    if (dated && step <= DAY && Arrays.stream(indices).noneMatch(weekend)) {
      rules.add(weekend);
    }
  }

  /** Tells whether the gap before the filled step number t is one of the usual ones. */
  boolean explains(int t) {
    if (rules.isEmpty()) {
      return false;
    }
    long unusual =
        LongStream.range(indices[t - 1] + 1, indices[t])
            .filter(index -> rules.stream().noneMatch(rule -> rule.test(index)))
            .count();
    return unusual <= slack && unusual < indices[t] - indices[t - 1] - 1;
  }

  /**
   * Adds a rule if the gaps clearly follow a cycle: a step is quiet if at most the given share of
   * the other cycles have rows there. A gap as long as the cycle says nothing about it.
   */
  private void learn(int cycle, double mostFilled) {
    int[] filled = new int[cycle];
    int[] seen = new int[cycle];
    for (int t = 0; t < indices.length; t++) {
      filled[(int) (indices[t] % cycle)]++;
      long from = t > 0 && indices[t] - indices[t - 1] <= cycle ? indices[t - 1] + 1 : indices[t];
      LongStream.rangeClosed(from, indices[t]).forEach(index -> seen[(int) (index % cycle)]++);
    }
    double share = (double) indices.length / Arrays.stream(seen).sum();
    double chiSquare =
        IntStream.range(0, cycle)
                .filter(phase -> seen[phase] > 0)
                .mapToDouble(
                    phase -> Math.pow(filled[phase] - share * seen[phase], 2) / seen[phase])
                .sum()
            / (share * (1 - share));
    if (share < 1 && chiSquare > cycle - 1 + 3 * Math.sqrt(2.0 * (cycle - 1))) {
      rules.add(
          index -> {
            int phase = (int) (index % cycle);
            return seen[phase] > 1 && filled[phase] <= mostFilled * (seen[phase] - 1);
          });
    }
  }
}
