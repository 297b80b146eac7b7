package org.netmirror.internal.study;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netmirror.data.Truth;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.text.Json;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Sampler;

/**
 * A study with every name and value checked.
 *
 * @param nullDivisor by how many times fewer replicates the cells without a change get
 * @param metrics those that the study names, in its order
 * @param warnings what in the file may not do what its author meant
 */
record Design(
    String name,
    long seed,
    int replicates,
    int nullDivisor,
    Sampler sampler,
    List<String> gridKeys,
    List<Cell> cells,
    List<Metric> metrics,
    List<Column> columns,
    List<StatedRate> rates,
    List<String> warnings) {

  /** Returns the real series that the study runs on; none if it simulates. */
  List<DataCell.Facts> data() {
    return cells.stream()
        .map(Cell::origin)
        .flatMap(
            origin -> origin instanceof DataCell data ? Stream.of(data.facts()) : Stream.empty())
        .distinct()
        .toList();
  }

  /** Returns the study with only some of its methods; with all, if none is named. */
  Design only(Collection<String> methods) {
    if (methods.isEmpty()) {
      return this;
    }
    List<Cell> narrowed = new ArrayList<>();
    for (Cell cell : cells) {
      Map<String, Method> kept = Maps.filterKeys(cell.methods(), methods::contains);
      narrowed.add(new Cell(cell.labels(), cell.origin(), kept));
    }
    return new Design(
        name,
        seed,
        replicates,
        nullDivisor,
        sampler,
        gridKeys,
        narrowed,
        metrics,
        columns,
        rates,
        warnings);
  }

  /** Returns the study as resolved, as a JSON tree. */
  Map<String, Object> tree(int replicatesRun) {
    Map<String, String> goals = new LinkedHashMap<>();
    columns.forEach(column -> goals.put(column.label(), Spelling.of(column.metric().goal())));
    return Json.object(
        "name",
        name,
        "seed",
        seed,
        "replicates",
        replicatesRun,
        "nullDivisor",
        nullDivisor == 1 ? null : nullDivisor,
        "sampler",
        Specs.tree(sampler),
        "grid",
        gridKeys,
        "metrics",
        metrics.stream().map(Specs::text).toList(),
        "goals",
        goals,
        "cells",
        cells.stream().map(Design::tree).toList());
  }

  private static Map<String, Object> tree(Cell cell) {
    Truth truth = cell.origin().truth();
    Map<String, Object> tree = Json.object("grid", cell.labels());
    tree.putAll(cell.origin().tree());
    tree.putAll(
        Json.object(
            "changepoints",
            truth.changepoints().stream().map(index -> index + 1).toList(),
            "kinds",
            truth.changes().stream().map(Truth.Change::kind).toList(),
            "events",
            truth.events().stream().map(index -> index + 1).toList(),
            "methods",
            Maps.transformValues(cell.methods(), Method::tree)));
    return tree;
  }
}
