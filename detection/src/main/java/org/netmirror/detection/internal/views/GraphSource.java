package org.netmirror.detection.internal.views;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.SeededContext;
import org.netmirror.plugin.View;

/** Graphs, seen through some views. A run of them is their sum. */
public record GraphSource(NetworkSeries series, Map<String, View> views, View describing)
    implements Source {
  /** Graphs with fewer edges may be the same by chance. */
  private static final int FEWEST_EDGES_OF_A_COPY = 10;

  /** Views go by the names of their plugins; further ones of a plugin are numbered. */
  public static Map<String, View> named(List<Dissimilarity<NetworkSeries>> plugins) {
    Map<String, View> views = new LinkedHashMap<>();
    for (Dissimilarity<NetworkSeries> plugin : plugins.stream().distinct().toList()) {
      PluginInfo info = plugin.getClass().getAnnotation(PluginInfo.class);
      String name = info == null ? plugin.toString() : info.name();
      View view = plugin instanceof View own ? own : plugin::measure;
      for (int k = 1; views.putIfAbsent(k == 1 ? name : name + "-" + k, view) != null; ) {
        k++;
      }
    }
    return views;
  }

  @Override
  public Timeline timeline() {
    return series.timeline();
  }

  @Override
  public List<Trace> traces(Blocks blocks, Context context) {
    NetworkSeries part = part(blocks.runs(), context);
    List<Trace> traces = new ArrayList<>();
    views.forEach(
        (name, view) ->
            Trace.of(
                    name,
                    view.shapes(),
                    view.scales(part, context),
                    view.leastNoise(),
                    view.vertexSteps(part, context))
                .ifPresent(traces::add));
    return traces;
  }

  @Override
  public DissimilarityMatrix distances(String view, List<Span> runs, Context context) {
    return requireNonNull(views.get(view)).measure(part(runs, context), context);
  }

  @Override
  public List<DissimilarityMatrix> descriptive(Blocks blocks, Context context) {
    return List.of(describing.measure(part(blocks.runs(), context), context));
  }

  @Override
  public double volume(int index) {
    return series.graph(index).totalWeight();
  }

  @Override
  public boolean partial(int index) {
    return series.partial().contains(index);
  }

  @Override
  public boolean copy(int index) {
    return index > 0
        && series.graph(index).edges() >= FEWEST_EDGES_OF_A_COPY
        && series.graph(index).equals(series.graph(index - 1));
  }

  @Override
  public Source select(int[] indices) {
    return new GraphSource(
        part(IntStream.of(indices).mapToObj(t -> new Span(t, t)).toList(), new SeededContext(0)),
        views,
        describing);
  }

  private NetworkSeries part(List<Span> runs, Context context) {
    boolean single = runs.stream().allMatch(run -> run.from() == run.to());
    return new NetworkSeries(
        Blocks.timeline(timeline(), runs),
        single
            ? runs.stream().map(run -> series.graph(run.from())).toList()
            : context.map(
                runs.size(),
                k -> sum(series.graphs().subList(runs.get(k).from(), runs.get(k).to() + 1))));
  }

  private static Graph sum(List<Graph> graphs) {

    GraphBuilder sum = new GraphBuilder(graphs.get(0).vertices(), graphs.get(0).directed(), true);
    graphs.forEach(graph -> graph.forEachEdge(sum::add));
    return sum.build();
  }
}
