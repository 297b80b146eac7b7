package org.netmirror.detection.internal.monitoring;

import java.util.Arrays;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * How usual the edges of a snapshot are, whatever their number and whoever is busy: the mean over
 * them of √(M(i,j) Σd / d(i) d(j)), for the mean M of the past and its degrees d. It falls when
 * ties are rewired.
 */
final class FamiliarityGauge implements Gauge {
  private final Ties ties;

  FamiliarityGauge(Ties ties) {
    this.ties = ties;
  }

  @Override
  public String view() {
    return "edges";
  }

  @Override
  public double read(Graph graph) {
    if (graph.edges() < FEWEST_EDGES || ties.snapshots <= SETTLING) {
      return Double.NaN;
    }
    double[] d = ties.degrees;
    double total = Vectors.sum(d);
    // A tenth of the mean degree is added, lest a vertex with one old edge count for much.
    double added = total / Arrays.stream(d).filter(degree -> degree > 0).count() / 10;
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < d.length; i++) {
      for (int e = graph.firstEdge(i); e < graph.firstEdge(i + 1); e++) {
        double root = Ties.root(graph.weightAt(e));
        sum +=
            root
                * Ties.root(
                    ties.expected[e] * total / (d[i] + added) / (d[graph.targetAt(e)] + added));
        weights += Math.abs(root);
      }
    }
    return StrictMath.log1p(Math.max(0, sum / weights));
  }

  @Override
  public int way() {
    return -1;
  }
}
