package org.netmirror.detection.internal.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;

/**
 * The pairs that had an edge in the last 64 snapshots, in order, with when they had it and the
 * fading mean of the root of their weight. Snapshots with too few edges are not shown to it.
 */
final class Ties {
  /** The mean takes in this share of each snapshot; set by monitoring.yaml. */
  private static final double FADING = 1 / 24.0;

  /** The indices of the snapshots that it has taken. */
  private final List<Integer> taken = new ArrayList<>();

  private int size;

  /** The source in the high half, and the target in the low. */
  private long[] pairs = new long[0];

  /** Bit k says whether the pair had an edge k snapshots ago. */
  private long[] seen = new long[0];

  private double[] means = new double[0];

  /** How usual each edge of the latest snapshot is. */
  private double[] usual = new double[0];

  /** Sees the edges of the latest snapshot. */
  interface Visitor {
    /**
     * Sees one.
     *
     * @param root the signed root of its weight
     * @param usual M(i,j) Σd / d(i) d(j), for the earlier mean M and its degrees d. It is about 1
     *     where partners are chosen at random
     */
    void visit(int i, int j, double root, double usual);
  }

  int snapshots() {
    return taken.size();
  }

  /** Takes a snapshot, in one pass over it and the pairs. */
  void add(int index, Graph graph) {
    taken.add(index);
    long[] oldPairs = pairs;
    long[] oldSeen = seen;
    double[] oldMeans = means;
    int oldSize = size;
    pairs = new long[oldSize + graph.edges()];
    seen = new long[pairs.length];
    means = new double[pairs.length];
    usual = new double[graph.edges()];
    double[] degrees = new double[graph.vertices()];
    double share = Math.max(FADING, 1.0 / taken.size());
    size = 0;
    for (int old = 0, e = 0, i = 0; old < oldSize || e < graph.edges(); ) {
      while (e < graph.edges() && graph.firstEdge(i + 1) <= e) {
        i++;
      }
      long before = old < oldSize ? oldPairs[old] : Long.MAX_VALUE;
      long now = e < graph.edges() ? pair(i, graph.targetAt(e)) : Long.MAX_VALUE;
      double mean = before <= now ? oldMeans[old] : 0;
      pairs[size] = Math.min(before, now);
      seen[size] = before <= now ? oldSeen[old++] << 1 : 0;
      means[size] = (1 - share) * mean;
      degrees[(int) (pairs[size] >> 32)] += Math.abs(mean);
      degrees[(int) pairs[size]] += Math.abs(mean);
      if (now <= before) {
        seen[size] |= 1;
        means[size] += share * Vectors.signedRoot(graph.weightAt(e));
        usual[e++] = mean;
      }
      size += seen[size] != 0 ? 1 : 0;
    }
    divideByChance(graph, degrees);
  }

  private static long pair(int source, int target) {
    return (long) source << 32 | target;
  }

  private void divideByChance(Graph graph, double[] d) {
    // An edge that may go either way has half the chance of each.
    double total = Vectors.sum(d) * (graph.directed() ? 2 : 1);
    // A tenth of the mean degree is added, lest a vertex with one old edge count for much.
    double added = Vectors.sum(d) / SurpriseGauge.known(d) / 10;
    for (int i = 0; i < d.length; i++) {
      for (int e = graph.firstEdge(i); e < graph.firstEdge(i + 1); e++) {
        usual[e] *= total / (d[i] + added) / (d[graph.targetAt(e)] + added);
      }
    }
  }

  /** Goes through the edges of the latest snapshot. */
  void forEachEdge(Graph latest, Visitor visitor) {
    for (int i = 0; i < latest.vertices(); i++) {
      for (int e = latest.firstEdge(i); e < latest.firstEdge(i + 1); e++) {
        visitor.visit(i, latest.targetAt(e), Vectors.signedRoot(latest.weightAt(e)), usual[e]);
      }
    }
  }

  /** Returns the pairs whose edges all lie in some last snapshots, weighted by their number. */
  Graph newWithin(int snapshots, int vertices) {
    GraphBuilder builder = new GraphBuilder(vertices, false, true);
    for (int k = 0; k < size; k++) {
      if (seen[k] >>> snapshots == 0) {
        builder.add((int) (pairs[k] >> 32), (int) pairs[k], Long.bitCount(seen[k]));
      }
    }
    return builder.build();
  }

  /** Returns the earliest snapshot in memory with an edge from a source to a target, if any. */
  OptionalInt first(int source, int target) {
    int k = Arrays.binarySearch(pairs, 0, size, pair(source, target));
    return k < 0
        ? OptionalInt.empty()
        : OptionalInt.of(taken.get(taken.size() - Long.SIZE + Long.numberOfLeadingZeros(seen[k])));
  }
}
