package org.netmirror.data;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects edges in any order. Loops and weights of zero are dropped; repeated edges count once, or
 * add up in a weighted graph.
 */
public final class GraphBuilder {
  private final int vertices;
  private final boolean directed;
  private int[] sources;
  private int[] targets;
  private double @Nullable [] weights;
  private int size;

  /** Starts an empty graph on the vertices 0..{@code vertices}-1. */
  public GraphBuilder(int vertices, boolean directed, boolean weighted) {
    this(vertices, directed, weighted, 16);
  }

  /** As above, with room for so many edges. */
  public GraphBuilder(int vertices, boolean directed, boolean weighted, int expectedEdges) {
    this.vertices = vertices;
    this.directed = directed;
    this.sources = new int[Math.max(1, expectedEdges)];
    this.targets = new int[sources.length];
    this.weights = weighted ? new double[sources.length] : null;
  }

  /** Adds an edge of weight 1. */
  public GraphBuilder add(int source, int target) {
    return add(source, target, 1);
  }

  /** Adds an edge. An unweighted graph only asks whether the weight is zero. */
  public GraphBuilder add(int source, int target, double weight) {
    Objects.checkIndex(source, vertices);
    Objects.checkIndex(target, vertices);
    if (!Double.isFinite(weight)) {
      throw new BadInputException("the edge " + source + " - " + target + " has weight " + weight);
    }
    if (source == target || weight == 0) {
      return this;
    }
    if (size == sources.length) {
      grow();
    }
    sources[size] = directed ? source : Math.min(source, target);
    targets[size] = directed ? target : Math.max(source, target);
    if (weights != null) {
      weights[size] = weight;
    }
    size++;
    return this;
  }

  private void grow() {
    int capacity = Math.addExact(size, size);
    sources = Arrays.copyOf(sources, capacity);
    targets = Arrays.copyOf(targets, capacity);
    weights = weights == null ? null : Arrays.copyOf(weights, capacity);
  }

  /** Returns the graph of the edges added so far. */
  public Graph build() {
    if (weights == null && inOrder()) {
      // A full array is never written to again.
      int[] kept = size == targets.length ? targets : Arrays.copyOf(targets, size);
      return new Graph(directed, rowStarts(), kept, null);
    }
    return weights == null ? distinctEdges(rowStarts()) : summedEdges(rowStarts(), weights);
  }

  /** Tells whether the edges came by source and then target, and none twice. */
  private boolean inOrder() {
    long previous = -1;
    for (int e = 0; e < size; e++) {
      long edge = (long) sources[e] << 32 | targets[e];
      if (edge <= previous) {
        return false;
      }
      previous = edge;
    }
    return true;
  }

  private int[] rowStarts() {
    int[] rowStarts = new int[vertices + 1];
    for (int e = 0; e < size; e++) {
      rowStarts[sources[e] + 1]++;
    }
    for (int i = 0; i < vertices; i++) {
      rowStarts[i + 1] += rowStarts[i];
    }
    return rowStarts;
  }

  private Graph distinctEdges(int[] rowStarts) {
    int[] next = rowStarts.clone();
    int[] byRow = new int[size];
    for (int e = 0; e < size; e++) {
      byRow[next[sources[e]]++] = targets[e];
    }
    int kept = 0;
    for (int i = 0; i < vertices; i++) {
      int from = rowStarts[i];
      rowStarts[i] = kept;
      Arrays.sort(byRow, from, next[i]);
      for (int e = from, previous = -1; e < next[i]; e++) {
        if (byRow[e] != previous) {
          previous = byRow[e];
          byRow[kept++] = previous;
        }
      }
    }
    rowStarts[vertices] = kept;
    return new Graph(directed, rowStarts, kept == size ? byRow : Arrays.copyOf(byRow, kept), null);
  }

  private Graph summedEdges(int[] rowStarts, double[] addedWeights) {
    int[] next = rowStarts.clone();
    // The target in the high half sorts a row; the low half leads back to the weight.
    long[] byRow = new long[size];
    for (int e = 0; e < size; e++) {
      byRow[next[sources[e]]++] = (long) targets[e] << 32 | e;
    }
    int[] keptTargets = new int[size];
    double[] sums = new double[size];
    int kept = 0;
    for (int i = 0; i < vertices; i++) {
      int e = rowStarts[i];
      rowStarts[i] = kept;
      Arrays.sort(byRow, e, next[i]);
      while (e < next[i]) {
        int target = (int) (byRow[e] >> 32);
        double sum = 0;
        while (e < next[i] && byRow[e] >> 32 == target) {
          sum += addedWeights[(int) byRow[e++]];
        }
        if (sum != 0) {
          keptTargets[kept] = target;
          sums[kept++] = sum;
        }
      }
    }
    rowStarts[vertices] = kept;
    return new Graph(
        directed, rowStarts, Arrays.copyOf(keptTargets, kept), Arrays.copyOf(sums, kept));
  }
}
