package org.netmirror.internal.formats.time;

import java.util.List;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.words.Place;

/** A snapshot with the time that names it, and the earliest and latest time of its rows. */
public final class Slice {
  /** The origin of every snapshot that is made of rows with one time each. */
  public static final Place EDGE_LIST = new Place("the edge list");

  public final double time;
  public final RawSnapshot raw;
  public double first = Double.POSITIVE_INFINITY;
  public double last = Double.NEGATIVE_INFINITY;

  Slice(double time, RawSnapshot raw) {
    this.time = time;
    this.raw = raw;
  }

  /** Takes note of rows that lie between two times. */
  public void cover(double from, double to) {
    first = Math.min(first, from);
    last = Math.max(last, to);
  }

  public static double[] times(List<Slice> slices) {
    return slices.stream().mapToDouble(slice -> slice.time).toArray();
  }
}
