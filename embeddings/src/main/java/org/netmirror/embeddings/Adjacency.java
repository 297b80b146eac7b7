package org.netmirror.embeddings;

import java.util.Arrays;
import org.netmirror.data.Graph;
import org.netmirror.numerics.LinearOperator;

/** A graph's adjacency matrix, with the out-degree over n - 1 on its diagonal if asked. */
final class Adjacency implements LinearOperator {
  private static final int MANY_ROWS = 20_000;
  private static final int SHORT_ROW = 6;

  private final Graph graph;
  private final double[] degrees;
  private final double diagonalShare;

  /** The source of each edge if the rows are many and short, whose ends no processor predicts. */
  private final int[] sources;

  Adjacency(Graph graph, boolean augment) {
    this.graph = graph;
    this.degrees = graph.degrees();
    this.diagonalShare = augment ? 1.0 / (graph.vertices() - 1) : 0;
    boolean shortRows =
        graph.vertices() >= MANY_ROWS && graph.edges() < (long) SHORT_ROW * graph.vertices();
    this.sources = new int[shortRows ? graph.edges() : 0];
    for (int i = 0; shortRows && i < graph.vertices(); i++) {
      Arrays.fill(sources, graph.firstEdge(i), graph.firstEdge(i + 1), i);
    }
  }

  @Override
  public int rows() {
    return graph.vertices();
  }

  @Override
  public int columns() {
    return graph.vertices();
  }

  @Override
  public boolean symmetric() {
    return !graph.directed();
  }

  @Override
  public boolean nonNegative() {
    return graph.nonNegative();
  }

  @Override
  public double[] perronStart() {
    return symmetric() ? degrees : LinearOperator.super.perronStart();
  }

  @Override
  public void addProduct(double[] x, double[] y) {
    if (sources.length == 0) {
      graph.addProduct(x, y);
    } else {
      byEdges(x, y, true, !graph.directed());
    }
    addDiagonal(x, y);
  }

  @Override
  public void addTransposedProduct(double[] x, double[] y) {
    if (sources.length == 0) {
      graph.addTransposedProduct(x, y);
    } else {
      byEdges(x, y, !graph.directed(), true);
    }
    addDiagonal(x, y);
  }

  private void byEdges(double[] x, double[] y, boolean forward, boolean backward) {
    for (int e = 0; e < sources.length; e++) {
      int i = sources[e];
      int j = graph.targetAt(e);
      double weight = graph.weightAt(e);
      if (forward) {
        y[i] += weight * x[j];
      }
      if (backward) {
        y[j] += weight * x[i];
      }
    }
  }

  private void addDiagonal(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += diagonalShare * degrees[i] * x[i];
    }
  }
}
