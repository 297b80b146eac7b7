package org.netmirror.reducers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import smile.graph.AdjacencyList;
import smile.math.MathEx;

/**
 * The union k-nearest-neighbour graph of some points, ties included, for the smallest k that
 * connects it.
 */
final class NeighborGraph {
  private final double[][] distances;
  private final double[][] ranked;
  private final int neighbors;

  NeighborGraph(Matrix points) {
    int m = points.rows();
    double[][] rows = IntStream.range(0, m).mapToObj(points::row).toArray(double[][]::new);
    distances = new double[m][];
    ranked = new double[m][];
    for (int s = 0; s < m; s++) {
      double[] from = rows[s];
      distances[s] = Vectors.of(m, t -> MathEx.distance(from, rows[t]));
      ranked[s] = distances[s].clone();
      Arrays.sort(ranked[s]);
    }
    // Doubling and then bisection keep the graphs small while k is.
    int disconnected = 0;
    int connected = 1;
    while (!connected(connected)) {
      disconnected = connected;
      connected = Math.min(2 * connected, m - 1);
    }
    while (connected - disconnected > 1) {
      int middle = (connected + disconnected) / 2;
      if (connected(middle)) {
        connected = middle;
      } else {
        disconnected = middle;
      }
    }
    neighbors = connected;
  }

  int neighbors() {
    return neighbors;
  }

  boolean joins(int s, int t) {
    return joins(s, t, neighbors);
  }

  double distance(int s, int t) {
    return distances[s][t];
  }

  /** Returns the lengths of the shortest paths from each point. */
  List<double[]> geodesics(Context context) {
    return context.map(distances.length, graph(neighbors)::dijkstra);
  }

  private boolean joins(int s, int t, int k) {
    // Distances that differ only by round-off are ties.
    double tie = 1e-10 * ranked[0][ranked.length - 1];
    return s != t && distances[s][t] <= Math.max(ranked[s][k], ranked[t][k]) + tie;
  }

  private boolean connected(int k) {
    return graph(k).bfs().length == 1;
  }

  private AdjacencyList graph(int k) {
    AdjacencyList graph = new AdjacencyList(distances.length);
    for (int s = 0; s < distances.length; s++) {
      for (int t = 0; t < s; t++) {
        if (joins(s, t, k)) {
          graph.addEdge(s, t, distances[s][t]);
        }
      }
    }
    return graph;
  }
}
