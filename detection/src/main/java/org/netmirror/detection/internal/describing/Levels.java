package org.netmirror.detection.internal.describing;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;

/** A number in the snapshots on both sides of a finding. */
record Levels(Line before, Line after) {
  /** A description mentions what lies this many standard errors from zero. */
  static final double CLEAR = 3;

  /** Fewer snapshots lie on a line by chance. */
  private static final int FEWEST_OF_A_TREND = 5;

  /** A trend matters if it accounts for this share of the difference of the means. */
  private static final double ACCOUNTS = 0.25;

  /**
   * One that points the other way matters if it is so many times that difference, which then
   * understates the change.
   */
  private static final double OUTWEIGHS = 2;

  static Levels of(List<Integer> before, List<Integer> after, IntToDoubleFunction value) {
    return new Levels(Line.of(before, value), Line.of(after, value));
  }

  /** Tells whether the means differ clearly, if the snapshots are taken as independent. */
  boolean differ() {
    double variance =
        (before.squares + after.squares) / Math.max(1, before.count + after.count - 2);
    return Math.abs(after.mean - before.mean)
        > CLEAR * Math.sqrt(variance * (1.0 / before.count + 1.0 / after.count));
  }

  /**
   * Returns the mean that the line before would have given after, if that line is clear, matters
   * and keeps its sign.
   */
  OptionalDouble trend() {
    double explained = before.slope() * before.products;
    double ahead = before.slope() * (after.time - before.time);
    double change = after.mean - before.mean;
    return before.count >= FEWEST_OF_A_TREND
            && explained * (before.count - 2) > CLEAR * CLEAR * (before.squares - explained)
            && Math.abs(ahead) > (ahead * change > 0 ? ACCOUNTS : OUTWEIGHS) * Math.abs(change)
            && (before.mean + ahead) * before.mean > 0
        ? OptionalDouble.of(before.mean + ahead)
        : OptionalDouble.empty();
  }

  /** The means of the indices and values of one side, and the sums of their centred products. */
  record Line(
      int count, double time, double mean, double timeSquares, double products, double squares) {
    static Line of(List<Integer> side, IntToDoubleFunction value) {
      double[] all = Vectors.of(side.size(), k -> value.applyAsDouble(side.get(k)));
      int[] known = IntStream.range(0, all.length).filter(k -> !Double.isNaN(all[k])).toArray();
      double[] t = Vectors.of(known.length, k -> side.get(known[k]));
      double[] y = Vectors.of(known.length, k -> all[known[k]]);
      double time = Vectors.mean(t);
      double mean = Vectors.mean(y);
      Arrays.setAll(t, k -> t[k] - time);
      Arrays.setAll(y, k -> y[k] - mean);
      return new Line(
          t.length, time, mean, Vectors.dot(t, t), Vectors.dot(t, y), Vectors.dot(y, y));
    }

    /** Returns NaN for a single snapshot. */
    double slope() {
      return products / timeSquares;
    }
  }
}
