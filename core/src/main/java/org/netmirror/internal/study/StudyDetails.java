package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Vectors;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.text.Provenance;
import org.netmirror.numerics.ClassicalScaling;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;

/**
 * What a study's report shows beyond its tables. Unlike them it holds timings, so it differs
 * between runs.
 */
final class StudyDetails {
  private static final int MIRRORS = 4;
  private static final int NULL_VALUES = 5000;
  private static final int LONGEST_MIRROR = 2000;

  private StudyDetails() {}

  static Map<String, Object> tree(Plan plan, Tables tables, List<Tally> tallies, Catalog catalog) {
    Map<Plan.Slot, Object> nulls = new LinkedHashMap<>();
    List<Object> timings = new ArrayList<>();
    for (Tally tally : tallies) {
      timings.add(
          Json.object(
              "grid", tally.labels(), "method", tally.method(), "seconds", tally.seconds()));
      Plan.Slot slot = tally.entry().simulatedNull().orElse(null);
      if (slot != null && !nulls.containsKey(slot)) {
        String model = plan.source(slot).origin().text();
        double[] values = Arrays.stream(tables.simulatedNull(slot)).limit(NULL_VALUES).toArray();
        nulls.put(
            slot, Json.object("method", tally.method(), "model", model, "statistics", values));
      }
    }
    Set<Origin> seen = new HashSet<>();
    List<Map<String, Object>> mirrors = new ArrayList<>();
    for (List<Plan.Entry> cell : plan.entries()) {
      if (mirrors.size() < MIRRORS && seen.add(cell.get(0).origin())) {
        mirror(plan, cell, catalog).ifPresent(mirrors::add);
      }
    }
    return Json.object(
        "formatVersion",
        Provenance.FORMAT_VERSION,
        "warnings",
        Remarks.warnings(plan.design(), tallies, null),
        "notes",
        Remarks.notes(tallies),
        "timings",
        timings,
        "nulls",
        nulls.values(),
        "mirrors",
        mirrors,
        "monitors",
        MonitorPairs.tree(plan),
        "rates",
        plan.design().rates().stream().map(StatedRate::tree).toList());
  }

  /**
   * Returns the exact mirror of a cell's model beside that of its first replicate, under the
   * embedding of one of its methods.
   */
  private static Optional<Map<String, Object>> mirror(
      Plan plan, List<Plan.Entry> cell, Catalog catalog) {
    Plan.Entry first = cell.get(0);
    Plugin embedding =
        cell.stream()
            .map(Plan.Entry::method)
            .filter(method -> method.has(Kind.EMBEDDING))
            .map(method -> method.get(Kind.EMBEDDING))
            .findFirst()
            .orElseGet(() -> catalog.defaultOf(Kind.EMBEDDING));
    Method method = Method.resolve(Map.of(Kind.EMBEDDING, embedding), catalog);
    try {
      Optional<DissimilarityMatrix> exact =
          first.origin().model().flatMap(Model::exactDissimilarities);
      if (exact.isEmpty() || exact.get().size() > LONGEST_MIRROR) {
        return Optional.empty();
      }
      Pipeline pipeline = plan.source(first.observed()).pipeline(0);
      DissimilarityMatrix estimate =
          pipeline.result(method, Kind.DISSIMILARITY, DissimilarityMatrix.class).orElseThrow();
      return Optional.of(
          Json.object(
              "grid",
              first.cell().labels(),
              "embedding",
              Specs.text(embedding),
              "changepoints",
              first.origin().truth().changepoints().stream().map(index -> index + 1).toList(),
              "exact",
              coordinates(exact.get()),
              "estimate",
              coordinates(estimate)));
    } catch (RuntimeException e) {
      return Optional.of(Json.object("grid", first.cell().labels(), "failure", Outcome.message(e)));
    }
  }

  private static List<double[]> coordinates(DissimilarityMatrix distances) {
    return List.of(Vectors.columns(new ClassicalScaling(distances, 3).coordinates(3)));
  }
}
