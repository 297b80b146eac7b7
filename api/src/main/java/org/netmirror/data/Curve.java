package org.netmirror.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** One finite number for each time. */
public final class Curve implements Stage {
  private final Timeline timeline;
  private final double[] values;

  /** Copies the values, one for each time. */
  public Curve(Timeline timeline, double... values) {
    if (values.length != timeline.size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + timeline.size() + " times");
    }
    for (int t = 0; t < values.length; t++) {
      if (!Double.isFinite(values[t])) {
        throw new IllegalArgumentException(
            "the curve is " + values[t] + " at time " + timeline.label(t));
      }
    }
    this.timeline = timeline;
    this.values = values.clone();
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  /** Returns the number of times. */
  public int size() {
    return values.length;
  }

  /** Returns the value at an index. */
  public double value(int index) {
    return values[index];
  }

  /** Returns a copy of all values. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the largest value less the smallest. */
  public double range() {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  /** Tells whether the curve is constant up to rounding. */
  public boolean flat() {
    return range() <= 1e-12 * Math.abs(values[0]);
  }
}
