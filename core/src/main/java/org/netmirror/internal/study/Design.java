package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.plugin.Sampler;

/** A study with every name and value checked. */
record Design(
    String name,
    long seed,
    int replicates,
    Sampler sampler,
    List<String> gridKeys,
    List<Cell> cells) {
  /** Returns a hash of all that the results depend on, which the number of replicates is not. */
  String fingerprint() {
    List<Object> parts = new ArrayList<>(List.of(name, seed, Specs.text(sampler), gridKeys));
    for (Cell cell : cells) {
      parts.add(List.of(cell.labels(), Specs.text(cell.model())));
      cell.methods()
          .forEach(
              (label, method) ->
                  parts.add(
                      List.of(label, method.steps().values().stream().map(Specs::text).toList())));
    }
    return Hashing.sha256().hashString(Json.compact(parts), StandardCharsets.UTF_8).toString();
  }

  /** Returns the study as resolved, as a JSON tree. */
  Map<String, Object> tree(int replicatesRun) {
    return Json.object(
        "name",
        name,
        "seed",
        seed,
        "replicates",
        replicatesRun,
        "sampler",
        Specs.tree(sampler),
        "grid",
        gridKeys,
        "cells",
        cells.stream()
            .map(
                cell ->
                    Json.object(
                        "grid", cell.labels(),
                        "model", Specs.tree(cell.model()),
                        "changepoints",
                            cell.model().changepoints().stream().map(index -> index + 1).toList(),
                        "methods", Maps.transformValues(cell.methods(), Method::tree)))
            .toList());
  }
}
