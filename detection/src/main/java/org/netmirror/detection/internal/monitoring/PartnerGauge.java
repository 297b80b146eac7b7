package org.netmirror.detection.internal.monitoring;

import java.util.List;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * Whether vertices have turned to strangers: partners with whom they had less to do than the
 * degrees of the two would give. Each vertex has a fading CUSUM of its edges to strangers, against
 * its usual share of those. It rises when some join other groups.
 */
final class PartnerGauge extends SurpriseGauge {
  /**
   * The rise in the odds of a stranger that is looked for; this and the next are set by
   * monitoring.yaml.
   */
  private static final double ODDS = 8;

  /** What a CUSUM, and a vertex's usual share, keep from one snapshot to the next. */
  private static final double KEPT = 0.8;

  private static final double KEPT_OF_SHARES = 0.92;

  /** A vertex's share is drawn to that of all with the weight of this many edges. */
  private static final double PRIOR = 10;

  private final Ties ties;
  private double[] pastStrangers = new double[0];
  private double[] pastEdges = new double[0];
  private double[] sums = new double[0];

  PartnerGauge(Ties ties) {
    this.ties = ties;
  }

  @Override
  public String view() {
    return "groups";
  }

  @Override
  double surprise(Graph graph) {
    int n = graph.vertices();
    if (ties.snapshots() <= SETTLING) {
      pastStrangers = new double[n];
      pastEdges = new double[n];
      sums = new double[n];
      return Double.NaN;
    }
    double[] strangers = new double[n];
    double[] edges = new double[n];
    ties.forEachEdge(
        graph,
        (i, j, root, usual) -> {
          edges[i]++;
          edges[j]++;
          if (Math.abs(usual) < 1) {
            strangers[i]++;
            strangers[j]++;
          }
        });
    double common = (Vectors.sum(pastStrangers) + 1) / (Vectors.sum(pastEdges) + 2);
    double[] shares =
        Vectors.of(n, i -> (pastStrangers[i] + PRIOR * common) / (pastEdges[i] + PRIOR));
    // What all have in common today, as after a weekend, is for another gauge.
    double due = Vectors.dot(shares, edges) + 1;
    double found = Vectors.sum(strangers) + 1;
    double all = Vectors.sum(edges) + 2;
    double today = found / (all - found) / (due / (all - due));
    double gain = StrictMath.log(ODDS);
    for (int i = 0; i < n; i++) {
      sums[i] *= KEPT;
      if (edges[i] > 0) {
        double share = today * shares[i] / (today * shares[i] + 1 - shares[i]);
        sums[i] =
            Math.max(
                0, sums[i] + strangers[i] * gain - edges[i] * StrictMath.log1p((ODDS - 1) * share));
      }
      pastStrangers[i] = KEPT_OF_SHARES * pastStrangers[i] + strangers[i];
      pastEdges[i] = KEPT_OF_SHARES * pastEdges[i] + edges[i];
    }
    return ties.snapshots() > SETTLING + 2 ? pooled(sums, known(pastEdges)) : Double.NaN;
  }

  @Override
  public List<Integer> vertices() {
    return likely(sums, known(pastEdges));
  }
}
