package org.netmirror.internal.study;

import org.netmirror.plugin.Metric;

/** A mean with its 95% interval, gathered one value at a time by Welford's recurrence. */
public final class Mean {
  private static final double Z = 1.96;

  private long count;
  private double sum;
  private double squares;

  /** Adds a value. */
  public void add(double value) {
    double before = count == 0 ? value : value();
    count++;
    sum += value;
    squares += (value - before) * (value - value());
  }

  /** Returns the number of values. */
  public long count() {
    return count;
  }

  /** Returns the mean; NaN without values. */
  public double value() {
    return sum / count;
  }

  /** Returns 1.96 standard errors; NaN with fewer than two values. */
  public double halfWidth() {
    return count < 2 ? Double.NaN : Z * Math.sqrt(Math.max(squares, 0) / (count - 1) / count);
  }

  /** Returns the ends of the 95% interval; Wilson's for a proportion, which stays within [0, 1]. */
  public double[] interval(Metric.Range range) {
    double mean = value();
    if (range == Metric.Range.BINARY && count > 1) {
      double weight = Z * Z / count;
      double centre = (mean + weight / 2) / (1 + weight);
      double half = Math.sqrt(weight * mean * (1 - mean) + weight * weight / 4) / (1 + weight);
      return new double[] {mean == 0 ? 0 : centre - half, mean == 1 ? 1 : centre + half};
    }
    return range == Metric.Range.ANY
        ? new double[] {mean - halfWidth(), mean + halfWidth()}
        : new double[] {Math.max(0, mean - halfWidth()), Math.min(1, mean + halfWidth())};
  }
}
