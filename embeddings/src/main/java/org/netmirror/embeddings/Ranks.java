package org.netmirror.embeddings;

import java.util.stream.DoubleStream;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;

/** Pass-to-ranks, which keeps a few heavy edges from ruling an embedding. */
final class Ranks {
  private Ranks() {}

  /**
   * Replaces each weight by 2 rank / (edges + 1) if asked; ties share their mean rank, so
   * unweighted graphs stay as they are.
   */
  static Graph pass(boolean asked, Graph graph) {
    if (!asked || !graph.weighted()) {
      return graph;
    }
    DoubleStream.Builder all = DoubleStream.builder();
    graph.forEachEdge((i, j, weight) -> all.add(weight));
    double[] sorted = all.build().sorted().toArray();
    GraphBuilder ranked = new GraphBuilder(graph.vertices(), graph.directed(), true);
    graph.forEachEdge(
        (i, j, weight) ->
            ranked.add(
                i,
                j,
                (below(sorted, weight) + below(sorted, Math.nextUp(weight)) + 1.0)
                    / (sorted.length + 1)));
    return ranked.build();
  }

  /** Counts the entries less than a value. */
  private static int below(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
