package org.netmirror.internal.formats.table;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;

/** Finds a first or last bin that covers only a part of its time, and warns of it. */
final class PartialBins {
  /** A bin that --from or --to cuts by a smaller share counts as whole. */
  private static final double LEAST_CUT = 0.02;

  /** The silence at the edge must be longer than that of the other bins by this share of a bin. */
  private static final double LEAST_SILENCE = 0.05;

  /** A quiet bin's few rows leave so long a silence at most this often. */
  private static final double BY_CHANCE = 0.05;

  /** Rows within this share of a bin, at its edge, are a remnant however few they are. */
  private static final double REMNANT = 0.2;

  private static final String ADVICE =
      ". detect passes over it; elsewhere it can pose as a change, and ";

  /** A bin from its start to its end, with the times of its first and last row. */
  record Cover(double start, double end, double first, double last, long rows) {
    double lead() {
      return (first - start) / (end - start);
    }

    double tail() {
      return (end - last) / (end - start);
    }
  }

  private PartialBins() {}

  /**
   * Returns the indices of the partial ones among at least three bins.
   *
   * @param from the time of --from if that dropped rows of the first bin, and else minus infinity
   * @param to likewise for --to and the last bin, or infinity
   */
  static List<Integer> find(
      List<Cover> bins, double from, double to, TimeScale scale, ReadingLog log) {
    int m = bins.size();
    Cover first = bins.get(0);
    Cover last = bins.get(m - 1);
    List<Integer> partial = new ArrayList<>();
    if (from - first.start > LEAST_CUT * (first.end - first.start)
        || isShort(first, bins.subList(1, m), Cover::lead)) {
      partial.add(0);
      log.warn(
          "the first bin, %s, is partial: its rows start at %s%s%s leaves it out",
          scale.label(first.start),
          scale.label(first.first),
          ADVICE,
          Option.FROM.with(scale.label(bins.get(1).start)));
    }
    if (last.end - to > LEAST_CUT * (last.end - last.start)
        || isShort(last, bins.subList(0, m - 1), Cover::tail)) {
      partial.add(m - 1);
      log.warn(
          "the last bin, %s, is partial: its rows end at %s%s%s leaves it out",
          scale.label(last.start),
          scale.label(last.last),
          ADVICE,
          Option.TO.with(scale.label(bins.get(m - 2).last)));
    }
    return partial;
  }

  /** Tells whether a bin's silence is too long both for this series and for its own rows. */
  private static boolean isShort(Cover bin, List<Cover> others, ToDoubleFunction<Cover> silence) {
    double[] usual = others.stream().mapToDouble(silence).toArray();
    double own = silence.applyAsDouble(bin);
    double covered = (1 - own) / (1 - Quantiles.median().compute(usual));
    return own > Quantiles.percentiles().index(90).compute(usual) + LEAST_SILENCE
        && (covered < REMNANT || Math.pow(covered, (double) bin.rows) < BY_CHANCE);
  }
}
