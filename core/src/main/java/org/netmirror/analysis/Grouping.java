package org.netmirror.analysis;

import java.util.Random;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.netmirror.data.Graph;

/** The groups of an undirected graph with positive weights, by Leiden's search for modularity. */
final class Grouping {
  private static final int ROUNDS = 3;

  private Grouping() {}

  /** Returns each vertex's group, from 0 for the largest; -1 for a vertex without edges. */
  static int[] of(Graph graph) {
    int[] groups = new int[graph.vertices()];
    if (graph.edges() > 0) {
      LargeIntArray[] ends = {new LargeIntArray(0), new LargeIntArray(0)};
      LargeDoubleArray weights = new LargeDoubleArray(0);
      graph.forEachEdge(
          (i, j, weight) -> {
            ends[0].append(i);
            ends[1].append(j);
            weights.append(weight);
          });
      Network network = new Network(graph.vertices(), true, ends, weights, false, false);
      var found =
          new LeidenAlgorithm(
                  1 / (2 * network.getTotalEdgeWeight()),
                  ROUNDS,
                  LeidenAlgorithm.DEFAULT_RANDOMNESS,
                  new Random(1))
              .findClustering(network);
      found.orderClustersByNNodes();
      groups = found.getClusters();
    }
    double[] degrees = graph.degrees();
    for (int i = 0; i < groups.length; i++) {
      groups[i] = degrees[i] > 0 ? groups[i] : -1;
    }
    return groups;
  }
}
