package org.netmirror.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.ProcrustesAlignment;

/**
 * Ranks the vertices by how differently they move before and after a changepoint.
 *
 * <p>Each vertex's aligned path, between the neighbouring changepoints, is fitted with a kink and
 * with a step. Whichever explains more over all vertices gives the ranking: the change of velocity,
 * or the jump.
 */
final class WhoChanged {
  /** One vertex: the length of its velocity on each side, of their difference, and of its jump. */
  record Row(
      int vertex, double speedBefore, double speedAfter, double velocityChange, double jump) {}

  private final List<Row> rows;
  private final boolean byJump;

  /** Takes all vertices' positions at the times of a window, and the changepoint's place in it. */
  private WhoChanged(NetworkSeries series, List<Matrix> paths, double[] times, int knot) {
    int m = times.length;
    double[] before = Vectors.of(m, t -> Math.min(0, times[t] - times[knot]));
    double[] after = Vectors.of(m, t -> Math.max(0, times[t] - times[knot]));
    double[][] slopes = weights(before, after);
    double[] change = Vectors.of(m, t -> slopes[1][t] - slopes[0][t]);
    double[] step = weights(Vectors.of(m, t -> t > knot ? 1 : 0))[0];
    double[] speedBefore = lengths(paths, slopes[0]);
    double[] speedAfter = lengths(paths, slopes[1]);
    double[] changes = lengths(paths, change);
    double[] jumps = lengths(paths, step);
    double[] trend = weights(times)[0];
    byJump =
        explained(jumps, step)
            > explained(changes, change) + explained(lengths(paths, trend), trend);
    rows =
        IntStream.range(0, series.vertices())
            .mapToObj(i -> new Row(i, speedBefore[i], speedAfter[i], changes[i], jumps[i]))
            .sorted(Comparator.comparingDouble(row -> -score(row)))
            .toList();
  }

  /**
   * Returns the ranking at each changepoint. Without an embedding, a vertex's position is its
   * degree.
   */
  static List<WhoChanged> of(NetworkSeries series, Result result) {
    List<Integer> knots = result.changepoints().stream().map(Changepoint::index).toList();
    if (knots.isEmpty()) {
      return List.of();
    }
    List<Matrix> paths =
        result.embedding().isPresent()
            ? ProcrustesAlignment.commonFrame(result.embedding().get().positions())
            : series.graphs().stream().map(graph -> Matrix.ofColumns(graph.degrees())).toList();
    List<WhoChanged> rankings = new ArrayList<>();
    for (int k = 0; k < knots.size(); k++) {
      int from = k == 0 ? 0 : knots.get(k - 1);
      int to = k + 1 == knots.size() ? series.snapshots() : knots.get(k + 1) + 1;
      double[] times = Arrays.copyOfRange(series.timeline().values(), from, to);
      rankings.add(new WhoChanged(series, paths.subList(from, to), times, knots.get(k) - from));
    }
    return rankings;
  }

  List<Row> rows() {
    return rows;
  }

  String measure() {
    return byJump ? "jump" : "change of velocity";
  }

  double score(Row row) {
    return byJump ? row.jump : row.velocityChange;
  }

  /**
   * Returns, for each regressor, the weights on the times that give its least-squares coefficient
   * beside a constant.
   */
  private static double[][] weights(double[]... regressors) {
    int count = regressors.length;
    double[][] centred = new double[count][];
    for (int k = 0; k < count; k++) {
      double mean = Vectors.mean(regressors[k]);
      centred[k] = Arrays.stream(regressors[k]).map(x -> x - mean).toArray();
    }
    DMatrixRMaj inverse = new DMatrixRMaj(count, count);
    double[] gram =
        Vectors.of(count * count, k -> Vectors.dot(centred[k / count], centred[k % count]));
    CommonOps_DDRM.pinv(DMatrixRMaj.wrap(count, count, gram), inverse);
    return Vectors.columns(Matrix.ofColumns(centred).times(Matrix.of(count, count, inverse::get)));
  }

  /** Returns the length of each vertex's weighted sum of positions. */
  private static double[] lengths(List<Matrix> paths, double[] weights) {
    double[][] sum = new double[paths.get(0).columns()][paths.get(0).rows()];
    for (int t = 0; t < weights.length; t++) {
      for (int k = 0; k < sum.length; k++) {
        Vectors.addScaled(weights[t], paths.get(t).column(k), sum[k]);
      }
    }
    return Vectors.of(sum[0].length, i -> Vectors.norm(Vectors.of(sum.length, k -> sum[k][i])));
  }

  private static double explained(double[] lengths, double[] weights) {
    return Vectors.dot(lengths, lengths)
        / Math.max(Vectors.dot(weights, weights), Double.MIN_NORMAL);
  }
}
