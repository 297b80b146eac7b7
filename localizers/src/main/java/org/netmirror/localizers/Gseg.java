package org.netmirror.localizers;

import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Binary segmentation by the max-type edge count on the union of minimum spanning trees over the
 * snapshots of each segment. Its p-values come from permutations, and take the snapshots for
 * independent. A tree costs O(m²), and a permutation O(m).
 */
@PluginInfo(
    name = "gseg",
    summary =
        "A graph-based scan with permutation tests, on any dissimilarity; O(m²) a segment, up to"
            + " 5,000 snapshots.",
    citation = "After Chen and Zhang (2015), and Chu and Chen (2019)")
public record Gseg(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter(Permutations.LEVEL) double level,
    @Parameter(Permutations.COUNT) int permutations,
    @Parameter("how many spanning trees are joined; at most one for every four snapshots")
        int trees)
    implements Localizer<DissimilarityMatrix> {
  /** The defaults. */
  public Gseg() {
    this(null, 0.05, 199, 5);
  }

  /** Validates the parameters. */
  public Gseg {
    Permutations.check(changes, level, permutations);
    new Checks().atLeast("trees", trees, 1).verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    DistanceTable.requireSize("gseg", distances.size());
    return Similarities.segment(
        distances.size(),
        (from, to) -> similarities(distances, from, to, context.random(0)),
        Gseg::statistic,
        changes,
        level,
        permutations,
        context);
  }

  /** Returns the larger of Z((m - t - 1)R₁ + (t - 1)R₂) and |Z(R₁ - R₂)|. */
  static double statistic(Similarities table, int t, double first, double second) {
    return Math.max(
        table.score(t, table.size() - t - 1, first, t - 1, second),
        Math.abs(table.score(t, 1, first, -1, second)));
  }

  Optional<Similarities> similarities(
      DissimilarityMatrix distances, int from, int to, RandomGenerator random) {
    double[][] unused = DistanceTable.of(distances, from, to, d -> d);
    int m = unused.length;
    if (Vectors.sum(unused[0]) == 0) {
      return Optional.empty();
    }
    // Ties that went by the order of time would join neighbours in time, and pose as changes.
    int[] order = Permutations.shuffled(0, m, random);
    GraphBuilder builder = new GraphBuilder(m, false, false);
    for (int k = 0; k < Math.min(trees, m / Similarities.FEWEST); k++) {
      takeForest(unused, order, builder);
    }
    Graph union = builder.build();
    double entries = union.volume();
    return Optional.of(
        new Similarities(
            union.degrees(),
            entries * (1 - entries / m / (m - 1)),
            toEarlier(union, IntStream.range(0, m).toArray()),
            each -> toEarlier(union, each)));
  }

  /** Moves a minimum spanning forest from the table to the graph, by Prim's algorithm. */
  private static void takeForest(double[][] unused, int[] order, GraphBuilder graph) {
    int m = order.length;
    double[] reach = Vectors.of(m, t -> Double.POSITIVE_INFINITY);
    int[] parents = new int[m];
    boolean[] joined = new boolean[m];
    for (int newest = order[0]; newest >= 0; ) {
      joined[newest] = true;
      if (Double.isFinite(reach[newest])) {
        graph.add(newest, parents[newest]);
        unused[newest][parents[newest]] = Double.POSITIVE_INFINITY;
        unused[parents[newest]][newest] = Double.POSITIVE_INFINITY;
      }
      int nearest = -1;
      for (int t : order) {
        if (!joined[t]) {
          if (unused[newest][t] < reach[t]) {
            reach[t] = unused[newest][t];
            parents[t] = newest;
          }
          nearest = nearest < 0 || reach[t] < reach[nearest] ? t : nearest;
        }
      }
      newest = nearest;
    }
  }

  private static double[] toEarlier(Graph union, int[] order) {
    int[] places = new int[order.length];
    IntStream.range(0, order.length).forEach(t -> places[order[t]] = t);
    double[] sums = new double[order.length];
    union.forEachEdge((s, t, weight) -> sums[Math.max(places[s], places[t])]++);
    return sums;
  }
}
