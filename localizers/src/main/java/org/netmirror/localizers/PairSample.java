package org.netmirror.localizers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.netmirror.data.Vectors;

/** Estimated edge probabilities, equally many at each time, in one increasing order. */
final class PairSample {
  private final int perTime;
  private final double[] sorted;
  private final int[] times;

  /** Takes the values of the first time, then those of the second, and so on. */
  PairSample(double[] values, int perTime) {
    this.perTime = perTime;
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    times = Arrays.stream(order).map(k -> k / perTime).toArray();
    sorted = Vectors.of(order.length, k -> values[order[k]]);
  }

  private PairSample(int perTime, double[] sorted, int[] times) {
    this.perTime = perTime;
    this.sorted = sorted;
    this.times = times;
  }

  /** Returns the values from one time until another, with times that count from the first. */
  PairSample part(int from, int to) {
    double[] values = new double[(to - from) * perTime];
    int[] within = new int[values.length];
    for (int k = 0, size = 0; k < times.length; k++) {
      if (times[k] >= from && times[k] < to) {
        values[size] = sorted[k];
        within[size++] = times[k] - from;
      }
    }
    return new PairSample(perTime, values, within);
  }

  /** Returns the scaled Kolmogorov-Smirnov distance of the values up to a time from the later. */
  double contrast(int split) {
    long before = (split + 1L) * perTime;
    long after = sorted.length - before;
    long gap = 0;
    long widest = 0;
    for (int k = 0; k < sorted.length - 1; k++) {
      // Which side a value is from cannot be predicted, so a sign bit stands in for the branch.
      gap += after - (sorted.length & ((split - times[k]) >> 31));
      if (sorted[k] < sorted[k + 1]) {
        widest = Math.max(widest, Math.abs(gap));
      }
    }
    return Contrast.weight((double) before, (double) after)
        * (double) widest
        / (double) before
        / (double) after;
  }
}
