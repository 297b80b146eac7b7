package org.netmirror.internal.formats.time;

import java.util.HashSet;
import java.util.Set;

/**
 * A sample of the distinct times of a series. A time's hash decides whether it is kept, so neither
 * the order of the rows nor the number of threads changes the sample.
 */
public final class TimeSample {
  private static final int MOST = 4096;

  private final Set<Double> kept = new HashSet<>();
  private int zeros;

  public void add(double time) {
    if (chosen(time) && kept.add(time)) {
      thin();
    }
  }

  public void addAll(TimeSample other) {
    zeros = Math.max(zeros, other.zeros);
    kept.addAll(other.kept);
    kept.removeIf(time -> !chosen(time));
    thin();
  }

  /** Returns a width that makes at most so many bins. */
  public String width(Grid grid, int most) {
    return grid.width(kept.stream().mapToDouble(time -> time).sorted().toArray(), most);
  }

  private void thin() {
    while (kept.size() > MOST) {
      zeros++;
      kept.removeIf(time -> !chosen(time));
    }
  }

  private boolean chosen(double time) {
    long bits = Double.doubleToRawLongBits(time);
    long hash = (bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
    return Long.numberOfLeadingZeros((hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L) >= zeros;
  }
}
