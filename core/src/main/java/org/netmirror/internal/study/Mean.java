package org.netmirror.internal.study;

/** A mean with its 95% interval, gathered one value at a time by Welford's recurrence. */
public final class Mean {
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
    return count < 2 ? Double.NaN : 1.96 * Math.sqrt(Math.max(squares, 0) / (count - 1) / count);
  }
}
