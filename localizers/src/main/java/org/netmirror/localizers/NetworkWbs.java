package org.netmirror.localizers;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Wild binary segmentation with the statistic of {@link NetworkCusum}, over the pairs of vertices.
 * Unlike the authors, it tries a split after every snapshot and not only after every second one,
 * which takes the place of their refinement. Costs O(m × all edges).
 */
@PluginInfo(
    name = "network-wbs",
    summary =
        "Wild binary segmentation of the adjacency matrices; O(m × all edges), up to 5,000"
            + " snapshots.",
    citation = "After Wang, Yu and Rinaldo (2021)")
public record NetworkWbs(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter(
            "the inner product that a change must exceed; auto: nρ log²(m)/20, for the 95% quantile"
                + " ρ of the pairs' mean squared weights, and twice that in a directed graph")
        @Nullable Double threshold,
    @Parameter(WildIntervals.INTERVALS) int intervals,
    @Parameter(WildIntervals.SHORTEST) int shortest)
    implements Localizer<NetworkSeries> {
  private static final double QUANTILE = 0.95;
  private static final double DIVISOR = 20;

  /** The defaults. */
  public NetworkWbs() {
    this(null, null, 120, 4);
  }

  /** Validates the parameters. */
  public NetworkWbs {
    new Checks()
        .atLeast("changes", changes, 0)
        .atLeast("threshold", threshold, 0)
        .between("intervals", intervals, 0, 100_000)
        .atLeast("shortest", shortest, 2)
        .verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    int m = series.snapshots();
    DistanceTable.requireSize("network-wbs", m);
    InterleavedCusums cusums = new InterleavedCusums(series, context);
    double entriesAPair = series.directed() ? 1 : 2;
    WildIntervals wild =
        new WildIntervals(
            m,
            intervals,
            shortest,
            (from, to, first, last) ->
                Vectors.of(
                    last - first + 1, k -> cusums.product(from, to, first + k) / entriesAPair),
            context);
    double limit =
        Math.max(
            cusums.roundOff(),
            changes != null ? 0 : threshold != null ? threshold : usualThreshold(series, context));
    return Split.answer(
        Split.strongestFirst(
            m,
            changes,
            (from, to) -> wild.best(from, to).filter(split -> split.strength() > limit)),
        changes,
        context);
  }

  /**
   * In a sparse or uneven network the authors' quantile is 0, or says little. So ρ is at least the
   * root mean square over the pairs, which the noise of the statistic follows.
   */
  private static double usualThreshold(NetworkSeries series, Context context) {
    int n = series.vertices();
    int m = series.snapshots();
    GraphBuilder sum = new GraphBuilder(n, series.directed(), true);
    series.graphs().forEach(graph -> graph.forEachEdge((i, j, w) -> sum.add(i, j, w * w / m)));
    Graph means = sum.build();
    double[] sorted =
        IntStream.range(0, means.edges()).mapToDouble(means::weightAt).sorted().toArray();
    double pairs = n * (n - 1.0) / (series.directed() ? 1 : 2);
    double above = Math.ceil((1 - QUANTILE) * pairs);
    double quantile = above > sorted.length ? 0 : sorted[sorted.length - (int) above];
    double rho = Math.max(quantile, Vectors.norm(sorted) / Math.sqrt(pairs));
    double chosen =
        (series.directed() ? 2 : 1) * n * rho * StrictMath.log(m) * StrictMath.log(m) / DIVISOR;
    context.chose("threshold", chosen);
    return chosen;
  }
}
