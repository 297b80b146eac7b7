package org.netmirror.internal.report;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.netmirror.data.Vectors;
import org.netmirror.study.StudyResult;

/** A mean with the ends of its 95% interval; NaN stands for what is not known. */
record Estimate(double mean, double lower, double upper) {
  static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  private static final int RESAMPLES = 10_000;

  /** Takes a row of the summary. The interval of a score that is not negative ends at 0. */
  static Estimate of(StudyResult.Row row, boolean score) {
    double lower = score && row.mean() >= 0 ? Math.max(0, row.lower()) : row.lower();
    return new Estimate(row.mean(), lower, row.upper());
  }

  /** Returns the mean with its percentile bootstrap interval; one value gives no interval. */
  static Estimate resampling(double[] values, RandomGenerator random) {
    if (values.length == 1) {
      return new Estimate(values[0], Double.NaN, Double.NaN);
    }
    double[] means = new double[RESAMPLES];
    for (int round = 0; round < RESAMPLES; round++) {
      for (int draw = 0; draw < values.length; draw++) {
        means[round] += values[random.nextInt(values.length)];
      }
      means[round] /= values.length;
    }
    Map<Integer, Double> ends = Quantiles.scale(40).indexes(1, 39).computeInPlace(means);
    return new Estimate(
        Vectors.mean(values), ends.getOrDefault(1, Double.NaN), ends.getOrDefault(39, Double.NaN));
  }

  boolean excludesZero() {
    return lower * upper > 0;
  }

  List<Double> values() {
    return List.of(mean, lower, upper);
  }

  String text() {
    return Table.number(mean)
        + (Double.isNaN(lower) ? "" : " (" + Table.interval(lower, upper) + ")");
  }
}
