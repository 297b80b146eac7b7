package org.netmirror.localizers;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Elbow;
import org.netmirror.numerics.LinearOperator;
import org.netmirror.numerics.SingularTriples;

/**
 * The mean of some snapshots, and its low-rank fit P by adjacency spectral embedding. Only vertices
 * with an edge take part. Norms and products leave out the diagonal, and count each pair once.
 */
final class LowRankMean {
  /** The singular values among which the elbows are sought. */
  private static final int SCREE = 12;

  /** Each vertex's row in the fit; -1 without an edge. */
  private final int[] rows;

  private final Graph mean;
  private final double[][] senders;
  private final double[][] receivers;
  private final double squaredNorm;
  private final int dimension;

  /** Without a dimension, it takes the second elbow of the scree plot. */
  LowRankMean(List<Graph> graphs, @Nullable Integer wanted) {
    Graph first = graphs.get(0);
    GraphBuilder sum =
        new GraphBuilder(
            first.vertices(), first.directed(), true, graphs.stream().mapToInt(Graph::edges).sum());
    graphs.forEach(
        graph -> graph.forEachEdge((i, j, weight) -> sum.add(i, j, weight / graphs.size())));
    mean = sum.build();
    double[] strengths = mean.strengths();
    rows = new int[strengths.length];
    int n = 0;
    for (int i = 0; i < rows.length; i++) {
      rows[i] = strengths[i] > 0 ? n++ : -1;
    }
    senders = new double[n][];
    receivers = new double[n][];
    if (n == 0) {
      squaredNorm = 0;
      dimension = 1;
      return;
    }
    GraphBuilder active = new GraphBuilder(n, mean.directed(), true, mean.edges());
    mean.forEachEdge((i, j, weight) -> active.add(rows[i], rows[j], weight));
    LinearOperator matrix = new Augmented(active.build());
    dimension =
        wanted != null ? wanted : secondElbow(SingularTriples.scree(matrix, Math.min(SCREE, n)));
    SingularTriples triples = SingularTriples.leading(matrix, Math.min(dimension, n));
    Arrays.setAll(senders, triples.rowEmbedding()::row);
    Arrays.setAll(receivers, triples.columnEmbedding()::row);
    double[] diagonal = Vectors.of(n, i -> Vectors.dot(senders[i], receivers[i]));
    squaredNorm =
        (Vectors.dot(triples.values(), triples.values()) - Vectors.dot(diagonal, diagonal))
            / (mean.directed() ? 1 : 2);
  }

  private static int secondElbow(double[] values) {
    int first = Elbow.of(values);
    return first + Elbow.of(Arrays.copyOfRange(values, first, values.length));
  }

  Graph mean() {
    return mean;
  }

  int dimension() {
    return dimension;
  }

  /** Returns the squared norm of P. */
  double squaredNorm() {
    return squaredNorm;
  }

  /** Returns the inner product of P and an adjacency matrix. */
  double dot(Graph graph) {
    double[] sum = {0};
    graph.forEachEdge(
        (i, j, weight) -> {
          if (rows[i] >= 0 && rows[j] >= 0) {
            sum[0] += weight * Vectors.dot(senders[rows[i]], receivers[rows[j]]);
          }
        });
    return sum[0];
  }

  /** A graph with each vertex's mean weight on the diagonal, where zeros would bias the fit. */
  private static final class Augmented implements LinearOperator {
    private final Graph graph;
    private final double[] diagonal;

    Augmented(Graph graph) {
      this.graph = graph;
      diagonal =
          Vectors.scale((graph.directed() ? 0.5 : 1) / (graph.vertices() - 1), graph.strengths());
    }

    @Override
    public int rows() {
      return diagonal.length;
    }

    @Override
    public int columns() {
      return diagonal.length;
    }

    @Override
    public boolean symmetric() {
      return !graph.directed();
    }

    @Override
    public void addProduct(double[] x, double[] y) {
      graph.addProduct(x, y);
      Arrays.setAll(y, i -> y[i] + diagonal[i] * x[i]);
    }

    @Override
    public void addTransposedProduct(double[] x, double[] y) {
      graph.addTransposedProduct(x, y);
      Arrays.setAll(y, i -> y[i] + diagonal[i] * x[i]);
    }
  }
}
