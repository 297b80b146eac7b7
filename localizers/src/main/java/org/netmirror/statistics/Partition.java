package org.netmirror.statistics;

import java.util.Arrays;
import nl.cwts.networkanalysis.Clustering;

/** Groups of vertices, among which single vertices move so that the modularity rises. */
final class Partition {
  private final Neighbors graph;
  private final double[] degrees;
  private final double resolution;
  private final int[] groups;
  private final int[] sizes;
  private final double[] volumes;

  /** All numbers of groups: first the {@code used} ones, then the empty, the next to use first. */
  private final int[] numbers;

  /** Where each group stands among the numbers. */
  private final int[] places;

  private int used;

  /** The weight from one vertex to each group; all 0 between moves. */
  private final double[] ties;

  private final boolean whole;

  /** Once groups are few: the weight from each group to each vertex, kept up through the moves. */
  private int[][] table = {};

  /**
   * Starts from a clustering.
   *
   * @param whole whether the weights are counts of edges, whose sums no order changes
   */
  Partition(Neighbors graph, boolean whole, double[] degrees, double resolution, Clustering start) {
    this.whole = whole;
    this.graph = graph;
    this.degrees = degrees;
    this.resolution = resolution;
    int n = degrees.length;
    groups = start.getClusters();
    sizes = new int[n];
    volumes = new double[n];
    ties = new double[n];
    numbers = new int[n];
    for (int v = 0; v < n; v++) {
      sizes[groups[v]]++;
      volumes[groups[v]] += degrees[v];
      numbers[v] = v;
    }
    places = numbers.clone();
    used = n;
    for (int group = n - 1; group >= 0; group--) {
      releaseIfEmpty(group);
    }
  }

  int group(int vertex) {
    return groups[vertex];
  }

  /**
   * Puts a vertex where its ties exceed their expectation most, and tells whether that is a move.
   * In a draw staying comes first, then being alone, then the group of the earlier neighbour.
   */
  boolean settle(int vertex) {
    int own = groups[vertex];
    if (whole && table.length == 0 && 2L * used * groups.length < graph.targets.length) {
      table = new int[groups.length][];
      Arrays.setAll(table, group -> new int[sizes[group] > 0 ? groups.length : 0]);
      for (int v = 0; v < groups.length; v++) {
        enter(v, groups[v], 1);
      }
    }
    double degree = degrees[vertex];
    sizes[own]--;
    volumes[own] -= degree;
    releaseIfEmpty(own);
    int from = graph.starts[vertex];
    int to = graph.starts[vertex + 1];
    if (table.length == 0) {
      for (int e = from; e < to; e++) {
        ties[groups[graph.targets[e]]] += graph.weights[e];
      }
    } else {
      for (int k = 0; k < used; k++) {
        ties[numbers[k]] = table[numbers[k]][vertex];
      }
    }
    int alone = numbers[used];
    int first = excess(alone, degree) > excess(own, degree) ? alone : own;
    int best =
        used < to - from ? amongAll(first, degree, from) : amongNeighbors(first, degree, from, to);
    used += sizes[best]++ == 0 ? 1 : 0;
    volumes[best] += degree;
    groups[vertex] = best;
    if (best != own && table.length > 0) {
      enter(vertex, own, -1);
      enter(vertex, best, 1);
    }
    return best != own;
  }

  /** Adds a vertex's edges to a group's row of the table, or takes them out. */
  private void enter(int vertex, int group, int sign) {
    if (table[group].length == 0) {
      table[group] = new int[groups.length];
    }
    int[] row = table[group];
    for (int e = graph.starts[vertex], end = graph.starts[vertex + 1]; e < end; e++) {
      row[graph.targets[e]] += sign * (int) graph.weights[e];
    }
  }

  private double excess(int group, double degree) {
    return ties[group] - degree * volumes[group] * resolution;
  }

  /** Returns the best group, unless that is no better than the first, and clears the ties. */
  private int amongNeighbors(int first, double degree, int from, int to) {
    int best = first;
    double most = excess(first, degree);
    for (int e = from; e < to; e++) {
      int group = groups[graph.targets[e]];
      double excess = excess(group, degree);
      ties[group] = 0;
      if (excess > most) {
        most = excess;
        best = group;
      }
    }
    return best;
  }

  /** The same, and faster where there are fewer groups than neighbours. */
  private int amongAll(int first, double degree, int from) {
    int best = first;
    double most = excess(first, degree);
    for (int k = 0; k < used; k++) {
      int group = numbers[k];
      double excess = excess(group, degree);
      if (excess >= most
          && ties[group] > 0
          && (excess > most || (best != first && comesBefore(group, best, from)))) {
        most = excess;
        best = group;
      }
      ties[group] = 0;
    }
    return best;
  }

  private boolean comesBefore(int group, int other, int from) {
    int e = from;
    while (groups[graph.targets[e]] != group && groups[graph.targets[e]] != other) {
      e++;
    }
    return groups[graph.targets[e]] == group;
  }

  private void releaseIfEmpty(int group) {
    if (sizes[group] == 0) {
      int last = numbers[--used];
      numbers[places[group]] = last;
      places[last] = places[group];
      numbers[used] = group;
      places[group] = used;
    }
  }
}
