package org.netmirror.analysis;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Embedding;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Statistic;

/**
 * Plain summaries of the snapshots, which a report shows beside the mirror. Costly ones are sampled
 * or left out.
 */
final class GraphSummaries {
  private static final double EXACT_PATHS_UP_TO = 2e9;
  private static final long EDGES_UP_TO = 10_000_000;
  private static final int SOURCES = 64;

  private final Catalog catalog;
  private final Workers workers;

  @Inject
  GraphSummaries(Catalog catalog, Workers workers) {
    this.catalog = catalog;
    this.workers = workers;
  }

  /** Returns them as a JSON tree. */
  Map<String, Object> of(NetworkSeries series) {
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
                Math.sqrt(new FrobeniusDistances(series.graphs().subList(t, t + 2)).squared(0, 1))),
        "density",
        curve("density", series),
        "pathLength",
        large ? null : curve(exact ? "path-length" : "path-length:sources=" + SOURCES, series),
        "reciprocity",
        large || !series.directed() ? null : curve("reciprocity", series),
        "notes",
        notes);
  }

  /**
   * An embedding of a given dimension computes no further singular values. Where it is cheap, this
   * does, to show what was cut off.
   */
  Optional<double[]> fullScree(NetworkSeries series, Result result) {
    boolean cheap =
        series.graphs().stream().mapToLong(graph -> graph.edges() + 10L * graph.vertices()).sum()
            <= EDGES_UP_TO / 2;
    for (Plugin plugin : result.plugins()) {
      if (cheap
          && plugin instanceof Embedding
          && Specs.tree(plugin).get("dimension") instanceof Integer given
          && given < 10) {
        Embedding full = (Embedding) catalog.withParameter(plugin, "dimension", "auto");
        return Optional.of(
            full.embed(series, Pipeline.context("scree", new Seed(1), workers)).scree());
      }
    }
    return Optional.empty();
  }

  private List<Double> curve(String spec, NetworkSeries series) {
    Statistic statistic = (Statistic) catalog.create(Kind.STATISTIC, spec);
    return workers.map(
        spec, series.snapshots(), t -> statistic.measure(series.graph(t), new Seed(t).random()));
  }
}
