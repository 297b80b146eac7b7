package org.netmirror.statistics;

import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

/** The share of vertex pairs that are joined. */
@PluginInfo(
    name = "density",
    summary = "The share of vertex pairs that are joined; weights are ignored.")
public record Density() implements Statistic {
  @Override
  public double measure(Graph graph, RandomGenerator random) {
    return (graph.directed() ? 1.0 : 2.0)
        * graph.edges()
        / graph.vertices()
        / (graph.vertices() - 1);
  }
}
