package org.netmirror.numerics;

import java.util.Arrays;
import org.netmirror.data.Vectors;

/** The first elbow of a scree plot, by the profile likelihood of Zhu and Ghodsi. */
public final class Elbow {
  private Elbow() {}

  /**
   * Returns how many of the decreasing values stand before the elbow. The likelihood of two normal
   * groups with one variance is largest where the squares within the groups are smallest.
   */
  public static int of(double[] values) {
    int best = 1;
    double smallest = Double.POSITIVE_INFINITY;
    double tie = 1e-12 * Vectors.dot(values, values);
    for (int count = 1; count < values.length; count++) {
      double within =
          squares(Arrays.copyOfRange(values, 0, count))
              + squares(Arrays.copyOfRange(values, count, values.length));
      if (within < smallest - tie) {
        smallest = within;
        best = count;
      }
    }
    return best;
  }

  private static double squares(double[] group) {
    double mean = Vectors.mean(group);
    return Arrays.stream(group).map(value -> (value - mean) * (value - mean)).sum();
  }
}
