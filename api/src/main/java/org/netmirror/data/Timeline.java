package org.netmirror.data;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The strictly increasing times of a series: plain numbers, or instants in UTC.
 *
 * <p>Fits use {@link #value}, the real elapsed time. Instants are valued in days since 1970, so
 * their slopes are per day.
 */
public final class Timeline {
  private static final long MILLIS_A_DAY = 86_400_000;

  private final double[] values;
  private final List<String> dates;

  private Timeline(double[] values, List<String> dates) {
    for (int t = 0; t < values.length; t++) {
      if (!Double.isFinite(values[t]) || (t > 0 && values[t] <= values[t - 1])) {
        throw new BadInputException(
            "times must be finite and increasing, but time number "
                + (t + 1)
                + " is "
                + (dates.isEmpty() ? Numbers.exact(values[t]) : dates.get(t)));
      }
    }
    this.values = values;
    this.dates = dates;
  }

  /** Returns the given numeric times. */
  public static Timeline of(double... times) {
    return new Timeline(times.clone(), List.of());
  }

  /** Returns the times 1, 2, ..., {@code size}. */
  public static Timeline steps(int size) {
    return of(IntStream.rangeClosed(1, size).asDoubleStream().toArray());
  }

  /** Returns calendar times, labelled without a clock time if all fall on midnight. */
  public static Timeline ofInstants(List<Instant> instants) {
    boolean wholeDays = instants.stream().allMatch(i -> i.toEpochMilli() % MILLIS_A_DAY == 0);
    return new Timeline(
        instants.stream().mapToDouble(i -> i.toEpochMilli() / (double) MILLIS_A_DAY).toArray(),
        instants.stream()
            .map(i -> wholeDays ? LocalDate.ofInstant(i, ZoneOffset.UTC).toString() : i.toString())
            .toList());
  }

  /** Returns the number of times. */
  public int size() {
    return values.length;
  }

  /** Returns the time at an index, as a number. */
  public double value(int index) {
    return values[index];
  }

  /** Returns a copy of all times, as numbers. */
  public double[] values() {
    return values.clone();
  }

  /** Tells whether the times are calendar dates. */
  public boolean dated() {
    return !dates.isEmpty();
  }

  /** Returns the time at an index as people write it: a number, or a date in ISO 8601. */
  public String label(int index) {
    return dated() ? dates.get(index) : Numbers.exact(values[index]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timeline that
        && Arrays.equals(values, that.values)
        && dates.equals(that.dates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size()).mapToObj(this::label).toList().toString();
  }

  /** Returns the times at some increasing indices. */
  public Timeline select(int... indices) {
    return new Timeline(
        Arrays.stream(indices).mapToDouble(index -> values[index]).toArray(),
        dated() ? Arrays.stream(indices).mapToObj(dates::get).toList() : List.of());
  }
}
