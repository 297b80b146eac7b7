package org.netmirror.statistics;

import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

/** The share of edges whose reverse is an edge too. */
@PluginInfo(
    name = "reciprocity",
    summary =
        "The share of edges whose reverse is an edge too; 0 without edges, else 1 if undirected.")
public record Reciprocity() implements Statistic {
  @Override
  public double measure(Graph graph, RandomGenerator random) {
    int[] mutual = {0};
    graph.forEachEdge((i, j, weight) -> mutual[0] += graph.weight(j, i) != 0 ? 1 : 0);
    return mutual[0] / (double) Math.max(1, graph.edges());
  }
}
