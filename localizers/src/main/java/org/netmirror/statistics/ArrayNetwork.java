package org.netmirror.statistics;

import java.util.Arrays;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;

/**
 * A graph as the library of Leiden and Louvain takes it, with degrees as the weights of vertices.
 * It merges groups from plain arrays, which the library's own are several times slower than.
 */
@SuppressWarnings("serial") // It is never serialised.
final class ArrayNetwork extends Network {
  private final Neighbors graph;

  ArrayNetwork(Neighbors graph) {
    this(graph.degrees(), graph, 0);
  }

  private ArrayNetwork(double[] volumes, Neighbors graph, double withinVertices) {
    super(
        volumes,
        Arrays.stream(graph.starts).asLongStream().toArray(),
        new LargeIntArray(graph.targets),
        new LargeDoubleArray(graph.weights),
        false);
    this.graph = graph;
    totalEdgeWeightSelfLinks = withinVertices;
  }

  Neighbors graph() {
    return graph;
  }

  /** Makes each group a vertex, whose neighbours stand in the order in which they are met. */
  @Override
  public Network createReducedNetwork(Clustering clustering) {
    int[] groups = clustering.getClusters();
    int[][] members = clustering.getNodesPerCluster();
    int count = members.length;
    int[] starts = new int[count + 1];
    int[] targets = new int[(int) Math.min(graph.targets.length, (long) count * count) + 1];
    double[] weights = new double[targets.length];
    double[] ties = new double[count];
    int[] lastMetBy = new int[count];
    Arrays.fill(lastMetBy, -1);
    double within = totalEdgeWeightSelfLinks;
    for (int group = 0; group < count; group++) {
      ties[group] = within;
      lastMetBy[group] = group;
      int end = starts[group];
      for (int member : members[group]) {
        end = addTies(member, groups, ties, lastMetBy, targets, end);
      }
      for (int e = starts[group]; e < end; e++) {
        weights[e] = ties[targets[e]];
        ties[targets[e]] = 0;
      }
      within = ties[group];
      ties[group] = 0;
      starts[group + 1] = end;
    }
    return new ArrayNetwork(
        clustering.getClusterWeights(this),
        new Neighbors(
            starts, Arrays.copyOf(targets, starts[count]), Arrays.copyOf(weights, starts[count])),
        within);
  }

  /** Appends the groups that are new to the vertex's own, and returns their new end. */
  private int addTies(int vertex, int[] groups, double[] ties, int[] lastMetBy, int[] met, int at) {
    int own = groups[vertex];
    int end = at;
    for (int e = graph.starts[vertex], last = graph.starts[vertex + 1]; e < last; e++) {
      int group = groups[graph.targets[e]];
      ties[group] += graph.weights[e];
      if (lastMetBy[group] != own) {
        lastMetBy[group] = own;
        met[end++] = group;
      }
    }
    return end;
  }
}
