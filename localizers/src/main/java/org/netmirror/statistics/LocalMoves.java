package org.netmirror.statistics;

import static nl.cwts.util.Arrays.generateRandomPermutation;

import java.util.Arrays;
import java.util.Random;
import nl.cwts.networkanalysis.Clustering;
import nl.cwts.networkanalysis.IncrementalCPMClusteringAlgorithm;
import nl.cwts.networkanalysis.Network;

/**
 * The first phase of Louvain and Leiden, which moves single vertices until none gains. That is most
 * of their work, and is done here in the arrays of an {@link ArrayNetwork}. Visits and draws go in
 * the same order as in the library, so the results are its results.
 */
final class LocalMoves extends IncrementalCPMClusteringAlgorithm {
  private final boolean whole;
  private final boolean queued;
  private final Random random;

  /**
   * Prepares the moves.
   *
   * @param whole whether all weights are whole numbers
   * @param queued whether only the neighbours of a moved vertex are visited again, as in Leiden
   */
  LocalMoves(boolean whole, double resolution, boolean queued, Random random) {
    super(resolution);
    this.whole = whole;
    this.queued = queued;
    this.random = random;
  }

  @Override
  public boolean improveClustering(Network network, Clustering clustering) {
    int n = network.getNNodes();
    if (n == 1) {
      return false;
    }
    Neighbors graph = ((ArrayNetwork) network).graph();
    Partition partition =
        new Partition(graph, whole, network.getNodeWeights(), resolution, clustering);
    int[] order = generateRandomPermutation(n, random);
    if (!(queued ? fromQueue(graph, partition, order) : inRounds(partition, order))) {
      return false;
    }
    for (int v = 0; v < n; v++) {
      clustering.setCluster(v, partition.group(v));
    }
    clustering.removeEmptyClusters();
    return true;
  }

  /** Goes round until all vertices have been visited since the last move. */
  private static boolean inRounds(Partition partition, int[] order) {
    boolean moved = false;
    for (int at = 0, settled = 0; settled < order.length; at = (at + 1) % order.length) {
      boolean moves = partition.settle(order[at]);
      settled = moves ? 1 : settled + 1;
      moved |= moves;
    }
    return moved;
  }

  /** Visits all once, and again those whose neighbour has gone to another group than theirs. */
  private static boolean fromQueue(Neighbors graph, Partition partition, int[] order) {
    // A ring with room to spare, whose size is a power of two.
    int[] queue = Arrays.copyOf(order, 2 * Integer.highestOneBit(order.length));
    int ring = queue.length - 1;
    int[] resting = new int[order.length];
    boolean moved = false;
    for (int head = 0, tail = order.length; head != tail; head++) {
      int vertex = queue[head & ring];
      resting[vertex] = 1;
      if (partition.settle(vertex)) {
        moved = true;
        tail = wakeNeighbors(graph, vertex, partition, resting, queue, tail);
      }
    }
    return moved;
  }

  private static int wakeNeighbors(
      Neighbors graph, int vertex, Partition partition, int[] resting, int[] queue, int from) {
    int group = partition.group(vertex);
    int tail = from;
    for (int e = graph.starts[vertex], end = graph.starts[vertex + 1]; e < end; e++) {
      int neighbor = graph.targets[e];
      int woken = resting[neighbor] & (-(partition.group(neighbor) ^ group) >>> 31);
      resting[neighbor] -= woken;
      queue[tail & (queue.length - 1)] = neighbor;
      tail += woken;
    }
    return tail;
  }
}
