package org.netmirror.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.netmirror.data.Comparison;
import org.netmirror.data.Graph;
import org.netmirror.data.Observation;
import org.netmirror.plugin.SeededContext;

/** Shares that describe a graph without naming its vertices. */
final class Structure {
  private Structure() {}

  /** Returns the share that moved most. */
  static Observation largestChange(Comparison comparison) {
    Map<String, ToDoubleFunction<Graph>> shares = new LinkedHashMap<>();
    shares.put("the share of edges at the busiest tenth of the vertices", Structure::hubs);
    shares.put("the chance that two partners of a vertex are joined", Structure::clustering);
    shares.put(
        "the share of edges that are returned",
        graph -> share(graph, (i, j) -> graph.weight(j, i) != 0));
    shares.put(
        "the share of negative edges", graph -> share(graph, (i, j) -> graph.weight(i, j) < 0));
    return shares.entrySet().stream()
        .map(
            each ->
                comparison.share(
                    each.getKey(),
                    t -> each.getValue().applyAsDouble(comparison.series().graph(t))))
        .max(
            Comparator.comparingDouble(
                each ->
                    Math.abs(
                        Math.asin(Math.sqrt(each.after())) - Math.asin(Math.sqrt(each.before())))))
        .orElseThrow();
  }

  /** Returns the share of a graph's edges that pass a test. */
  static double share(Graph graph, BiPredicate<Integer, Integer> test) {
    int[] count = {0};
    graph.forEachEdge((i, j, weight) -> count[0] += test.test(i, j) ? 1 : 0);
    return count[0] / Math.max(1.0, graph.edges());
  }

  private static double hubs(Graph graph) {
    double[] degrees = new double[graph.vertices()];
    graph.forEachEdge(
        (i, j, weight) -> {
          degrees[i]++;
          degrees[j]++;
        });
    Arrays.sort(degrees);
    return Arrays.stream(degrees, degrees.length * 9 / 10, degrees.length).sum()
        / Math.max(1, 2.0 * graph.edges());
  }

  /** Tries one pair of partners for each edge. */
  private static double clustering(Graph graph) {
    RandomGenerator random = new SeededContext(0).random(0);
    double closed = 0;
    double pairs = 0;
    for (int i = 0; i < graph.vertices(); i++) {
      int first = graph.firstEdge(i);
      int degree = graph.firstEdge(i + 1) - first;
      for (int k = 0; k < degree && degree > 1; k++) {
        closed +=
            graph.weight(
                        graph.targetAt(first + k),
                        graph.targetAt(first + (k + 1 + random.nextInt(degree - 1)) % degree))
                    != 0
                ? degree - 1
                : 0;
        pairs += degree - 1;
      }
    }
    return closed / Math.max(1, pairs);
  }
}
