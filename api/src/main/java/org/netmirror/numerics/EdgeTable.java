package org.netmirror.numerics;

import org.netmirror.data.Graph;

/** A graph's edges as sorted keys, for comparing two graphs in one pass over both. */
final class EdgeTable {
  private final long[] keys;
  private final double[] weights;
  private final int entriesAnEdge;
  private int size;

  /** Lists the edges of a graph. */
  EdgeTable(Graph graph) {
    keys = new long[graph.edges()];
    weights = new double[graph.edges()];
    entriesAnEdge = graph.directed() ? 1 : 2;
    graph.forEachEdge(
        (i, j, weight) -> {
          keys[size] = (long) i << 32 | j;
          weights[size++] = weight;
        });
  }

  /** Returns the squared Frobenius norm of the difference of the two adjacency matrices. */
  double squaredDistance(EdgeTable other) {
    double sum = 0;
    int a = 0;
    int b = 0;
    while (a < size && b < other.size) {
      // Which key is smaller cannot be predicted, so sign bits stand in for branches.
      long order = keys[a] - other.keys[b];
      int here = (int) ((order - 1) >>> 63);
      int there = (int) ((-order - 1) >>> 63);
      double difference = here * weights[a] - there * other.weights[b];
      sum += difference * difference;
      a += here;
      b += there;
    }
    return entriesAnEdge * (sum + squaresFrom(a) + other.squaresFrom(b));
  }

  private double squaresFrom(int first) {
    double sum = 0;
    for (int e = first; e < size; e++) {
      sum += weights[e] * weights[e];
    }
    return sum;
  }
}
