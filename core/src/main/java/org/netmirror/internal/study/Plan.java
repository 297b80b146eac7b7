package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.SimulatedNull;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Sampler;

/**
 * Which series a design needs. Cells with one model share their graphs, and tests with one null
 * share its simulation.
 */
final class Plan {
  static final int MAX_REPLICATES = 100_000_000;

  private final Design design;
  private final Catalog catalog;
  private final List<Source> sources = new ArrayList<>();
  private final Map<List<Object>, Integer> sourceByKey = new HashMap<>();
  private final List<List<Entry>> entries = new ArrayList<>();

  /** Where the outcomes of a method are: the index of a source, and a place among its methods. */
  record Slot(int source, int position) {}

  /** One method of one cell. */
  record Entry(
      Cell cell, String name, Method method, Slot observed, Optional<Slot> simulatedNull) {}

  Plan(Design design, Catalog catalog) {
    this.design = design;
    this.catalog = catalog;
    for (Cell cell : design.cells()) {
      List<Entry> ofCell = new ArrayList<>();
      cell.methods()
          .forEach(
              (name, method) ->
                  ofCell.add(
                      new Entry(
                          cell,
                          name,
                          method,
                          slot(cell.origin(), OptionalInt.empty(), method),
                          nullSlot(cell.origin(), method))));
      entries.add(ofCell);
    }
  }

  /** Returns a text that differs between plans whose plugins differ in class or values. */
  String identity() {
    return design.fingerprint()
        + design.cells().stream()
            .flatMap(
                cell ->
                    Stream.concat(
                        Stream.concat(cell.origin().model().stream(), Stream.of(design.sampler())),
                        cell.methods().values().stream()
                            .flatMap(method -> method.steps().values().stream())))
            .map(plugin -> plugin.getClass().getName())
            .distinct()
            .toList();
  }

  Design design() {
    return design;
  }

  List<Source> sources() {
    return sources;
  }

  /** Returns the entries of each cell, in the order of the tables. */
  List<List<Entry>> entries() {
    return entries;
  }

  private Optional<Slot> nullSlot(Origin origin, Method method) {
    if (!(method.steps().get(Kind.TEST) instanceof ChangeTest.Simulated<?> test)) {
      return Optional.empty();
    }
    Model given = test.model();
    Model model;
    if (given == null) {
      model =
          SimulatedNull.model(
              origin
                  .model()
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              "on real data the test "
                                  + PluginType.of(test).name()
                                  + " needs its parameter 'model'")));
    } else {
      List<Integer> size = origin.size(new Seed(design.seed()));
      model = SimulatedNull.model(given, size.get(0), size.get(1), catalog);
    }
    Sampler sampler =
        origin instanceof Origin.Simulation simulation
            ? simulation.generator().sampler()
            : design.sampler();
    return Optional.of(
        slot(
            new Origin.Simulation(new Generator(model, sampler)),
            OptionalInt.of(test.replicates()),
            method.upTo(Kind.TEST)));
  }

  private Slot slot(Origin origin, OptionalInt nullReplicates, Method method) {
    int index =
        sourceByKey.computeIfAbsent(
            List.of(origin, nullReplicates),
            unused -> {
              Seed seed = new Seed(design.seed());
              sources.add(
                  nullReplicates.isPresent()
                      ? new Source(origin, SimulatedNull.seed(seed), nullReplicates, List.of())
                      : new Source(origin, seed, nullReplicates, design.metrics()));
              return sources.size() - 1;
            });
    return new Slot(
        index, sources.get(index).slot(new Method(method.steps(), List.of(), method.start())));
  }
}
