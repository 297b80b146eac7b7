package org.netmirror.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * Classical multidimensional scaling: the most positive eigenpairs of B = -PD²P/2, with negative
 * eigenvalues clipped at zero. Long series compute only the leading pairs, in O(m²) an iteration.
 */
public final class ClassicalScaling {
  private static final int DENSE_UP_TO = 100;

  private final List<Eigenpair> pairs;

  /** Decomposes the distances between snapshots, as far as {@code count} coordinates. */
  public ClassicalScaling(DissimilarityMatrix distances, int count) {
    this(distances.size(), distances::get, count);
  }

  /** As above, for {@code size} points whose distances are asked for once a pair. */
  public ClassicalScaling(int size, Matrix.Entries distance, int count) {
    double[][] b = centred(size, distance);
    LinearOperator operator =
        LinearOperator.ofSymmetric(
            size,
            (x, y) -> {
              for (int i = 0; i < size; i++) {
                y[i] += Vectors.dot(b[i], x);
              }
            });
    pairs =
        size <= DENSE_UP_TO
            ? Eigenpairs.dense(size, (i, j) -> b[i][j]).subList(0, count)
            : new Lanczos(size, operator, Lanczos.Order.POSITIVE, Lanczos.PRECISE).leading(count);
  }

  /** Returns the eigenvalues, with zero for those that are negative or mere round-off. */
  public double[] eigenvalues() {
    double floor = 1e-12 * pairs.get(0).value();
    return pairs.stream()
        .mapToDouble(pair -> pair.value() > Math.max(floor, 0) ? pair.value() : 0)
        .toArray();
  }

  /** Returns the first coordinates of all points. */
  public Matrix coordinates(int count) {
    double[] eigenvalues = eigenvalues();
    return Matrix.ofColumns(
        IntStream.range(0, count)
            .mapToObj(
                j ->
                    orient(Vectors.scale(Math.sqrt(eigenvalues[j]), pairs.get(j).vector().clone())))
            .toArray(double[][]::new));
  }

  /** Flips a coordinate in place so that its first entry that is not round-off is negative. */
  public static double[] orient(double[] coordinate) {
    double noise = 1e-12 * Vectors.norm(coordinate);
    for (int t = 0; t < coordinate.length; t++) {
      if (Math.abs(coordinate[t]) > noise) {
        return coordinate[t] > 0 ? Vectors.scale(-1, coordinate) : coordinate;
      }
      coordinate[t] = 0;
    }
    return coordinate;
  }

  private static double[][] centred(int size, Matrix.Entries distance) {
    double[][] b = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double d = distance.at(i, j);
        b[i][j] = d * d;
        b[j][i] = d * d;
      }
    }
    double[] means = Vectors.of(size, i -> Vectors.mean(b[i]));
    double grand = Vectors.mean(means);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        b[i][j] = -0.5 * (b[i][j] - (means[i] + means[j]) + grand);
      }
    }
    return b;
  }
}
