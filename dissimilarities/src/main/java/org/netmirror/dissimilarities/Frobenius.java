package org.netmirror.dissimilarities;

import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The Frobenius norm of A_s - A_t over n, on the graphs themselves. Costs O(m × all edges). */
@PluginInfo(
    name = "frobenius",
    summary =
        "The Frobenius norm of the adjacency matrices' difference, over n; needs no embedding.")
public record Frobenius(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  /** The defaults. */
  public Frobenius() {
    this(1);
  }

  /** Validates the parameters. */
  public Frobenius {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    FrobeniusDistances distances = new FrobeniusDistances(series.graphs());
    return Pairwise.of(
        series.timeline(),
        power,
        context,
        (s, t) -> Math.sqrt(distances.squared(s, t)) / series.vertices());
  }
}
