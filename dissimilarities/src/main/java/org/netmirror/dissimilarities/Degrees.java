package org.netmirror.dissimilarities;

import com.google.common.primitives.Doubles;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The Euclidean distance between the vectors of weighted degrees. Costs O(m²n). */
@PluginInfo(
    name = "degrees",
    summary =
        "The distance between the vertices' weighted degrees, sending and receiving apart; O(m²n).")
public record Degrees(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  /** The defaults. */
  public Degrees() {
    this(1);
  }

  /** Validates the parameters. */
  public Degrees {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return Pairwise.euclidean(
        series,
        (series.directed() ? 2.0 : 1.0) * series.vertices(),
        Degrees::degrees,
        power,
        context);
  }

  private static double[] degrees(Graph graph) {
    if (!graph.directed()) {
      return graph.degrees();
    }
    double[] received = new double[graph.vertices()];
    graph.forEachEdge((i, j, weight) -> received[j] += weight);
    return Doubles.concat(graph.degrees(), received);
  }
}
