package org.netmirror.localizers;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/** The kernel exp(-d²/bandwidth) on the distances within a stretch of a series. */
final class GaussianKernel {
  /** Rows are shared out in this many parts, once a stretch is long. */
  private static final int PARTS = 8;

  private static final int LONG = 256;

  /** So many pairs show between which values the median lies, to within a share of all. */
  private static final int SAMPLE = 4096;

  private static final double BRACKET = 0.03;

  private GaussianKernel() {}

  /** How many distances lie below a bracket, and those in it. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Tally(long below, double[] within) {}

  /**
   * Returns the median squared distance. Where most snapshots are the same, it is that of those
   * that differ; 0 if none do.
   */
  static double medianSquare(DissimilarityMatrix distances, int from, int to, Context context) {
    int m = to - from;
    long pairs = (long) m * (m - 1) / 2;
    OptionalDouble median = OptionalDouble.empty();
    if (m >= LONG) {
      RandomGenerator random = new SplittableRandom(m);
      double[] sample =
          Vectors.of(
              SAMPLE, k -> distances.get(random.nextInt(from, to), random.nextInt(from, to)));
      Arrays.sort(sample);
      median =
          middle(
              tally(
                  distances,
                  from,
                  to,
                  sample[(int) ((0.5 - BRACKET) * SAMPLE)],
                  sample[(int) ((0.5 + BRACKET) * SAMPLE)],
                  context),
              pairs);
    }
    if (median.isEmpty()) {
      median = middle(tally(distances, from, to, -1, Double.MAX_VALUE, context), pairs);
    }
    if (median.orElse(0) > 0) {
      return median.orElseThrow();
    }
    double[] positive =
        tally(distances, from, to, Double.MIN_VALUE, Double.MAX_VALUE, context).within;
    return middle(new Tally(0, positive), positive.length).orElse(0);
  }

  /** Returns the median of so many squares, if the bracket holds it. */
  private static OptionalDouble middle(Tally tally, long count) {
    int lower = (int) ((count - 1) / 2 - tally.below);
    int upper = (int) (count / 2 - tally.below);
    int last = tally.within.length - 1;
    if (lower < 0 || upper > last) {
      return OptionalDouble.empty();
    }
    Map<Integer, Double> two =
        Quantiles.scale(Math.max(1, last)).indexes(lower, upper).computeInPlace(tally.within);
    return OptionalDouble.of(two.values().stream().mapToDouble(d -> d * d).average().orElseThrow());
  }

  private static Tally tally(
      DissimilarityMatrix distances, int from, int to, double low, double high, Context context) {
    List<Tally> parts =
        inParts(
            to - from,
            context,
            (first, step) -> {
              long below = 0;
              double[] within = new double[0];
              int size = 0;
              for (int t = from + first; t < to; t += step) {
                within = Doubles.ensureCapacity(within, size + t - from, 2 * size);
                // The sign bits stand for comparisons, which the processor could not foresee.
                for (int s = from; s < t; s++) {
                  double d = distances.get(s, t);
                  long under = Double.doubleToRawLongBits(d - low) >>> 63;
                  long over = Double.doubleToRawLongBits(high - d) >>> 63;
                  below += under;
                  within[size] = d;
                  size += (int) (1 - under - over);
                }
              }
              return new Tally(below, Arrays.copyOf(within, size));
            });
    return new Tally(
        parts.stream().mapToLong(Tally::below).sum(),
        Doubles.concat(parts.stream().map(Tally::within).toArray(double[][]::new)));
  }

  /** Returns the rows below the diagonal, each as a function has finished it. */
  static double[][] rows(
      DissimilarityMatrix distances,
      int from,
      int to,
      double bandwidth,
      Consumer<double[]> finish,
      Context context) {
    double[][] rows = new double[to - from][];
    List<Integer> unused =
        inParts(
            rows.length,
            context,
            (first, step) -> {
              for (int t = first; t < rows.length; t += step) {
                double[] row = new double[t];
                for (int s = 0; s < t; s++) {
                  row[s] = distances.get(from + s, from + t);
                }
                kernel(row, bandwidth);
                finish.accept(row);
                rows[t] = row;
              }
              return first;
            });
    return rows;
  }

  private static <T> List<T> inParts(
      int rows, Context context, BiFunction<Integer, Integer, T> everyStepFromFirst) {
    int parts = rows < LONG ? 1 : PARTS;
    return context.map(parts, part -> everyStepFromFirst.apply(part, parts));
  }

  /**
   * Turns distances into the kernel, to 1e-12, as the 1,024th power of a Taylor polynomial. Short
   * loops of products run on the processor's vectors, and give the same bits everywhere.
   */
  static void kernel(double[] x, double bandwidth) {
    double factor = -1 / bandwidth / 1024;
    for (int k = 0; k < x.length; k++) {
      x[k] = Math.max(-0.25, factor * x[k] * x[k]);
    }
    for (int k = 0; k < x.length; k++) {
      double r = x[k];
      x[k] = 1 + r * (1 + r * (1 / 2.0 + r * (1 / 6.0 + r * (1 / 24.0))));
    }
    for (int half = 0; half < 2; half++) {
      toThe32nd(x);
    }
  }

  private static void toThe32nd(double[] x) {
    for (int k = 0; k < x.length; k++) {
      double square = x[k] * x[k];
      double fourth = square * square;
      double eighth = fourth * fourth;
      double sixteenth = eighth * eighth;
      x[k] = sixteenth * sixteenth;
    }
  }
}
