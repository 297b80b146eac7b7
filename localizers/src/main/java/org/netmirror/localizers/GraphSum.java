package org.netmirror.localizers;

import java.util.Arrays;
import org.netmirror.data.Graph;

/**
 * A running sum of adjacency matrices that knows its squared norm, each pair counted once. Adding a
 * graph costs its edges.
 */
final class GraphSum {
  /** An open hash table of pairs. No graph has loops, so the key 0 marks a free slot. */
  private long[] keys = new long[1024];

  private double[] sums = new double[keys.length];
  private int size;
  private double squares;

  /** Adds a multiple of a graph. */
  void add(double factor, Graph graph) {
    if (2L * (size + graph.edges()) > keys.length) {
      makeRoom(graph.edges());
    }
    graph.forEachEdge(
        (i, j, weight) -> {
          long key = (long) i << 32 | j;
          int slot = slot(key);
          size += keys[slot] == 0 ? 1 : 0;
          keys[slot] = key;
          squares += factor * weight * (2 * sums[slot] + factor * weight);
          sums[slot] += factor * weight;
        });
  }

  double squaredNorm() {
    return squares;
  }

  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (keys[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Drops the sums of zero, so that the table of a moving window stays small. */
  private void makeRoom(int edges) {
    size = (int) Arrays.stream(sums).filter(sum -> sum != 0).count();
    long[] oldKeys = keys;
    double[] oldSums = sums;
    keys = new long[Math.toIntExact(8 * Long.highestOneBit((long) size + edges))];
    sums = new double[keys.length];
    for (int k = 0; k < oldKeys.length; k++) {
      if (oldSums[k] != 0) {
        int slot = slot(oldKeys[k]);
        keys[slot] = oldKeys[k];
        sums[slot] = oldSums[k];
      }
    }
  }
}
