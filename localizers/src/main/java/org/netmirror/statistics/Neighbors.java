package org.netmirror.statistics;

import java.util.Arrays;
import org.netmirror.data.Graph;

/** Each vertex's neighbours, with an undirected edge in the rows of both its ends. */
final class Neighbors {
  final int[] starts;
  final int[] targets;
  final double[] weights;

  Neighbors(int[] starts, int[] targets, double[] weights) {
    this.starts = starts;
    this.targets = targets;
    this.weights = weights;
  }

  /** Lists them in increasing order. */
  Neighbors(Graph graph) {
    int n = graph.vertices();
    starts = new int[n + 1];
    for (int e = 0; !graph.directed() && e < graph.edges(); e++) {
      starts[graph.targetAt(e) + 1]++;
    }
    for (int i = 0; i < n; i++) {
      starts[i + 1] += starts[i] + graph.firstEdge(i + 1) - graph.firstEdge(i);
    }
    targets = new int[starts[n]];
    weights = new double[starts[n]];
    int[] next = starts.clone();
    for (int i = 0; i < n; i++) {
      addRow(graph, i, next);
    }
  }

  private void addRow(Graph graph, int i, int[] next) {
    for (int e = graph.firstEdge(i), at = next[i]; e < graph.firstEdge(i + 1); e++, at++) {
      int j = graph.targetAt(e);
      targets[at] = j;
      weights[at] = graph.weightAt(e);
      if (!graph.directed()) {
        targets[next[j]] = i;
        weights[next[j]++] = weights[at];
      }
    }
  }

  /** Returns the sum of the weights in each row. */
  double[] degrees() {
    double[] degrees = new double[starts.length - 1];
    Arrays.setAll(degrees, i -> sum(starts[i], starts[i + 1]));
    return degrees;
  }

  /** Returns the sum of all weights. */
  double volume() {
    return sum(0, weights.length);
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int e = from; e < to; e++) {
      sum += weights[e];
    }
    return sum;
  }
}
