package org.netmirror.embeddings;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Elbow;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;
import org.netmirror.plugin.Context;

/**
 * What the spectral embeddings share: one dimension for the whole series, given or from the scree
 * elbow.
 */
final class Spectral {
  static final String DIMENSION =
      "how many coordinates each vertex gets, twice that in a directed graph; auto: as many as"
          + " stand out among the eigenvalues";
  static final String AUGMENT =
      "first give each vertex a loop of weight degree/(n - 1), which makes up for the empty"
          + " diagonal";
  static final String RANKS =
      "first replace the weights of each snapshot by their ranks (pass-to-ranks)";

  private static final int SCREE_LENGTH = 10;
  private static final int FEWEST_SCREES = 4;
  private static final int MOST_SCREES = 32;
  private static final long SCREE_BUDGET = 4_000_000;

  private Spectral() {}

  /** Embeds each snapshot by itself, from the matrix that it stands for. */
  static EmbeddedSeries separately(
      NetworkSeries series,
      @Nullable Integer dimension,
      Function<Graph, LinearOperator> matrixOf,
      Context context) {
    int m = series.snapshots();
    int sampled = screeSnapshots(series);
    double[] scree =
        dimension != null
            ? new double[0]
            : mean(
                context.map(
                    sampled,
                    k -> scree(matrixOf.apply(series.graph(k * (m - 1) / (sampled - 1))), series)));
    int rank = rank(series, dimension, scree, context);
    double[][] values = new double[m][];
    List<Matrix> positions =
        context.map(
            m,
            t -> {
              SingularTriples factors =
                  SingularTriples.leading(matrixOf.apply(series.graph(t)), rank);
              values[t] = factors.values();
              return sendersAndReceivers(factors, series);
            });
    return new EmbeddedSeries(
        series, positions, dimension == null ? scree : mean(Arrays.asList(values)));
  }

  /**
   * Embeds all snapshots at once, from matrices with a row for each time and vertex.
   *
   * @param columnsOf picks the columns of the embedding from each matrix's factors
   */
  static EmbeddedSeries jointly(
      NetworkSeries series,
      @Nullable Integer dimension,
      List<LinearOperator> matrices,
      Function<SingularTriples, Matrix> columnsOf,
      Context context) {
    double[] scree = dimension != null ? new double[0] : scree(matrices.get(0), series);
    int rank = rank(series, dimension, scree, context);
    List<SingularTriples> factors =
        context.map(matrices.size(), k -> SingularTriples.leading(matrices.get(k), rank));
    Matrix stacked = Matrix.beside(factors.stream().map(columnsOf).toList());
    int n = series.vertices();
    List<Matrix> positions =
        IntStream.range(0, series.snapshots())
            .mapToObj(t -> Matrix.of(n, stacked.columns(), (i, k) -> stacked.get(t * n + i, k)))
            .toList();
    return new EmbeddedSeries(
        series, positions, dimension == null ? scree : factors.get(0).values());
  }

  /** Returns the embedding of the rows, and beside it that of the columns if they differ. */
  static Matrix sendersAndReceivers(SingularTriples factors, NetworkSeries series) {
    return series.directed()
        ? Matrix.beside(List.of(factors.rowEmbedding(), factors.columnEmbedding()))
        : factors.rowEmbedding();
  }

  /**
   * Returns how many snapshots choose the dimension. A scree plot costs many times an embedding, so
   * they are limited to a budget of vertices and edges.
   */
  private static int screeSnapshots(NetworkSeries series) {
    double size =
        series.vertices() + series.graphs().stream().mapToInt(Graph::edges).average().orElseThrow();
    int affordable = Math.max((int) (SCREE_BUDGET / size), FEWEST_SCREES);
    return Math.min(Math.min(series.snapshots(), MOST_SCREES), affordable);
  }

  private static double[] scree(LinearOperator matrix, NetworkSeries series) {
    return SingularTriples.scree(matrix, Math.min(SCREE_LENGTH, series.vertices()));
  }

  private static int rank(
      NetworkSeries series, @Nullable Integer dimension, double[] scree, Context context) {
    if (dimension == null) {
      int elbow = Elbow.of(scree);
      context.chose("dimension", elbow);
      return elbow;
    }
    if (dimension > series.vertices()) {
      throw new BadInputException(
          "the embedding dimension "
              + dimension
              + " is impossible with "
              + series.vertices()
              + " vertices; it can be at most their number");
    }
    return dimension;
  }

  private static double[] mean(List<double[]> screes) {
    double[] mean = new double[screes.get(0).length];
    screes.forEach(scree -> Vectors.addScaled(1.0 / screes.size(), scree, mean));
    return mean;
  }
}
