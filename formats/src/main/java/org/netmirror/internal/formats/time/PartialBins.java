package org.netmirror.internal.formats.time;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;

/** Finds a first or last bin that covers only a part of its time, and warns of it. */
public final class PartialBins {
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

  private PartialBins() {}

  /**
   * Returns the indices of the partial ones among at least three bins.
   *
   * @param before the time of the latest row that --from dropped, or minus infinity
   * @param after that of the earliest that --to dropped, or infinity
   */
  public static List<Integer> find(List<Slice> bins, double before, double after, Grid grid) {
    if (!grid.binned()) {
      return List.of();
    }
    TimeScale scale = grid.scale;
    ReadingLog log = grid.reading.log;
    int m = bins.size();
    Slice first = bins.get(0);
    Slice last = bins.get(m - 1);
    ToDoubleFunction<Slice> width = bin -> grid.end(bin.time) - bin.time;
    double end = grid.end(last.time);
    List<Integer> partial = new ArrayList<>();
    if ((before >= first.time
            && grid.window.from() - first.time > LEAST_CUT * width.applyAsDouble(first))
        || isShort(
            first, bins.subList(1, m), bin -> (bin.first - bin.time) / width.applyAsDouble(bin))) {
      partial.add(0);
      log.warn(
          "the first bin, %s, is partial: its rows start at %s%s%s leaves it out",
          scale.label(first.time),
          scale.label(first.first),
          ADVICE,
          Option.FROM.with(scale.label(bins.get(1).time)));
    }
    if ((after < end && end - grid.window.to() > LEAST_CUT * width.applyAsDouble(last))
        || isShort(
            last,
            bins.subList(0, m - 1),
            bin -> (grid.end(bin.time) - bin.last) / width.applyAsDouble(bin))) {
      partial.add(m - 1);
      log.warn(
          "the last bin, %s, is partial: its rows end at %s%s%s leaves it out",
          scale.label(last.time),
          scale.label(last.last),
          ADVICE,
          Option.TO.with(scale.label(bins.get(m - 2).last)));
    }
    return partial;
  }

  /** Tells whether a bin's silence is too long both for this series and for its own rows. */
  private static boolean isShort(Slice bin, List<Slice> others, ToDoubleFunction<Slice> silence) {
    double[] usual = others.stream().mapToDouble(silence).toArray();
    double own = silence.applyAsDouble(bin);
    double covered = (1 - own) / (1 - Quantiles.median().compute(usual));
    return own > Quantiles.percentiles().index(90).compute(usual) + LEAST_SILENCE
        && (covered < REMNANT || Math.pow(covered, (double) bin.raw.size()) < BY_CHANCE);
  }
}
