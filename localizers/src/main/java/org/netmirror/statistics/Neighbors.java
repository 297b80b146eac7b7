package org.netmirror.statistics;

import org.netmirror.data.Graph;

/**
 * Each vertex's neighbours in increasing order, with an undirected edge in the rows of both its
 * ends.
 */
final class Neighbors {
  final int[] starts;
  final int[] targets;
  final double[] weights;

  Neighbors(Graph graph) {
    int n = graph.vertices();
    starts = new int[n + 1];
    bothWays(graph, (i, j, weight) -> starts[i + 1]++);
    for (int i = 0; i < n; i++) {
      starts[i + 1] += starts[i];
    }
    targets = new int[starts[n]];
    weights = new double[starts[n]];
    int[] next = starts.clone();
    bothWays(
        graph,
        (i, j, weight) -> {
          targets[next[i]] = j;
          weights[next[i]++] = weight;
        });
  }

  private static void bothWays(Graph graph, Graph.EdgeVisitor visitor) {
    graph.forEachEdge(
        (i, j, weight) -> {
          visitor.visit(i, j, weight);
          if (!graph.directed()) {
            visitor.visit(j, i, weight);
          }
        });
  }
}
