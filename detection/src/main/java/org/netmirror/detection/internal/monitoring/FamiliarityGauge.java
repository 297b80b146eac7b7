package org.netmirror.detection.internal.monitoring;

import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * How usual the edges of a snapshot are, whatever their number and whoever is busy: the mean over
 * them of the root of {@linkplain Ties.Visitor how usual each is}. It falls when many ties are
 * rewired.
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
    if (graph.edges() < FEWEST_EDGES || ties.snapshots() <= SETTLING) {
      return Double.NaN;
    }
    double[] sums = new double[2];
    ties.forEachEdge(
        graph,
        (i, j, root, usual) -> {
          sums[0] += root * Vectors.signedRoot(usual);
          sums[1] += Math.abs(root);
        });
    return StrictMath.log1p(Math.max(0, sums[0] / sums[1]));
  }

  @Override
  public int way() {
    return -1;
  }

  @Override
  public double leastNoise(double edges) {
    return Math.max(VolumeGauge.FINEST, 1 / edges);
  }
}
