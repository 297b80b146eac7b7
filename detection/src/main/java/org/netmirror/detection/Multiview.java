package org.netmirror.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.views.Edges;
import org.netmirror.views.Groups;
import org.netmirror.views.Shape;
import org.netmirror.views.Spectrum;
import org.netmirror.views.Turnover;
import org.netmirror.views.Vertices;
import org.netmirror.views.Volume;

/**
 * The method of {@code netmirror detect}: scans several views of a series for jumps and odd
 * snapshots, and its volume for kinks too, beside steady drift, a cycle, and noise that lasts.
 *
 * <p>A view is any dissimilarity on the graphs. Beside measuring those, it costs O(m × w²) for
 * windows of w = 240 snapshots. The manual gives the formulas.
 */
@PluginInfo(
    name = "multiview",
    summary =
        "Every significant jump, kink and odd snapshot, through several views of the graphs; the"
            + " method of 'netmirror detect'.")
public record Multiview(
    @Parameter("the dissimilarities to look through; each must work on the graphs themselves")
        List<Dissimilarity<NetworkSeries>> views,
    @Parameter(Surveyor.LEVEL) double level,
    @Parameter(Surveyor.PERIOD) @Nullable Integer period,
    @Parameter(Surveyor.REGIMES) @Nullable Integer regimes,
    @Parameter(
            "divide the series into regimes also where no change is significant, which studies have"
                + " no use for")
        boolean describe)
    implements Localizer<NetworkSeries> {
  private static final Volume EDGE_COUNT = new Volume(null, false);

  /** The defaults. */
  public Multiview() {
    this(
        List.of(
            new Volume(), new Vertices(), new Groups(), new Shape(), new Edges(), new Turnover()),
        0.05,
        null,
        null,
        false);
  }

  /** Validates the parameters. */
  public Multiview {
    views = List.copyOf(views);
    new Checks().that(!views.isEmpty(), "views must name at least one").verify();
    Surveyor.check(level, period, regimes);
  }

  @Override
  public boolean choosesCount() {
    return true;
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    return Localization.surveyed(
        new Surveyor(new Graphs(series, viewsOf(series)), level, context)
            .survey(period, regimes, describe));
  }

  /** A few heavy weights can drown a change in the number of edges, so that gets a view too. */
  private List<Dissimilarity<NetworkSeries>> viewsOf(NetworkSeries series) {
    List<Dissimilarity<NetworkSeries>> all = new ArrayList<>(views);
    if (series.weighted() && views.contains(new Volume()) && !views.contains(EDGE_COUNT)) {
      all.add(EDGE_COUNT);
    }
    return all;
  }

  private record Graphs(NetworkSeries series, List<Dissimilarity<NetworkSeries>> plugins)
      implements Surveyor.Source {
    @Override
    public Timeline timeline() {
      return series.timeline();
    }

    @Override
    public int viewCount() {
      return plugins.size();
    }

    @Override
    public List<View> views(int[] bounds, Context context) {
      NetworkSeries part = part(bounds, context);
      return plugins.stream()
          .map(
              plugin -> {
                View view = view(plugin, part, context);
                // Ranks among all snapshots crowd together where the volume takes off.
                return plugin instanceof Turnover
                    ? view.withParts(
                        (from, to) ->
                            plugin.measure(
                                part(Arrays.copyOfRange(bounds, from, to + 1), context), context))
                    : view;
              })
          .toList();
    }

    private static View view(
        Dissimilarity<NetworkSeries> plugin, NetworkSeries part, Context context) {
      PluginInfo info = plugin.getClass().getAnnotation(PluginInfo.class);
      String name = info == null ? plugin.toString() : info.name();
      boolean counts = plugin.equals(EDGE_COUNT);
      return View.of(
          counts ? "edge-count" : name,
          scalings(plugin).stream().map(each -> each.measure(part, context)).toList(),
          // Steady growth of the weights bends the number of edges, which saturates.
          plugin instanceof Volume && !counts,
          !(plugin instanceof Turnover));
    }

    /** Steady growth is a straight line on one of the volume's scales. */
    private static List<Dissimilarity<NetworkSeries>> scalings(
        Dissimilarity<NetworkSeries> plugin) {
      return plugin instanceof Volume volume && volume.power() == null
          ? List.of(
              new Volume(0.5, volume.weights()),
              new Volume(0.0, volume.weights()),
              new Volume(1.0, volume.weights()))
          : List.of(plugin);
    }

    /** Regimes go by how much snapshots differ, which the views of ranks do not say. */
    @Override
    public List<DissimilarityMatrix> describing(List<View> views, int[] bounds, Context context) {
      return IntStream.range(0, plugins.size())
          .filter(
              k ->
                  (views.get(k).events() && !plugins.get(k).equals(EDGE_COUNT))
                      || plugins.size() == 1)
          .mapToObj(
              k ->
                  plugins.get(k) instanceof Shape
                      ? new Spectrum().measure(part(bounds, context), context)
                      : views.get(k).distances())
          .toList();
    }

    private NetworkSeries part(int[] bounds, Context context) {
      return new NetworkSeries(
          Surveyor.timeline(timeline(), bounds),
          bounds[1] - bounds[0] == 1
              ? series.graphs().subList(bounds[0], bounds[bounds.length - 1])
              : context.map(
                  bounds.length - 1, k -> sum(series.graphs().subList(bounds[k], bounds[k + 1]))));
    }

    @Override
    public double volume(int index) {
      Graph graph = series.graph(index);
      return graph.nonNegative() ? graph.volume() : graph.edges();
    }

    private static Graph sum(List<Graph> graphs) {
      GraphBuilder sum = new GraphBuilder(graphs.get(0).vertices(), graphs.get(0).directed(), true);
      graphs.forEach(graph -> graph.forEachEdge(sum::add));
      return sum.build();
    }
  }
}
