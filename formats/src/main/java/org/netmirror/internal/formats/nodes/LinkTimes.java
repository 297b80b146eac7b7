package org.netmirror.internal.formats.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;

/** Settles when the edges of a dynamic graph are present, as the times of a table's rows. */
final class LinkTimes {
  private final NodeGraph graph;
  private final FileGraphs graphs;
  private final List<Spell> ofNodes;
  private final List<Spell> ofGraph;
  private final String first;
  private final boolean halfOpen;
  private final boolean instants;
  private final String last;

  LinkTimes(NodeGraph graph) {
    this.graph = graph;
    this.graphs = graph.graphs;
    ofNodes = graph.lifetimes.values().stream().flatMap(List::stream).toList();
    List<Spell> ofLinks = graph.links.stream().flatMap(link -> link.spells().stream()).toList();
    List<Spell> given = Stream.concat(ofLinks.stream(), ofNodes.stream()).toList();
    boolean points =
        graph.stamped
            && (ofLinks.isEmpty() ? ofNodes : ofLinks).stream().allMatch(Spell::isInstant);
    ofGraph =
        points
            ? Spell.union(given.stream().filter(Spell::isInstant).distinct().toList(), false)
            : List.of(graph.span);
    first =
        bounds(Stream.concat(Stream.of(graph.span), given.stream()))
            .min(Spell::compare)
            .orElse("1");
    halfOpen =
        given.stream().anyMatch(Spell::endOpen)
            && given.stream().allMatch(spell -> spell.endOpen() || spell.end().isEmpty());
    instants = graph.links.stream().flatMap(this::spellsOf).allMatch(Spell::isInstant);
    last = instants ? "" : lastOfNodes();
    String rule =
        points ? "stand at every timestamp of both their ends" : "last while both their ends do";
    long untimed = graph.links.stream().filter(link -> link.spells().isEmpty()).count();
    graphs.contents.count("edges without times, which " + rule + ": #", untimed);
  }

  List<String> columns() {
    return instants ? List.of("time") : List.of("start", "end");
  }

  boolean closed() {
    return !halfOpen;
  }

  /** Returns the cells of those columns for each row of an edge, and counts what is dropped. */
  List<List<String>> rows(Link link) {
    List<Spell> spells = spellsOf(link).toList();
    List<List<String>> rows = new ArrayList<>();
    for (Spell spell : spells) {
      String start =
          spell.start().isEmpty()
              ? first
              : spell.startOpen() ? inside(spell.start(), 1) : spell.start();
      String end =
          spell.end().isEmpty()
              ? last
              : spell.endOpen() && !halfOpen ? inside(spell.end(), -1) : spell.end();
      if (!Spell.closed(start, end).isEmpty()) {
        rows.add(instants ? List.of(start) : List.of(start, end));
      }
    }
    graphs.contents.count(
        "edges dropped, as their ends never exist together with them: #", spells.isEmpty() ? 1 : 0);
    graphs.contents.count(
        "spells dropped, as they cover no time of the graph: #", spells.size() - rows.size());
    return rows;
  }

  /** The bounds that an edge states hold; one that it leaves out comes from its nodes and graph. */
  private Stream<Spell> spellsOf(Link link) {
    List<Spell> own = link.spells().isEmpty() ? List.of(Spell.ALWAYS) : link.spells();
    Predicate<Spell> open = spell -> spell.start().isEmpty() || spell.end().isEmpty();
    return own.stream()
        .flatMap(spell -> open.test(spell) ? within(spell, link).stream() : Stream.of(spell));
  }

  private List<Spell> within(Spell spell, Link link) {
    List<Spell> possible =
        Spell.shared(Spell.shared(lifetime(link.source()), lifetime(link.target())), ofGraph);
    List<Spell> held = Spell.shared(List.of(spell), possible);
    if (!held.isEmpty() && !spell.start().isEmpty()) {
      held.set(0, held.get(0).startingAs(spell));
    } else if (!held.isEmpty() && !spell.end().isEmpty()) {
      held.set(held.size() - 1, spell.startingAs(held.get(held.size() - 1)));
    }
    return held;
  }

  private List<Spell> lifetime(String id) {
    return graph.lifetimes.getOrDefault(id, List.of(Spell.ALWAYS));
  }

  /**
   * A table ends at the last time of its rows, so an open end must be written out where the nodes
   * go on for longer. Returns that end, or nothing.
   */
  private String lastOfNodes() {
    Optional<String> ofEdges =
        bounds(graph.links.stream().flatMap(this::spellsOf)).max(Spell::compare);
    return ofNodes.stream()
        .map(this::lastCell)
        .filter(time -> !time.isEmpty())
        .distinct()
        .max(Spell::compare)
        .filter(time -> ofEdges.isEmpty() || Spell.compare(time, ofEdges.get()) > 0)
        .orElse("");
  }

  private String lastCell(Spell spell) {
    if (!spell.end().isEmpty()) {
      return spell.endOpen() && !halfOpen
          ? Spell.step(spell.end(), -1).orElse(spell.end())
          : spell.end();
    }
    String rule = graphs.contents.flag("spells");
    boolean endLeftOut = rule.isEmpty() ? halfOpen : rule.equals("half-open");
    return endLeftOut ? Spell.step(spell.start(), 1).orElse(spell.start()) : spell.start();
  }

  /** A table has one rule for its bounds, so an open one among closed ones moves a step inwards. */
  private String inside(String bound, int steps) {
    Optional<String> next = Spell.step(bound, steps);
    if (next.isEmpty() && graphs.contents.flag("spells").isEmpty()) {
      throw graphs.error(
          "the bound %s is open while others are closed; give %s or %s to read all alike",
          Spelling.quote(bound), Option.SPELLS.with("half-open"), Option.SPELLS.with("closed"));
    }
    return next.orElse(bound);
  }

  private static Stream<String> bounds(Stream<Spell> spells) {
    return spells
        .flatMap(spell -> Stream.of(spell.start(), spell.end()))
        .filter(time -> !time.isEmpty())
        .distinct();
  }
}
