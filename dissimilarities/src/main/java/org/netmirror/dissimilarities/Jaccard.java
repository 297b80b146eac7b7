package org.netmirror.dissimilarities;

import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The share of two snapshots' edges that only one of them has. Costs O(m × all edges). */
@PluginInfo(
    name = "jaccard",
    summary = "1 less the shared edges over all edges, whatever they weigh; O(m × all edges).")
public record Jaccard(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  /** The defaults. */
  public Jaccard() {
    this(1);
  }

  /** Validates the parameters. */
  public Jaccard {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    List<Graph> graphs = context.map(series.snapshots(), t -> unweighted(series.graph(t)));
    FrobeniusDistances distances = new FrobeniusDistances(graphs);
    return Pairwise.of(
        series.timeline(),
        power,
        context,
        (s, t) -> {
          double unshared = distances.squared(s, t);
          return unshared == 0
              ? 0
              : 2 * unshared / (graphs.get(s).volume() + graphs.get(t).volume() + unshared);
        });
  }

  private static Graph unweighted(Graph graph) {
    return Graph.ofRows(
        graph.directed(),
        IntStream.rangeClosed(0, graph.vertices()).map(graph::firstEdge).toArray(),
        IntStream.range(0, graph.edges()).map(graph::targetAt).toArray());
  }
}
