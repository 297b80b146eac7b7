package org.netmirror.views;

import java.util.List;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The distance between the roots of the vertices' shares of all degrees: Hellinger's. A directed
 * graph has a share for sending and one for receiving, and negative weights have shares of their
 * own. Costs O(m²n).
 */
@PluginInfo(
    name = "vertices",
    summary = "View of who is active: the distance between the vertices' shares of the degrees.")
public record Vertices() implements View {
  @Override
  public List<VertexStep> vertexSteps(NetworkSeries series, Context context) {
    return ActivitySteps.of(series, context);
  }

  /** Whoever accounts for much of a change is worth naming, whichever view shows it. */
  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return comparison.kind() == Finding.Kind.KINK ? List.of() : Involved.byActivity(comparison);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    int n = series.vertices();
    int receiving = series.directed() ? n : 0;
    int negative = series.graphs().stream().allMatch(Graph::nonNegative) ? 0 : n + receiving;
    return Features.ofDirections(
        series.timeline(),
        context.map(
            series.snapshots(),
            t -> {
              double[] degrees = degrees(series.graph(t), receiving, negative);
              double sum = Math.max(Vectors.sum(degrees), Double.MIN_NORMAL);
              float[] roots = new float[degrees.length];
              for (int k = 0; k < roots.length; k++) {
                roots[k] = (float) Math.sqrt(degrees[k] / sum);
              }
              return roots;
            }),
        context);
  }

  /** Takes how far the degrees of receiving, and those of negative edges, stand from the others. */
  private static double[] degrees(Graph graph, int receiving, int negative) {
    int n = graph.vertices();
    double[] degrees = new double[n + receiving + negative];
    if (!graph.weighted()) {
      for (int i = 0; i < n; i++) {
        degrees[i] = graph.firstEdge(i + 1) - graph.firstEdge(i);
      }
      for (int e = 0; e < graph.edges(); e++) {
        degrees[receiving + graph.targetAt(e)]++;
      }
      return degrees;
    }
    for (int i = 0; i < n; i++) {
      for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
        int sign = graph.weightAt(e) < 0 ? negative : 0;
        degrees[sign + i] += Math.abs(graph.weightAt(e));
        degrees[sign + receiving + graph.targetAt(e)] += Math.abs(graph.weightAt(e));
      }
    }
    return degrees;
  }
}
