package org.netmirror.internal.formats.time;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;

/**
 * Chooses the snapshots of a growing table from its earliest rows. Each question is asked of a
 * stretch that a later row has closed, so that more rows cannot change the answer.
 */
final class EarlyBin {
  /** A snapshot of fewer rows is mostly noise. */
  private static final int ROWS = 20;

  /**
   * A width, which is taken if enough of the first whole bins have {@link #ROWS} rows.
   *
   * @param bins how many are looked at
   */
  private record Trial(String width, int bins, int enough) {}

  /** Hours are for a log that is busy all night, too. */
  private static final List<Trial> CALENDAR =
      List.of(
          new Trial("1h", 24, 24),
          new Trial("1d", 14, 7),
          new Trial("1w", 8, 4),
          new Trial("month", 0, 0));

  private EarlyBin() {}

  /**
   * Returns the steps that the times lie on.
   *
   * @param slices the earliest distinct times, in order
   * @param more whether there are later ones, too many to keep
   * @throws RawTimes with a width, if they are raw timestamps
   */
  static Cadence choose(List<Slice> slices, boolean more, boolean dated) {
    if (slices.size() <= Steps.EARLIEST) {
      throw undecided(
          Message.of(
              "the first %s distinct times, and there are %s", Steps.EARLIEST + 1, slices.size()));
    }
    List<Slice> early = slices.subList(0, Steps.EARLIEST);
    double[] times = Slice.times(early);
    double rows = early.stream().mapToLong(slice -> slice.raw.size()).average().orElseThrow();
    return Spacing.of(times)
        .filter(grid -> grid.ofSnapshots(dated, rows))
        .flatMap(unused -> Steps.of(times, dated))
        .orElseThrow(() -> new RawTimes(width(slices, more, dated)));
  }

  private static String width(List<Slice> slices, boolean more, boolean dated) {
    double first = slices.get(0).time;
    boolean calendar = dated || TimeForms.looksLikeUnix(first);
    double second = dated || !calendar ? 1 : TimeForms.unixPerSecond(first);
    double last = slices.get(slices.size() - 1).time / second;
    for (Iterator<Trial> trials = (calendar ? CALENDAR.stream() : roundWidths(slices)).iterator();
        ; ) {
      Trial trial = trials.next();
      Bins bins = Bins.parse(trial.width);
      long start = bins.index(first / second) + 1;
      if (trial.bins > 0 && bins.index(last) < start + trial.bins) {
        if (more) {
          return trial.width;
        }
        throw undecided(
            Message.of(
                "the rows of the first %s whole bins of %s, which are not over",
                trial.bins, trial.width));
      }
      long[] rows = new long[trial.bins];
      for (Slice slice : slices) {
        long bin = bins.index(slice.time / second) - start;
        if (bin >= 0 && bin < rows.length) {
          rows[(int) bin] += slice.raw.size();
        }
      }
      if (Arrays.stream(rows).filter(count -> count >= ROWS).count() >= trial.enough) {
        return trial.width;
      }
    }
  }

  /** Returns 1, 2, 5, 10 and so on, from about the mean gap of the earliest times. */
  private static Stream<Trial> roundWidths(List<Slice> slices) {
    double gap = (slices.get(Steps.EARLIEST).time - slices.get(0).time) / Steps.EARLIEST;
    return Stream.iterate((int) Math.floor(Math.log10(gap)), power -> power + 1)
        .flatMap(power -> Stream.of(1, 2, 5).map(digit -> BigDecimal.valueOf(digit, -power)))
        .map(width -> new Trial(width.toPlainString(), 14, 11));
  }

  private static Growth.TooShort undecided(Message basis) {
    return new Growth.TooShort(
        "the bin is not fixed yet; it is chosen from %s. %s gives one", basis, Option.BIN);
  }
}
