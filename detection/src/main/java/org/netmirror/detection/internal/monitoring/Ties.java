package org.netmirror.detection.internal.monitoring;

import org.netmirror.data.Graph;

/**
 * The pairs that had an edge in the last 64 snapshots, in order, with when they had it and the
 * fading mean of the root of their weight.
 */
final class Ties {
  /** The mean takes in this share of each snapshot; set by monitoring.yaml. */
  private static final double FADING = 1 / 24.0;

  int size;
  int snapshots;

  /** The source in the high half, and the target in the low. */
  long[] pairs = new long[0];

  /** Bit k says whether the pair had an edge k snapshots ago. */
  long[] seen = new long[0];

  private double[] means = new double[0];

  /** The mean of each edge of the latest snapshot, as it stood before that. */
  double[] expected = new double[0];

  /** The degrees of the magnitudes of the means, as they stood before the latest snapshot. */
  double[] degrees = new double[0];

  static double root(double weight) {
    return Math.copySign(Math.sqrt(Math.abs(weight)), weight);
  }

  /** Takes a snapshot, in one pass over it and the pairs. */
  void add(Graph graph) {
    long[] oldPairs = pairs;
    long[] oldSeen = seen;
    double[] oldMeans = means;
    int oldSize = size;
    pairs = new long[oldSize + graph.edges()];
    seen = new long[pairs.length];
    means = new double[pairs.length];
    expected = new double[graph.edges()];
    degrees = new double[graph.vertices()];
    double taken = Math.max(FADING, 1.0 / ++snapshots);
    size = 0;
    for (int old = 0, e = 0, i = 0; old < oldSize || e < graph.edges(); ) {
      while (e < graph.edges() && graph.firstEdge(i + 1) <= e) {
        i++;
      }
      long before = old < oldSize ? oldPairs[old] : Long.MAX_VALUE;
      long now = e < graph.edges() ? (long) i << 32 | graph.targetAt(e) : Long.MAX_VALUE;
      double mean = before <= now ? oldMeans[old] : 0;
      pairs[size] = Math.min(before, now);
      seen[size] = before <= now ? oldSeen[old++] << 1 : 0;
      means[size] = (1 - taken) * mean;
      degrees[(int) (pairs[size] >> 32)] += Math.abs(mean);
      degrees[(int) pairs[size]] += Math.abs(mean);
      if (now <= before) {
        seen[size] |= 1;
        means[size] += taken * root(graph.weightAt(e));
        expected[e++] = mean;
      }
      size += seen[size] != 0 ? 1 : 0;
    }
  }
}
