package org.netmirror.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.analysis.Result;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.catalog.Kind;
import org.netmirror.internal.catalog.Specs;
import org.netmirror.internal.catalog.Wiring;
import org.netmirror.internal.numerics.EdgeTable;
import org.netmirror.internal.pipeline.Seed;
import org.netmirror.internal.pipeline.StageContext;
import org.netmirror.internal.pipeline.Workers;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Numbers;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Statistic;

/**
 * Plain summaries of the snapshots, which a report shows beside the mirror. Costly ones are sampled
 * or left out.
 */
final class GraphSummaries {
  private static final double EXACT_PATHS_UP_TO = 2e9;
  private static final long EDGES_UP_TO = 10_000_000;
  private static final int SOURCES = 64;

  private GraphSummaries() {}

  /** Returns them as a JSON tree. */
  static Map<String, Object> of(NetworkSeries series, Workers workers) {
    long edges = series.graphs().stream().mapToLong(Graph::edges).sum();
    boolean exact = (double) edges * series.vertices() <= EXACT_PATHS_UP_TO;
    boolean large = edges > EDGES_UP_TO;
    List<String> notes = new ArrayList<>();
    if (large) {
      notes.add(
          "Path length and reciprocity are left out: with "
              + Numbers.count(edges, "edge")
              + " they would take longer than the analysis.");
    } else if (!exact) {
      notes.add("Path length is estimated from " + SOURCES + " random vertices of each snapshot.");
    }
    if (!series.directed()) {
      notes.add("Undirected graphs have no reciprocity to show.");
    }
    return Json.object(
        "controlChart",
        workers.map(
            "control chart",
            series.snapshots() - 1,
            t ->
                Math.sqrt(
                    new EdgeTable(series.graph(t))
                        .squaredDistance(new EdgeTable(series.graph(t + 1))))),
        "density",
        curve("density", series, workers),
        "pathLength",
        large
            ? null
            : curve(exact ? "path-length" : "path-length:sources=" + SOURCES, series, workers),
        "reciprocity",
        large || !series.directed() ? null : curve("reciprocity", series, workers),
        "notes",
        notes);
  }

  /**
   * An embedding of a given dimension computes no further singular values. Where it is cheap, this
   * does, to show what was cut off.
   */
  static Optional<double[]> fullScree(NetworkSeries series, Result result, Workers workers) {
    boolean cheap =
        series.graphs().stream().mapToLong(graph -> graph.edges() + 10L * graph.vertices()).sum()
            <= EDGES_UP_TO / 2;
    return result.plugins().stream()
        .filter(
            plugin ->
                cheap
                    && plugin instanceof Embedding
                    && Specs.tree(plugin).get("dimension") instanceof Integer given
                    && given < 10)
        .findFirst()
        .map(
            plugin ->
                ((Embedding) Wiring.get(Catalog.class).withParameter(plugin, "dimension", "auto"))
                    .embed(series, new StageContext("scree", new Seed(1), workers))
                    .scree());
  }

  private static List<Double> curve(String spec, NetworkSeries series, Workers workers) {
    Statistic statistic = (Statistic) Wiring.get(Catalog.class).create(Kind.STATISTIC, spec);
    return workers.map(
        spec, series.snapshots(), t -> statistic.measure(series.graph(t), new Seed(t).random()));
  }
}
