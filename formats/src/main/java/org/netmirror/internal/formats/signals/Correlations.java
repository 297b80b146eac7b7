package org.netmirror.internal.formats.signals;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/** The correlations of n signals in one window of w readings. Costs O(n² w). */
final class Correlations {
  /** Keeps the shrunk matrix invertible, and apart from the identity, which has no edges. */
  private static final double LEAST_SHRINKAGE = 0.001;

  private final List<double[]> readings;
  private final int n;
  private final int w;

  /** Each signal centred and scaled to length 1; 0 where it is missing or constant. */
  private final double[][] z;

  private final int[] observed;
  private final boolean[] varies;

  /** Takes a row for each reading, with NaN where one is missing. */
  Correlations(List<double[]> readings) {
    this.readings = readings;
    this.n = readings.get(0).length;
    this.w = readings.size();
    this.z = new double[w][n];
    this.observed = new int[n];
    this.varies = new boolean[n];
    for (int i = 0; i < n; i++) {
      standardize(i);
    }
  }

  /** Returns how many signals have no edges, for being constant or mostly missing. */
  long silent() {
    return IntStream.range(0, n).filter(i -> !varies[i]).count();
  }

  /**
   * Returns Pearson's correlations; that of a pair with gaps is over the readings that both have.
   */
  Graph pearson() {
    double[][] r = gram(z);
    return graph((i, j) -> observed[i] == w && observed[j] == w ? r[i][j] : pairwise(i, j));
  }

  /**
   * Returns the partial correlations -P(i,j) / sqrt(P(i,i) P(j,j)), where P is the inverse of λI +
   * (1 - λ)R and R = Z'Z. A missing reading counts as its signal's mean.
   */
  Graph partial() {
    double[][] small = gram(w < n ? transposed(z) : z);
    double lambda = shrinkage(small);
    DMatrixRMaj shrunk = new DMatrixRMaj(small);
    CommonOps_DDRM.scale(1 - lambda, shrunk);
    for (int k = 0; k < small.length; k++) {
      shrunk.add(k, k, lambda);
    }
    // With fewer readings than signals, P is proportional to I - (1 - λ) Z'(λI + (1 - λ)ZZ')⁻¹Z.
    DMatrixRMaj right = w < n ? new DMatrixRMaj(z) : CommonOps_DDRM.identity(n);
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky =
        DecompositionFactory_DDRM.chol(small.length, true);
    cholesky.decompose(shrunk);
    TriangularSolver_DDRM.solveL(cholesky.getT(null).data, right.data, small.length, n);
    double[][] g = gram(right.get2DData());
    Matrix.Entries precision =
        w < n ? (i, j) -> (i == j ? 1 : 0) - (1 - lambda) * g[i][j] : (i, j) -> g[i][j];
    return graph(
        (i, j) -> -precision.at(i, j) / Math.sqrt(precision.at(i, i) * precision.at(j, j)));
  }

  /**
   * Returns the λ of Schäfer and Strimmer: the summed variances of the correlations, over their
   * summed squares.
   */
  private double shrinkage(double[][] gram) {
    double squares =
        Arrays.stream(gram).mapToDouble(row -> Vectors.dot(row, row)).sum()
            - (double) (n - silent());
    double products = 0;
    for (double[] reading : z) {
      products +=
          Math.pow(Vectors.dot(reading, reading), 2)
              - Arrays.stream(reading).map(x -> x * x * x * x).sum();
    }
    double variances = w / (w - 1.0) * (products - squares / w);
    return Doubles.constrainToRange(
        squares > 0 ? variances / squares : 1, LEAST_SHRINKAGE, 1 - LEAST_SHRINKAGE);
  }

  private void standardize(int i) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (double[] reading : readings) {
      if (!Double.isNaN(reading[i])) {
        seen.accept(reading[i]);
      }
    }
    observed[i] = (int) seen.getCount();
    varies[i] = enough(observed[i]) && seen.getMin() < seen.getMax();
    double squares = 0;
    for (int t = 0; varies[i] && t < w; t++) {
      double value = readings.get(t)[i];
      z[t][i] =
          Double.isNaN(value) ? 0 : (value - seen.getAverage()) / (seen.getMax() - seen.getMin());
      squares += z[t][i] * z[t][i];
    }
    for (int t = 0; varies[i] && t < w; t++) {
      z[t][i] /= Math.sqrt(squares);
    }
  }

  private double pairwise(int i, int j) {
    int count = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int t = 0; t < w; t++) {
      double[] reading = readings.get(t);
      if (!Double.isNaN(reading[i] + reading[j])) {
        count++;
        x += z[t][i];
        y += z[t][j];
        xx += z[t][i] * z[t][i];
        yy += z[t][j] * z[t][j];
        xy += z[t][i] * z[t][j];
      }
    }
    double spread = (xx - x * x / count) * (yy - y * y / count);
    return enough(count) && spread > 1e-14 ? (xy - x * y / count) / Math.sqrt(spread) : 0;
  }

  private boolean enough(int count) {
    return count >= 3 && 2 * count >= w;
  }

  private Graph graph(Matrix.Entries weight) {
    GraphBuilder graph = new GraphBuilder(n, false, true, (int) (n * (n - 1L) / 2));
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; varies[i] && j < n; j++) {
        graph.add(i, j, varies[j] ? Doubles.constrainToRange(weight.at(i, j), -1, 1) : 0);
      }
    }
    return graph.build();
  }

  /**
   * Returns X'X. The inner loop has one index for all arrays, so that it compiles to vector
   * instructions.
   */
  private static double[][] gram(double[][] x) {
    int size = x[0].length;
    double[][] gram = new double[size][size];
    double[] zeros = new double[size];
    for (int t = 0; t < x.length; t += 4) {
      double[] a = x[t];
      double[] b = t + 1 < x.length ? x[t + 1] : zeros;
      double[] c = t + 2 < x.length ? x[t + 2] : zeros;
      double[] d = t + 3 < x.length ? x[t + 3] : zeros;
      for (int i = 0; i < size; i++) {
        addRow(gram[i], i, a, b, c, d);
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        gram[i][j] = gram[j][i];
      }
    }
    return gram;
  }

  private static void addRow(double[] row, int i, double[] a, double[] b, double[] c, double[] d) {
    double ai = a[i];
    double bi = b[i];
    double ci = c[i];
    double di = d[i];
    for (int j = i; j < row.length; j++) {
      row[j] += ai * a[j] + bi * b[j] + ci * c[j] + di * d[j];
    }
  }

  private static double[][] transposed(double[][] x) {
    return IntStream.range(0, x[0].length)
        .mapToObj(i -> Vectors.of(x.length, t -> x[t][i]))
        .toArray(double[][]::new);
  }
}
