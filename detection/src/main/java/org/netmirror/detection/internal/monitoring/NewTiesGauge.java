package org.netmirror.detection.internal.monitoring;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;

/**
 * How far new ties crowd together: the most triangles at any vertex, among the pairs whose edges
 * are all recent. A pair weighs its number of edges, over the root of the product of its ends'
 * degrees among such pairs, each with the mean degree added. It rises when a few strangers start to
 * work together.
 */
final class NewTiesGauge implements Gauge {
  /** The snapshots that count as recent; set by monitoring.yaml. */
  private static final int RECENT = 4;

  /** The weight of a faint triangle, so that a snapshot without any has a log; set by the same. */
  private static final double FAINT = 0.002;

  private final Ties ties;
  private double[] triangles = new double[0];

  NewTiesGauge(Ties ties) {
    this.ties = ties;
  }

  @Override
  public String view() {
    return "edges";
  }

  @Override
  public double read(Graph graph) {
    if (graph.edges() < FEWEST_EDGES || ties.snapshots < 2 * RECENT) {
      return Double.NaN;
    }
    GraphBuilder builder = new GraphBuilder(graph.vertices(), false, true);
    for (int k = 0; k < ties.size; k++) {
      if (ties.seen[k] >>> RECENT == 0) {
        builder.add((int) (ties.pairs[k] >> 32), (int) ties.pairs[k], Long.bitCount(ties.seen[k]));
      }
    }
    Graph fresh = builder.build();
    double[] degrees = fresh.degrees();
    double added =
        Vectors.sum(degrees)
            / Math.max(1, Arrays.stream(degrees).filter(degree -> degree > 0).count());
    triangles = triangles(fresh, Vectors.of(degrees.length, i -> 1 / (degrees[i] + added)));
    return StrictMath.log(Doubles.max(triangles) + FAINT);
  }

  /** Sums at each vertex the products of a triangle's three weights and its three scales. */
  private static double[] triangles(Graph graph, double[] scales) {
    double[] sums = new double[scales.length];
    double[] row = new double[scales.length];
    for (int i = 0; i < row.length; i++) {
      int from = graph.firstEdge(i);
      int to = graph.firstEdge(i + 1);
      for (int e = from; e < to; e++) {
        row[graph.targetAt(e)] = graph.weightAt(e);
      }
      for (int e = from; e < to; e++) {
        int j = graph.targetAt(e);
        for (int f = graph.firstEdge(j); f < graph.firstEdge(j + 1); f++) {
          int k = graph.targetAt(f);
          if (row[k] != 0) {
            double weight = row[j] * row[k] * graph.weightAt(f) * scales[i] * scales[j] * scales[k];
            sums[i] += weight;
            sums[j] += weight;
            sums[k] += weight;
          }
        }
      }
      for (int e = from; e < to; e++) {
        row[graph.targetAt(e)] = 0;
      }
    }
    return sums;
  }

  @Override
  public int way() {
    return 1;
  }

  @Override
  public List<Integer> vertices() {
    return Gauge.leading(triangles, 0.2);
  }
}
