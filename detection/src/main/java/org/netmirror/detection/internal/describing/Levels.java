package org.netmirror.detection.internal.describing;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.netmirror.data.Vectors;

/**
 * A number on both sides of a finding. Where it clearly drifts on both, the levels are those of
 * parallel lines at the finding, so that the drift is not counted into the change.
 *
 * @param error the standard error of the difference of the levels, for independent snapshots
 */
record Levels(double before, double after, double slopeBefore, double slopeAfter, double error) {
  /** A description mentions what lies this many standard errors from zero. */
  static final double CLEAR = 3;

  static Levels of(
      List<Integer> before, List<Integer> after, double at, IntToDoubleFunction value) {
    Line a = Line.of(before, value);
    Line b = Line.of(after, value);
    int free = before.size() + after.size() - 3;
    double products = a.products + b.products;
    double slope = products / Math.max(1e-9, a.timeSquares + b.timeSquares);
    double left = Math.max(0, a.squares + b.squares - slope * products);
    boolean drifts = free > CLEAR && slope * products * free > CLEAR * CLEAR * left;
    double variance = drifts ? left / free : (a.squares + b.squares) / Math.max(1, free + 1);
    return new Levels(
        a.at(at, drifts ? slope : 0),
        b.at(at, drifts ? slope : 0),
        a.slope(),
        b.slope(),
        Math.sqrt(variance * (1.0 / before.size() + 1.0 / after.size())));
  }

  boolean differ() {
    return Math.abs(after - before) > CLEAR * error;
  }

  /** The means of the times and values of one side, and the sums of their centred products. */
  private record Line(
      double time, double mean, double timeSquares, double products, double squares) {
    static Line of(List<Integer> side, IntToDoubleFunction value) {
      double[] t = Doubles.toArray(side);
      double[] y = Vectors.of(t.length, k -> value.applyAsDouble(side.get(k)));
      double time = Vectors.mean(t);
      double mean = Vectors.mean(y);
      Arrays.setAll(t, k -> t[k] - time);
      Arrays.setAll(y, k -> y[k] - mean);
      return new Line(time, mean, Vectors.dot(t, t), Vectors.dot(t, y), Vectors.dot(y, y));
    }

    double slope() {
      return timeSquares > 0 ? products / timeSquares : 0;
    }

    /** A line does not carry a number through zero. */
    double at(double when, double slope) {
      double level = mean + slope * (when - time);
      return level * mean > 0 ? level : 0;
    }
  }
}
