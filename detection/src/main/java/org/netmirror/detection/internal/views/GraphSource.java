package org.netmirror.detection.internal.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/** Graphs, seen through some views. A block is the sum of its graphs. */
public final class GraphSource implements Source {
  private final NetworkSeries series;
  private final Map<String, View> views = new LinkedHashMap<>();
  private final View descriptive;

  /** Views go by the names of their plugins; those of one plugin are numbered. */
  public GraphSource(
      NetworkSeries series, List<Dissimilarity<NetworkSeries>> plugins, View descriptive) {
    this.series = series;
    this.descriptive = descriptive;
    for (Dissimilarity<NetworkSeries> plugin : plugins.stream().distinct().toList()) {
      PluginInfo info = plugin.getClass().getAnnotation(PluginInfo.class);
      String name = info == null ? plugin.toString() : info.name();
      View view = plugin instanceof View own ? own : plugin::measure;
      for (int k = 1; views.putIfAbsent(k == 1 ? name : name + "-" + k, view) != null; ) {
        k++;
      }
    }
  }

  public Map<String, View> views() {
    return views;
  }

  @Override
  public Timeline timeline() {
    return series.timeline();
  }

  @Override
  public List<Trace> traces(Blocks blocks, Context context) {
    NetworkSeries part = part(blocks, context);
    return views.entrySet().stream()
        .flatMap(
            each ->
                Trace.of(
                    each.getKey(), each.getValue().shapes(), each.getValue().scales(part, context))
                    .stream())
        .toList();
  }

  @Override
  public List<DissimilarityMatrix> descriptive(Blocks blocks, Context context) {
    return List.of(descriptive.measure(part(blocks, context), context));
  }

  @Override
  public double volume(int index) {
    return series.graph(index).totalWeight();
  }

  private NetworkSeries part(Blocks blocks, Context context) {
    return new NetworkSeries(
        blocks.timeline(timeline()),
        context.map(
            blocks.count(),
            k -> sum(series.graphs().subList(blocks.first(k), blocks.first(k + 1)))));
  }

  private static Graph sum(List<Graph> graphs) {
    if (graphs.size() == 1) {
      return graphs.get(0);
    }
    GraphBuilder sum = new GraphBuilder(graphs.get(0).vertices(), graphs.get(0).directed(), true);
    graphs.forEach(graph -> graph.forEachEdge(sum::add));
    return sum.build();
  }
}
