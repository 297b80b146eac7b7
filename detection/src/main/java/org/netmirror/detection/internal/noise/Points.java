package org.netmirror.detection.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.ClassicalScaling;

/** The snapshots of one view as points of a Euclidean space, with the mean at the origin. */
public final class Points {
  /** Directions with less than this share of the largest squared length are round-off. */
  private static final double ROUND_OFF = 1e-10;

  /** Distances that miss being Euclidean by more than this share are scaled the costly way. */
  private static final double NOT_EUCLIDEAN = 1e-6;

  private Points() {}

  /** Returns a row for each snapshot, by pivoted Cholesky decomposition in O(m × rank²). */
  public static double[][] of(DissimilarityMatrix distances) {
    int m = distances.size();
    double[] means =
        Vectors.of(
            m, s -> Vectors.mean(Vectors.of(m, t -> distances.get(s, t) * distances.get(s, t))));
    double grand = Vectors.mean(means);
    Matrix.Entries gram =
        (s, t) -> (means[s] + means[t] - grand - distances.get(s, t) * distances.get(s, t)) / 2;
    double[] left = Vectors.of(m, t -> gram.at(t, t));
    double size = left[largest(left)];
    List<double[]> columns = new ArrayList<>();
    for (int pivot = largest(left);
        left[pivot] > ROUND_OFF * size && columns.size() < m;
        pivot = largest(left)) {
      int at = pivot;
      double[] column = Vectors.of(m, t -> gram.at(t, at));
      columns.forEach(earlier -> Vectors.addScaled(-earlier[at], earlier, column));
      columns.add(Vectors.scale(1 / Math.sqrt(left[at]), column));
      Arrays.setAll(left, t -> left[t] - column[t] * column[t]);
    }
    boolean euclidean = Arrays.stream(left).allMatch(rest -> rest >= -NOT_EUCLIDEAN * size);
    double[][] chosen =
        euclidean
            ? columns.toArray(double[][]::new)
            : Vectors.columns(
                new ClassicalScaling(distances, Math.min(m - 1, 100))
                    .coordinates(Math.min(m - 1, 100)));
    return chosen.length == 0 ? new double[m][0] : transposed(chosen);
  }

  public static double[][] transposed(double[][] rows) {
    double[][] columns = new double[rows[0].length][rows.length];
    for (int t = 0; t < rows.length; t++) {
      for (int k = 0; k < columns.length; k++) {
        columns[k][t] = rows[t][k];
      }
    }
    return columns;
  }

  /** Returns the differences of neighbouring rows. */
  public static double[][] steps(double[][] y) {
    return IntStream.range(1, y.length)
        .mapToObj(t -> difference(y[t], y[t - 1]))
        .toArray(double[][]::new);
  }

  public static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Vectors.addScaled(-1, b, difference);
    return difference;
  }

  /** Returns the sum of the rows, each with a weight. */
  public static double[] combination(double[] weights, double[][] y) {
    return combination(weights, y, 0, y[0].length);
  }

  /** As above, but only from one column until another; the others stay 0. */
  public static double[] combination(double[] weights, double[][] y, int from, int to) {
    double[] sum = new double[y[0].length];
    int t = 0;
    // Four rows at once: starting a loop costs about as much as a row of usual length.
    for (; t < y.length - 3; t += 4) {
      double[] a = y[t];
      double[] b = y[t + 1];
      double[] c = y[t + 2];
      double[] d = y[t + 3];
      double ofA = weights[t];
      double ofB = weights[t + 1];
      double ofC = weights[t + 2];
      double ofD = weights[t + 3];
      for (int k = from; k < to; k++) {
        sum[k] = sum[k] + ofA * a[k] + ofB * b[k] + ofC * c[k] + ofD * d[k];
      }
    }
    for (; t < y.length; t++) {
      double[] row = y[t];
      double weight = weights[t];
      for (int k = from; k < to; k++) {
        sum[k] += weight * row[k];
      }
    }
    return sum;
  }

  public static double[] squares(double[][] y) {
    return Vectors.of(y.length, t -> Vectors.dot(y[t], y[t]));
  }

  /** Returns the position of the first largest value. */
  public static int largest(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    return best;
  }
}
