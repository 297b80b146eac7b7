package org.netmirror.internal.formats.table;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.snapshots.ReadingLog;

/** Warns of what in the times of an edge list can pose as a changepoint. */
final class TimeWarnings {
  private static final String POSES = ", which can pose as a change";

  private TimeWarnings() {}

  static void check(
      List<TimeSlices.Slice> slices, @Nullable Bins bins, TimeScale scale, ReadingLog log) {
    outliers(slices, scale, log);
    if (bins == null) {
      if (scale.description().contains("--time-format excel")) {
        log.warn("the times are read as " + scale.description());
      }
      return;
    }
    int m = slices.size();
    long[] indices = slices.stream().mapToLong(slice -> bins.index(slice.first)).toArray();
    long empty = indices[m - 1] - indices[0] + 1 - m;
    IntStream.range(1, m)
        .filter(t -> indices[t] > indices[t - 1] + 1)
        .findFirst()
        .ifPresent(
            t ->
                log.warn(
                    Numbers.count(empty, "empty bin")
                        + " left out, the first at "
                        + scale.label(bins.start(indices[t - 1] + 1))
                        + "; fits use real time, but a gap can pose as a change"));

    // A bin is partial if its rows start later, or end earlier, than is usual in this series.
    IntToDoubleFunction width = t -> bins.start(indices[t] + 1) - slices.get(t).time;
    double[] lead =
        Vectors.of(m, t -> (slices.get(t).first - slices.get(t).time) / width.applyAsDouble(t));
    double[] tail =
        Vectors.of(m, t -> 1 - (slices.get(t).last - slices.get(t).time) / width.applyAsDouble(t));
    if (lead[0] > median(lead) + 0.2) {
      log.warn(
          "the first bin, "
              + scale.label(slices.get(0).time)
              + ", is partial: its rows start at "
              + scale.label(slices.get(0).first)
              + POSES
              + "; --from "
              + scale.label(slices.get(1).time)
              + " leaves it out");
    }
    if (tail[m - 1] > median(tail) + 0.2) {
      log.warn(
          "the last bin, "
              + scale.label(slices.get(m - 1).time)
              + ", is partial: its rows end at "
              + scale.label(slices.get(m - 1).last)
              + POSES
              + "; --to "
              + scale.label(slices.get(m - 2).last)
              + " leaves it out");
    }
  }

  /** Looks for a few snapshots at either end, farther from the rest than the rest is long. */
  private static void outliers(List<TimeSlices.Slice> slices, TimeScale scale, ReadingLog log) {
    int m = slices.size();
    int few = m < 5 ? 0 : Math.max(1, m / 10);
    double core = slices.get(m - 1 - few).time - slices.get(few).time;
    for (int k = 1; k <= few; k++) {
      if (slices.get(k).time - slices.get(k - 1).time > 2 * core) {
        log.warn(
            "the rows up to "
                + scale.label(slices.get(k - 1).last)
                + " lie far before the rest"
                + POSES
                + "; if their times are wrong, give --from "
                + scale.label(slices.get(k).time));
      }
      if (slices.get(m - k).time - slices.get(m - k - 1).time > 2 * core) {
        log.warn(
            "the rows from "
                + scale.label(slices.get(m - k).first)
                + " on lie far after the rest"
                + POSES
                + "; if their times are wrong, give --to "
                + scale.label(slices.get(m - k - 1).last));
      }
    }
  }

  private static double median(double[] values) {
    return Quantiles.median().compute(values);
  }
}
