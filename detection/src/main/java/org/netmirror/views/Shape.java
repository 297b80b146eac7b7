package org.netmirror.views;

import java.util.ArrayList;
import java.util.List;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The distance between a few numbers that need no names of vertices: the clustering, the spread of
 * the degrees, their correlation along edges, the share of edges that are returned, the share that
 * are negative, and how evenly the weight is spread. Each is replaced by its rank over time, less
 * what the volume explains, and divided by its mean step. Of more than 4,000 vertices it takes the
 * busiest.
 */
@PluginInfo(
    name = "shape",
    summary =
        "View of structure without names: clustering, hubs, reciprocity and the spread of the"
            + " weights.")
public record Shape() implements View {
  /**
   * Added to the counts behind a ratio, so that those of a graph with a handful of edges stay near
   * 0.
   */
  private static final double FEW = 20;

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return seen ? Structure.largestChange(comparison) : List.of();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    List<Graph> graphs = Core.of(series, context);
    int m = graphs.size();
    List<double[]> numbers = context.map(m, t -> numbers(graphs.get(t)));
    double[] volumes = Vectors.of(m, t -> graphs.get(t).edges());
    List<double[]> scaled = new ArrayList<>();
    for (int k = 0; k < numbers.get(0).length; k++) {
      int column = k;
      double[] ranks =
          Features.ranksBesideVolume(Vectors.of(m, t -> numbers.get(t)[column]), volumes);
      double step = Vectors.mean(Vectors.of(m - 1, t -> Math.abs(ranks[t + 1] - ranks[t])));
      scaled.add(Vectors.scale(1 / Math.max(1, step), ranks));
    }
    return Features.ofColumns(series.timeline(), scaled);
  }

  private static double[] numbers(Graph graph) {
    int n = graph.vertices();
    Neighborhoods counts = Neighborhoods.of(graph);
    double[] degrees = counts.degrees();
    double ends = Vectors.sum(degrees);
    if (ends == 0) {
      return new double[6];
    }
    double returned = graph.edges() - ends / 2;
    int negative = 0;
    double roots = graph.weighted() ? 0 : graph.edges();
    for (int e = 0; graph.weighted() && e < graph.edges(); e++) {
      negative += graph.weightAt(e) < 0 ? 1 : 0;
      roots += Math.abs(Vectors.signedRoot(graph.weightAt(e)));
    }
    double squares = Vectors.dot(degrees, degrees);
    double atEnd = squares / ends;
    double variance =
        Vectors.sum(Vectors.of(n, i -> degrees[i] * (degrees[i] - atEnd) * (degrees[i] - atEnd)))
            / ends;
    return new double[] {
      // Both are 0 or so in a random graph of any density.
      (counts.closed() - (squares - ends) * (atEnd - 1) * (atEnd - 1) / ends)
          / (squares - ends + FEW),
      StrictMath.log((squares - ends + FEW) / (ends * ends / n + FEW)),
      (counts.products() / ends - atEnd * atEnd) / (variance + FEW / ends),
      graph.directed() ? 2.0 * returned / graph.edges() - graph.edges() / (n * (n - 1.0)) : 0,
      (double) negative / graph.edges(),
      roots / Math.sqrt(graph.totalWeight() * graph.edges())
    };
  }
}
