package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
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
import org.netmirror.plugin.Metric;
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
  private final Keys keys;
  private final Map<String, Metric> metrics = new LinkedHashMap<>();
  private final List<Source> sources = new ArrayList<>();
  private final Map<List<Object>, Integer> sourceByOrigin = new HashMap<>();
  private final Map<Origin, List<Integer>> sizes = new HashMap<>();
  private final List<List<Entry>> entries = new ArrayList<>();

  /** Where the outcomes of a method are: the index of a source, and the method's key. */
  record Slot(int source, String method) {}

  /** One method of one cell; cells count from 1. */
  record Entry(
      int number,
      Cell cell,
      String name,
      Method method,
      Slot observed,
      Optional<Slot> simulatedNull) {

    Origin origin() {
      return cell.origin();
    }

    List<Slot> slots() {
      return Stream.concat(Stream.of(observed), simulatedNull.stream()).toList();
    }
  }

  /** Plans under the keys of a manifest, or under today's with {@link Manifest#NONE}. */
  Plan(Design design, Catalog catalog, Manifest stored) {
    this.design = design;
    this.catalog = catalog;
    this.keys = new Keys(stored);
    design.metrics().forEach(metric -> metrics.put(keys.of(metric), metric));
    for (Cell cell : design.cells()) {
      List<Entry> ofCell = new ArrayList<>();
      for (Map.Entry<String, Method> named : cell.methods().entrySet()) {
        Method method = named.getValue();
        Iterator<String> given = stored.keys(entries.size(), named.getKey()).iterator();
        Slot observed = slot(cell.origin(), Optional.empty(), method, given);
        Optional<Slot> simulated = nullSlot(cell.origin(), method, given);
        ofCell.add(
            new Entry(entries.size() + 1, cell, named.getKey(), method, observed, simulated));
      }
      entries.add(ofCell);
    }
  }

  Design design() {
    return design;
  }

  Keys keys() {
    return keys;
  }

  List<Source> sources() {
    return sources;
  }

  /** Returns the entries of each cell, in the order of the tables. */
  List<List<Entry>> entries() {
    return entries;
  }

  List<Entry> allEntries() {
    return entries.stream().flatMap(List::stream).toList();
  }

  Source source(Slot slot) {
    return sources.get(slot.source);
  }

  /** Returns a text that changes with all that an entry's results depend on. */
  String key(Entry entry) {
    return entry.slots().stream()
        .map(slot -> source(slot).key() + "/" + slot.method)
        .collect(Collectors.joining(" "));
  }

  /** Returns a hash of all that the tables depend on, but for the number of replicates. */
  String fingerprint() {
    return Keys.hash(
        List.of(
            design.nullDivisor() == 1
                ? design.name()
                : List.of(design.name(), design.nullDivisor()),
            design.gridKeys(),
            metrics.keySet(),
            allEntries().stream()
                .map(entry -> List.of(entry.cell.labels(), entry.name, key(entry)))
                .toList()));
  }

  /** Returns a cell by its number; the only one, if there is no number. */
  List<Entry> cell(OptionalInt number) {
    int chosen = number.orElse(entries.size() == 1 ? 1 : 0);
    if (chosen < 1 || chosen > entries.size()) {
      StringBuilder text = new StringBuilder("choose a cell from 1 to " + entries.size());
      if (!design.gridKeys().isEmpty()) {
        text.append(", by " + String.join(", ", design.gridKeys()) + ":");
        for (int k = 0; k < Math.min(20, entries.size()); k++) {
          text.append("\n" + (k + 1) + ": " + String.join(", ", design.cells().get(k).labels()));
        }
      }
      throw new BadInputException(text.toString());
    }
    return entries.get(chosen - 1);
  }

  private Optional<Slot> nullSlot(Origin origin, Method method, Iterator<String> given) {
    if (!(method.steps().get(Kind.TEST) instanceof ChangeTest.Simulated<?> test)) {
      return Optional.empty();
    }
    List<Integer> size = size(origin);
    Origin simulation = nullOf(origin, test, size, design.sampler(), catalog);
    SimulatedNull.requireSize(simulation.model().orElseThrow(), size(simulation), size);
    Source.Null simulated = new Source.Null(test.replicates(), size);
    return Optional.of(slot(simulation, Optional.of(simulated), method.upTo(Kind.TEST), given));
  }

  /** Returns what a test simulates, sized as far as its parameters say how. */
  static Origin nullOf(
      Origin origin,
      ChangeTest.Simulated<?> test,
      List<Integer> size,
      Sampler usual,
      Catalog catalog) {
    Model given = test.model();
    if (given == null && origin.model().isEmpty()) {
      throw new BadInputException(
          "on real data the test " + PluginType.of(test).name() + " needs its parameter 'model'");
    }
    Model model =
        given != null
            ? SimulatedNull.model(given, size.get(0), size.get(1), catalog)
            : SimulatedNull.model(origin.model().orElseThrow());
    return new Origin.Simulation(
        new Generator(
            model, origin instanceof Origin.Simulation own ? own.generator().sampler() : usual));
  }

  private List<Integer> size(Origin origin) {
    return sizes.computeIfAbsent(origin, unused -> origin.size(new Seed(design.seed())));
  }

  /** Takes the next two of the given keys, if there are any: the source's and the method's. */
  private Slot slot(
      Origin origin, Optional<Source.Null> simulatedNull, Method method, Iterator<String> given) {
    Seed seed =
        simulatedNull.isPresent()
            ? SimulatedNull.seed(new Seed(design.seed()))
            : new Seed(design.seed());
    String series = given.hasNext() ? given.next() : keys.of(origin, seed);
    int index =
        sourceByOrigin.computeIfAbsent(List.of(series, simulatedNull), unused -> sources.size());
    if (index == sources.size()) {
      int divisor = origin.unchanged() ? design.nullDivisor() : 1;
      Map<String, Metric> scored = simulatedNull.isPresent() ? Map.of() : metrics;
      sources.add(
          new Source(origin, seed, simulatedNull, divisor, scored, series, new LinkedHashMap<>()));
    }
    String key = given.hasNext() ? given.next() : keys.of(method);
    sources.get(index).methods().putIfAbsent(key, method);
    return new Slot(index, key);
  }
}
