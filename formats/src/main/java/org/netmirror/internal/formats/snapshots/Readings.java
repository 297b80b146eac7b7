package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.List;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Signals as one file or object holds them: a row for each reading, with NaN where a value is
 * missing.
 */
public final class Readings {
  public final Place origin;

  /** The names of the columns; none if they have none. */
  public final List<String> names;

  /** The time of each row as written; none if the rows have no text that may be their time. */
  public final List<String> times = new ArrayList<>();

  public final List<double[]> rows = new ArrayList<>();

  public Readings(Place origin, List<String> names) {
    this.origin = origin;
    this.names = names;
  }

  /** Refuses readings that would take more than half of the heap. */
  public static void requireRoom(Place origin, long rows, long columns) {
    if ((double) rows * (Double.BYTES * (double) columns + 64)
        > Runtime.getRuntime().maxMemory() / 2.0) {
      throw new Refusal(
          origin,
          "%s of %s are %s",
          Numbers.count(rows, "row"),
          Numbers.count(columns, "signal"),
          Limits.PAST_MEMORY);
    }
  }
}
