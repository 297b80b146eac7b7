package org.netmirror.internal.formats.time;

import java.util.List;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.options.Option;

/** Warns of what in the times of an edge list can pose as a changepoint. */
public final class TimeWarnings {

  private TimeWarnings() {}

  public static void ofSpreadsheetDays(TimeScale scale, ReadingLog log) {
    if (scale.doubtful) {
      log.warn("the times are read as %s", scale.description());
    }
  }

  /** Looks for a few snapshots at either end, farther from the rest than the rest is long. */
  public static void outliers(List<Slice> slices, TimeScale scale, ReadingLog log) {
    int m = slices.size();
    int few = m < 5 ? 0 : Math.max(1, m / 10);
    double core = slices.get(m - 1 - few).time - slices.get(few).time;
    for (int k = 1; k <= few; k++) {
      if (slices.get(k).time - slices.get(k - 1).time > 2 * core) {
        log.warn(
            "the rows up to %s lie far before the rest, which can pose as a change; if their times"
                + " are wrong, give %s",
            scale.label(slices.get(k - 1).last), Option.FROM.with(scale.label(slices.get(k).time)));
      }
      if (slices.get(m - k).time - slices.get(m - k - 1).time > 2 * core) {
        log.warn(
            "the rows from %s on lie far after the rest, which can pose as a change; if their times"
                + " are wrong, give %s",
            scale.label(slices.get(m - k).first),
            Option.TO.with(scale.label(slices.get(m - k - 1).last)));
      }
    }
  }
}
