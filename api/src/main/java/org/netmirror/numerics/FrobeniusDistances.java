package org.netmirror.numerics;

import java.util.List;
import org.netmirror.data.Graph;

/**
 * Compares graphs on the same vertices entry by entry. A pair costs one pass over the edges of
 * both; memory is 16 bytes an edge.
 */
public final class FrobeniusDistances {
  private final List<EdgeTable> tables;

  /** Prepares to compare graphs that are all directed, or all undirected. */
  public FrobeniusDistances(List<Graph> graphs) {
    tables = graphs.stream().map(EdgeTable::new).toList();
  }

  /** Returns the sum of the squared differences of the adjacency matrices at two indices. */
  public double squared(int s, int t) {
    return tables.get(s).squaredDistance(tables.get(t));
  }
}
