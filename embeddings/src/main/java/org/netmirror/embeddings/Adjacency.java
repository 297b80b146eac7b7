package org.netmirror.embeddings;

import org.netmirror.data.Graph;
import org.netmirror.numerics.LinearOperator;

/** A graph's adjacency matrix, with the out-degree over n - 1 on its diagonal if asked. */
final class Adjacency implements LinearOperator {
  private final Graph graph;
  private final double[] degrees;
  private final double diagonalShare;

  Adjacency(Graph graph, boolean augment) {
    this.graph = graph;
    this.degrees = graph.degrees();
    this.diagonalShare = augment ? 1.0 / (graph.vertices() - 1) : 0;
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
    graph.addProduct(x, y);
    addDiagonal(x, y);
  }

  @Override
  public void addTransposedProduct(double[] x, double[] y) {
    graph.addTransposedProduct(x, y);
    addDiagonal(x, y);
  }

  private void addDiagonal(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] += diagonalShare * degrees[i] * x[i];
    }
  }
}
