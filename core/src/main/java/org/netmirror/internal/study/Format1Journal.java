package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.catalog.Catalog;
import org.netmirror.internal.pipeline.Generator;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.SimulatedNull;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.work.Seed;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Plugin;
import org.netmirror.plugin.Sampler;

/**
 * Brings the results of format 1 under keys. Its lines name a source by its number and list the
 * outcomes by position, both in the order in which the manifest first needs them. The old lines
 * stay in the file.
 */
final class Format1Journal {
  private static final String MARK = "migrated";

  private record OldSource(Origin origin, OptionalInt nullReplicates) {}

  private Format1Journal() {}

  /** Tells whether a journal has lines of format 1 that are not yet under keys. */
  static boolean pending(Journal journal) {
    return journal.extent("0") + journal.extent("1") > 0 && journal.lines(MARK, 0).isEmpty();
  }

  /**
   * The parameters are those of the manifest; the code is unknown, and is taken to be the present
   * one.
   */
  static void migrate(Journal journal, JsonNode study, Catalog catalog) {
    Seed seed = new Seed(study.path("seed").asLong());
    Sampler sampler = (Sampler) plugin(Kind.SAMPLER, study.path("sampler"), catalog);
    Multimap<OldSource, Method> sources = LinkedHashMultimap.create();
    for (JsonNode cell : study.path("cells")) {
      Origin origin =
          new Origin.Simulation(
              new Generator((Model) plugin(Kind.MODEL, cell.path("model"), catalog), sampler));
      for (JsonNode stages : cell.path("methods")) {
        Map<Kind, Plugin> steps = new EnumMap<>(Kind.class);
        Kind.ofMethod().stream()
            .filter(kind -> stages.has(kind.key()))
            .forEach(kind -> steps.put(kind, plugin(kind, stages.get(kind.key()), catalog)));
        Method method = Method.resolve(steps, catalog);
        sources.put(new OldSource(origin, OptionalInt.empty()), method);
        if (steps.get(Kind.TEST) instanceof ChangeTest.Simulated<?> test) {
          Origin simulated = Plan.nullOf(origin, test, origin.size(seed), sampler, catalog);
          sources.put(
              new OldSource(simulated, OptionalInt.of(test.replicates())), method.upTo(Kind.TEST));
        }
      }
    }
    Keys keys = new Keys(Manifest.NONE);
    int number = 0;
    for (OldSource source : sources.keySet()) {
      String old = Integer.toString(number++);
      Seed own = source.nullReplicates.isPresent() ? SimulatedNull.seed(seed) : seed;
      String key = keys.of(source.origin, own);
      List<String> methods = sources.get(source).stream().map(keys::of).toList();
      for (int replicate = 0; replicate < journal.extent(old); replicate++) {
        for (JsonNode line : journal.lines(old, replicate)) {
          if (line.size() != methods.size()) {
            throw new BadInputException(
                "the journal does not fit the manifest beside it; choose another folder");
          }
          Map<String, Object> outcomes = new LinkedHashMap<>();
          IntStream.range(0, methods.size())
              .forEach(k -> outcomes.put(methods.get(k), Outcome.fromJson(line.get(k)).tree()));
          journal.append(Journal.entry(key, replicate, outcomes));
        }
      }
    }
    journal.append(Journal.entry(MARK, 0, Map.of()));
  }

  private static Plugin plugin(Kind kind, JsonNode saved, Catalog catalog) {
    return catalog.create(kind, written(saved));
  }

  private static Object written(JsonNode node) {
    return node.isObject()
        ? node.propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, each -> written(each.getValue())))
        : node.isArray() ? node.valueStream().map(Format1Journal::written).toList() : node.asText();
  }
}
