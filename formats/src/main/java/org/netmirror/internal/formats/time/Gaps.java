package org.netmirror.internal.formats.time;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.words.Message;

/** Warns of bins, or steps of an even grid, that hold nothing. Regular gaps get only a note. */
final class Gaps {
  private static final int NAMED = 5;

  private Gaps() {}

  /** Takes the increasing numbers of the bins that have rows. */
  static void amongBins(long[] indices, Cadence bins, TimeScale scale, ReadingLog log) {
    long first = indices[0];
    long last = indices[indices.length - 1];
    double width = (bins.start(last) - bins.start(first)) / (double) (last - first);
    report(
        indices,
        new QuietTimes(indices, bins.start(first), width, scale.dated),
        count -> Numbers.count(count, "empty bin") + " left out",
        t -> stretch(bins.start(indices[t - 1] + 1), bins.start(indices[t] - 1), scale),
        log);
  }

  /**
   * Takes increasing times, which have gaps only if they lie on a grid.
   *
   * @param lacking what a missing step has none of, such as "rows"
   */
  static void amongTimes(double[] times, String lacking, TimeScale scale, ReadingLog log) {
    Spacing grid = Spacing.of(times).orElse(null);
    if (grid == null) {
      return;
    }
    boolean days = scale.dated && Math.abs(grid.step / QuietTimes.DAY - 1) < 0.01;
    String unit = days ? "day" : "time step";
    report(
        grid.indices,
        new QuietTimes(grid.indices, times[0], grid.step, scale.dated),
        count -> Numbers.count(count, unit) + " with no " + lacking + " left out",
        t -> grid.missingBefore(t, scale),
        log);
  }

  static String stretch(double first, double last, TimeScale scale) {
    return scale.label(first) + (last > first ? " to " + scale.label(last) : "");
  }

  /** A gap is known by the number of the snapshot after it. */
  private static void report(
      long[] indices,
      QuietTimes quiet,
      LongFunction<String> amount,
      IntFunction<String> place,
      ReadingLog log) {
    IntFunction<Long> length = t -> indices[t] - indices[t - 1] - 1;
    List<Integer> odd =
        IntStream.range(1, indices.length)
            .filter(t -> length.apply(t) > 0 && !quiet.explains(t))
            .boxed()
            .toList();
    long missing = odd.stream().mapToLong(length::apply).sum();
    long regular = indices[indices.length - 1] - indices[0] + 1 - indices.length - missing;
    if (regular > 0) {
      log.note("%s at regular times, such as nights or weekends", amount.apply(regular));
    }
    if (missing > 0) {
      Stream<Integer> longest =
          odd.stream().sorted(Comparator.comparingLong(t -> -length.apply(t))).limit(NAMED);
      String several = ", in " + Numbers.count(odd.size(), "gap") + ", the longest being ";
      log.warn(
          "%s%s%s; fits use real time, but a gap can pose as a change",
          amount.apply(missing),
          odd.size() > NAMED ? several : ": ",
          Message.join(", ", longest.sorted().map(place::apply)));
    }
  }
}
