package com.example.mirror;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/** Follows the largest degree, so that detect sees a hub start to grow. */
@PluginInfo(name = "busiest", summary = "View of the largest degree.")
public record Busiest() implements View {
  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    double[] values = series.graphs().stream().mapToDouble(Busiest::largest).toArray();
    return DissimilarityMatrix.of(series.timeline(), (s, t) -> Math.abs(values[s] - values[t]));
  }

  @Override
  public Set<Finding.Kind> shapes() {
    return EnumSet.allOf(Finding.Kind.class);
  }

  @Override
  public List<Observation> describe(Comparison sides, boolean seen) {
    return seen
        ? List.of(sides.amount("the largest degree", t -> largest(sides.series().graph(t))))
        : List.of();
  }

  private static double largest(Graph graph) {
    return Arrays.stream(graph.strengths()).max().orElseThrow();
  }
}
