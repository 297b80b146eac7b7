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
    double[] sum = new double[y[0].length];
    for (int t = 0; t < y.length; t++) {
      Vectors.addScaled(weights[t], y[t], sum);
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
