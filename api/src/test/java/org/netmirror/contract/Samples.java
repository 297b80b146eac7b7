package org.netmirror.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Progress;
import org.netmirror.data.Stage;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.internal.plugins.Discovery;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginSource;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.SeededContext;
import org.netmirror.plugin.Trial;

/** Input for plugins under test, made without any plugin. */
public final class Samples {
  private Samples() {}

  /** Returns a context with a fixed seed and the given number of threads. */
  public static Context context(int threads) {
    return new SeededContext(1, threads, "test", Progress.NONE);
  }

  /** Returns a single-threaded context with a fixed seed. */
  public static Context context() {
    return context(1);
  }

  /** Draws a graph by one coin for each pair. */
  public static Graph graph(
      int n, boolean directed, Matrix.Entries probability, RandomGenerator random) {
    GraphBuilder graph = new GraphBuilder(n, directed, false);
    for (int i = 0; i < n; i++) {
      for (int j = directed ? 0 : i + 1; j < n; j++) {
        if (random.nextDouble() < probability.at(i, j)) {
          graph.add(i, j);
        }
      }
    }
    return graph.build();
  }

  /** Returns graphs as a series at the times 1, 2, and so on. */
  public static NetworkSeries series(Graph... graphs) {
    return new NetworkSeries(Timeline.steps(graphs.length), List.of(graphs));
  }

  /** Returns m independent graphs with edge probability 0.3. */
  public static NetworkSeries noise(int n, int m, boolean directed, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return series(
        Stream.generate(() -> graph(n, directed, (i, j) -> 0.3, random))
            .limit(m)
            .toArray(Graph[]::new));
  }

  /** Returns a graph with vertex i renamed to {@code order[i]}. */
  public static Graph relabel(Graph graph, int[] order) {
    GraphBuilder moved = new GraphBuilder(graph.vertices(), graph.directed(), graph.weighted());
    graph.forEachEdge((i, j, weight) -> moved.add(order[i], order[j], weight));
    return moved.build();
  }

  /** Returns a random order of 0..n-1. */
  public static int[] permutation(int n, long seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Returns 300 vertices that follow a mean path, with slight noise, as both positions and graphs.
   */
  public static EmbeddedSeries following(Timeline timeline, IntToDoubleFunction mean, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Matrix> positions =
        IntStream.range(0, timeline.size())
            .mapToObj(
                t ->
                    Matrix.of(
                        300,
                        1,
                        (i, k) -> mean.applyAsDouble(t) + 0.01 * (random.nextDouble() - 0.5)))
            .toList();
    List<Graph> graphs =
        positions.stream()
            .map(x -> graph(300, false, (i, j) -> x.get(i, 0) * x.get(j, 0), random))
            .toList();
    return new EmbeddedSeries(new NetworkSeries(timeline, graphs), positions);
  }

  /** Returns one snapshot, ten times over. */
  public static EmbeddedSeries constant() {
    EmbeddedSeries one = following(Timeline.steps(3), t -> 0.5, 1);
    return new EmbeddedSeries(
        new NetworkSeries(Timeline.steps(10), Collections.nCopies(10, one.series().graph(0))),
        Collections.nCopies(10, one.positions().get(0)));
  }

  /** Returns the stage that a plugin takes, derived from one-dimensional positions. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // The plugin's type argument chooses the stage.
  static <I extends Stage> I inputOf(Plugin plugin, EmbeddedSeries embedded) {
    List<double[]> x = embedded.positions().stream().map(positions -> positions.column(0)).toList();
    Curve curve = new Curve(embedded.timeline(), Vectors.of(x.size(), t -> Vectors.mean(x.get(t))));
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            embedded.timeline(),
            (s, t) ->
                Math.sqrt(
                    Vectors.mean(
                        Vectors.of(x.get(s).length, i -> Math.pow(x.get(s)[i] - x.get(t)[i], 2)))));
    return (I)
        Stream.of(
                embedded.series(),
                embedded,
                distances,
                new Mirror(Matrix.ofColumns(curve.values()), curve),
                curve)
            .filter(PluginType.of(plugin).input()::isInstance)
            .findFirst()
            .orElseThrow();
  }

  /** Returns all rows of a dissimilarity matrix. */
  public static double[][] rows(DissimilarityMatrix distances) {
    return IntStream.range(0, distances.size())
        .mapToObj(s -> Vectors.of(distances.size(), t -> distances.get(s, t)))
        .toArray(double[][]::new);
  }

  /** Returns the Euclidean distances between the rows of a matrix. */
  public static DissimilarityMatrix distances(Matrix points) {
    return DissimilarityMatrix.of(
        Timeline.steps(points.rows()),
        (s, t) ->
            Vectors.norm(Vectors.of(points.columns(), k -> points.get(s, k) - points.get(t, k))));
  }

  /** Returns the rows of a matrix given by its entries, as other libraries take them. */
  public static double[][] table(int rows, int columns, Matrix.Entries entries) {
    return IntStream.range(0, rows)
        .mapToObj(i -> Vectors.of(columns, j -> entries.at(i, j)))
        .toArray(double[][]::new);
  }

  /** Returns a registered plugin from its text, such as {@code random-walk:vertices=50}. */
  public static <P extends Plugin> P plugin(Class<P> kind, String spec) {
    return kind.cast(
        registered()
            .create(
                Arrays.stream(Kind.values())
                    .filter(each -> each.type().isAssignableFrom(kind))
                    .findFirst()
                    .orElseThrow(),
                spec));
  }

  /** Returns a plugin with one parameter replaced. */
  public static Plugin with(Plugin plugin, String parameter, Object value) {
    return registered().withParameter(plugin, parameter, value);
  }

  /** Returns what a metric sees of a method that only localizes. */
  public static Trial trial(int snapshots, Truth truth, Localization found) {
    return new Localized(snapshots, truth, found, 1, Optional.empty(), OptionalDouble.empty());
  }

  private record Localized(
      int snapshots,
      Truth truth,
      Localization found,
      int margin,
      Optional<Model> model,
      OptionalDouble pValue)
      implements Trial {
    @Override
    public Optional<List<Changepoint>> changepoints() {
      return Optional.of(found.changepoints());
    }

    @Override
    public List<Integer> events() {
      return found.events();
    }

    @Override
    public <T> Optional<T> stage(Class<T> type) {
      return Optional.of(found).filter(type::isInstance).map(type::cast);
    }
  }

  static PluginSource registered() {
    List<PluginType> types = Discovery.find(Discovery.loader());
    return (kind, name) ->
        types.stream()
            .filter(type -> type.kind() == kind && type.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new AssertionError(name + " is not listed in " + Discovery.SERVICES))
            .defaults();
  }
}
