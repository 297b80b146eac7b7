package org.netmirror.internal.formats.nodes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Turns the edges of a graph into a snapshot, a table with times, or a table of spells. */
final class LinkRows {
  private static final Pattern NO_WEIGHT = Pattern.compile("(?i)|[-+]?nan?|null|none");

  private final NodeGraph graph;
  private final Intake intake;
  private final ReadOptions options;
  private final ReadingLog log;
  private final Map<String, String> names;
  private final Format.Direction direction;
  private final boolean weighted;

  LinkRows(NodeGraph graph, String format, Intake intake) {
    this.graph = graph;
    this.intake = intake;
    this.options = intake.reading().options();
    this.log = intake.reading().log();
    this.names = NodeNames.of(graph, format, intake);
    this.weighted = graph.links.stream().anyMatch(link -> !link.weight().isEmpty());
    this.direction =
        graph.direction != Format.Direction.MATRIX && graph.links.stream().anyMatch(Link::directed)
            ? Format.Direction.DIRECTED
            : graph.direction;
  }

  void snapshot() {
    RawSnapshot raw =
        new RawSnapshot(
            graph.file.name() + (graph.label.isEmpty() ? "" : ", " + graph.label), direction, true);
    raw.label = graph.label;
    VertexIds ids = intake.reading().ids();
    names.values().forEach(name -> raw.listed.set(ids.intern(name)));
    if (options.weighted() && !weighted && !graph.links.isEmpty()) {
      log.count("snapshots that have no weights, so that each edge counts 1: #", 1);
    }
    forEachEdge(
        (link, ends) -> raw.add(ids.intern(ends.get(0)), ids.intern(ends.get(1)), weight(link)));
    intake.add(graph.file, raw);
  }

  void table() {
    List<String> columns =
        graph.links.stream()
            .flatMap(link -> link.attributes().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    Consumer<List<String>> rows = start(columns, false);
    forEachEdge(
        (link, ends) ->
            rows.accept(
                row(
                    columns.stream()
                        .map(column -> link.attributes().getOrDefault(column, ""))
                        .toList(),
                    ends,
                    link)));
  }

  void spells() {
    List<Spell> given =
        Stream.concat(
                graph.links.stream().flatMap(link -> link.spells().stream()),
                graph.lifetimes.values().stream().flatMap(List::stream))
            .toList();
    String first =
        Stream.concat(Stream.of(graph.span), given.stream())
            .flatMap(spell -> Stream.of(spell.start(), spell.end()))
            .filter(time -> !time.isEmpty())
            .distinct()
            .min(Spell::compare)
            .orElse("1");
    boolean instants =
        graph.links.stream()
            .flatMap(this::spellsOf)
            .allMatch(spell -> !spell.start().isEmpty() && spell.start().equals(spell.end()));
    boolean halfOpen =
        given.stream().anyMatch(Spell::endOpen)
            && given.stream().allMatch(spell -> spell.endOpen() || spell.end().isEmpty());
    log.count(
        "edges without times, which last while both their ends do: #",
        graph.links.stream().filter(link -> link.spells().isEmpty()).count());
    log.count(
        "edges dropped, as their ends never exist together: #",
        graph.links.stream().filter(link -> spellsOf(link).findAny().isEmpty()).count());
    Consumer<List<String>> rows =
        start(instants ? List.of("time") : List.of("start", "end"), !halfOpen);
    forEachEdge(
        (link, ends) ->
            spellsOf(link)
                .forEach(
                    spell -> {
                      String start =
                          spell.start().isEmpty()
                              ? first
                              : spell.startOpen() ? inside(spell.start(), 1) : spell.start();
                      String end =
                          spell.end().isEmpty()
                              ? graph.span.end()
                              : spell.endOpen() && !halfOpen
                                  ? inside(spell.end(), -1)
                                  : spell.end();
                      if (Spell.closed(start, end).isEmpty()) {
                        log.count("spells dropped, as they cover no time of the graph: #", 1);
                      } else {
                        rows.accept(
                            row(instants ? List.of(start) : List.of(start, end), ends, link));
                      }
                    }));
  }

  private Stream<Spell> spellsOf(Link link) {
    return !link.spells().isEmpty()
        ? link.spells().stream()
        : lifetime(link.source())
            .flatMap(one -> lifetime(link.target()).flatMap(other -> one.overlap(other).stream()));
  }

  private Stream<Spell> lifetime(String id) {
    return graph.lifetimes.getOrDefault(id, List.of(Spell.ALWAYS)).stream();
  }

  /** A table has one rule for its bounds, so an open one among closed ones moves a step inwards. */
  private String inside(String bound, int steps) {
    Optional<String> next = Spell.step(bound, steps);
    if (next.isEmpty() && options.closedSpells() == null) {
      throw graph.file.error(
          "the bound "
              + Spelling.quote(bound)
              + " is open while others are closed; give --spells half-open or --spells closed to"
              + " read all alike");
    }
    return next.orElse(bound);
  }

  private Consumer<List<String>> start(List<String> times, boolean closed) {
    List<String> columns = new ArrayList<>(times);
    columns.addAll(weighted ? List.of("source", "target", "weight") : List.of("source", "target"));
    return intake.table(
        graph.file,
        "",
        columns,
        new Format.Table(
            "",
            List.of(),
            direction == Format.Direction.MATRIX ? Format.Direction.DIRECTED : direction,
            closed,
            List.copyOf(names.values())));
  }

  private List<String> row(List<String> times, List<String> ends, Link link) {
    List<String> cells = new ArrayList<>(times);
    cells.addAll(ends);
    if (weighted) {
      cells.add(BigDecimal.valueOf(weight(link)).stripTrailingZeros().toPlainString());
    }
    return cells;
  }

  /** Visits the observed edges; an undirected one among directed ones goes both ways. */
  private void forEachEdge(BiConsumer<Link, List<String>> visitor) {
    boolean arcs =
        direction == Format.Direction.DIRECTED && !Boolean.FALSE.equals(options.directed());
    for (Link link : graph.links) {
      String source = names.getOrDefault(link.source(), link.source());
      String target = names.getOrDefault(link.target(), link.target());
      if (declaredMissing(link.weight())) {
        log.count("missing values, which give no edge: #", 1);
      } else if (weighted && options.weighted() && NO_WEIGHT.matcher(link.weight()).matches()) {
        log.count("edges dropped for having no weight: #", 1);
        log.warn(
            "some edges have no weight while others have one; they are taken as missing, and give"
                + " no edge");
      } else {
        visitor.accept(link, List.of(source, target));
        if (arcs && !link.directed() && !source.equals(target)) {
          log.count("undirected edges among directed ones, taken both ways: #", 1);
          visitor.accept(link, List.of(target, source));
        }
      }
    }
  }

  private boolean declaredMissing(String weight) {
    return options.missing().stream()
        .anyMatch(
            code -> code.equals(weight) || NumberColumn.plain(code) == NumberColumn.plain(weight));
  }

  private double weight(Link link) {
    double weight =
        NO_WEIGHT.matcher(link.weight()).matches() ? 1 : NumberColumn.plain(link.weight());
    if (Double.isNaN(weight)) {
      throw graph.file.error(
          "the weight "
              + Spelling.quote(link.weight())
              + " of the edge "
              + Spelling.quote(link.source())
              + " - "
              + Spelling.quote(link.target())
              + " is not a finite number; mend it, or name it with --missing");
    }
    return weight;
  }
}
