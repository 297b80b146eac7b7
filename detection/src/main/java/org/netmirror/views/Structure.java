package org.netmirror.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Comparison;
import org.netmirror.data.Graph;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;

/** Shares that describe a graph without naming its vertices. */
final class Structure {
  /** The shares of fewer edges swing from end to end by chance. */
  private static final int FEWEST_EDGES = 10;

  private Structure() {}

  /** Returns the share that moved most, if the snapshots are large enough to have one. */
  static List<Observation> largestChange(Comparison comparison) {
    Map<String, ToDoubleFunction<Graph>> shares = new LinkedHashMap<>();
    shares.put(
        "the share of edge ends at the busiest tenth of the active vertices", Structure::hubs);
    if (comparison.series().vertices() <= Core.MOST_VERTICES) {
      shares.put("the chance that two partners of a vertex are joined", Structure::clustering);
    }
    shares.put(
        "the share of edges that are returned",
        graph -> share(graph, (i, j) -> graph.weight(j, i) != 0));
    shares.put(
        "the share of negative edges", graph -> share(graph, (i, j) -> graph.weight(i, j) < 0));
    return !enoughEdges(comparison)
        ? List.of()
        : shares.entrySet().stream()
            .map(
                each ->
                    comparison.share(
                        each.getKey(),
                        t -> each.getValue().applyAsDouble(comparison.series().graph(t))))
            .max(
                Comparator.comparingDouble(
                    each ->
                        Math.abs(
                            Math.asin(Math.sqrt(each.after()))
                                - Math.asin(Math.sqrt(each.before())))))
            .stream()
            .toList();
  }

  /** Tells whether every snapshot that is compared is large enough to have shares. */
  static boolean enoughEdges(Comparison comparison) {
    return Stream.concat(comparison.before().stream(), comparison.after().stream())
        .allMatch(t -> comparison.series().graph(t).edges() >= FEWEST_EDGES);
  }

  /** Returns the share of a graph's edges that pass a test. */
  static double share(Graph graph, BiPredicate<Integer, Integer> test) {
    int[] count = {0};
    graph.forEachEdge((i, j, weight) -> count[0] += test.test(i, j) ? 1 : 0);
    return count[0] / Math.max(1.0, graph.edges());
  }

  private static double hubs(Graph graph) {
    int[] degrees =
        IntStream.of(Features.edgesAt(List.of(graph)))
            .filter(degree -> degree > 0)
            .sorted()
            .toArray();
    return Arrays.stream(degrees, degrees.length * 9 / 10, degrees.length).sum()
        / (2.0 * graph.edges());
  }

  private static double clustering(Graph graph) {
    Neighborhoods counts = Neighborhoods.of(graph);
    double[] degrees = counts.degrees();
    return counts.closed() / Math.max(1, Vectors.dot(degrees, degrees) - Vectors.sum(degrees));
  }
}
