package org.netmirror.internal.formats.nodes;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Turns the edges of a graph into a snapshot, a table with times, or a table of spells. */
final class LinkRows {
  private static final Pattern NO_WEIGHT = Pattern.compile("(?i)|[-+]?nan?|null|none");

  private final NodeGraph graph;
  private final Format.Contents contents;
  private final boolean weightsCount;
  private final List<String> missing;
  private final Map<String, String> names;
  private final Format.Direction direction;
  private final boolean weighted;

  LinkRows(NodeGraph graph) {
    this.graph = graph;
    this.contents = graph.graphs.contents;
    this.weightsCount = !contents.flag("weighted").isEmpty();
    String codes = contents.flag("missing");
    this.missing = codes.isEmpty() ? List.of() : Splitter.on(',').splitToList(codes);
    this.names = contents.shared(NodeNames.class, NodeNames::new).of(graph);
    graph.nodes.forEach((id, values) -> contents.attributes(names.getOrDefault(id, id), values));
    this.weighted = graph.links.stream().anyMatch(link -> !link.weight().isEmpty());
    Set<Format.Direction> said =
        graph.links.stream().map(Link::direction).collect(Collectors.toSet());
    if (graph.direction != Format.Direction.MATRIX && said.contains(Format.Direction.DIRECTED)) {
      direction = Format.Direction.DIRECTED;
    } else {
      direction =
          said.equals(Set.of(Format.Direction.UNDIRECTED))
                  && graph.direction == Format.Direction.UNSAID
              ? Format.Direction.UNDIRECTED
              : graph.direction;
    }
  }

  void snapshot() {
    Format.Snapshot snapshot = contents.snapshot(graph.label, direction);
    snapshot.at(graph.time);
    names.values().forEach(snapshot::vertex);
    if (weightsCount && !weighted && !graph.links.isEmpty()) {
      contents.count("snapshots that have no weights, so that each edge counts 1: #", 1);
    }
    forEachEdge(
        (link, ends) -> {
          if (!link.recurs()) {
            snapshot.edge(ends.get(0), ends.get(1), weight(link));
          }
        });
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
        (link, ends) -> {
          List<String> times =
              Lists.transform(columns, name -> link.attributes().getOrDefault(name, ""));
          rows.accept(row(times, ends, link));
        });
  }

  void spells() {
    LinkTimes times = new LinkTimes(graph);
    Consumer<List<String>> rows = start(times.columns(), times.closed());
    forEachEdge(
        (link, ends) -> times.rows(link).forEach(cells -> rows.accept(row(cells, ends, link))));
  }

  private Consumer<List<String>> start(List<String> times, boolean closed) {
    List<String> columns = new ArrayList<>(times);
    columns.addAll(weighted ? List.of("source", "target", "weight") : List.of("source", "target"));
    Format.Direction said =
        direction == Format.Direction.MATRIX ? Format.Direction.DIRECTED : direction;
    return contents.table(new Format.Table("", columns, said, closed, List.copyOf(names.values())));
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
    boolean arcs = direction == Format.Direction.DIRECTED && contents.flag("undirected").isEmpty();
    for (Link link : graph.links) {
      String source = names.getOrDefault(link.source(), link.source());
      String target = names.getOrDefault(link.target(), link.target());
      if (declaredMissing(link.weight())) {
        contents.count("missing values, which give no edge: #", 1);
      } else if (weighted && weightsCount && NO_WEIGHT.matcher(link.weight()).matches()) {
        contents.count("edges dropped for having no weight: #", 1);
        contents.warn(
            "some edges have no weight while others have one; they are taken as missing, and give"
                + " no edge");
      } else {
        visitor.accept(link, List.of(source, target));
        Format.Direction own =
            link.direction() == Format.Direction.UNSAID ? graph.direction : link.direction();
        if (arcs && own != Format.Direction.DIRECTED && !source.equals(target)) {
          contents.count("undirected edges among directed ones, taken both ways: #", 1);
          visitor.accept(link, List.of(target, source));
        }
      }
    }
  }

  private boolean declaredMissing(String weight) {
    return missing.stream()
        .anyMatch(
            code -> code.equals(weight) || NumberColumn.plain(code) == NumberColumn.plain(weight));
  }

  private double weight(Link link) {
    double weight =
        NO_WEIGHT.matcher(link.weight()).matches() ? 1 : NumberColumn.plain(link.weight());
    if (Double.isNaN(weight)) {
      throw graph.graphs.error(
          "the weight %s of the edge %s - %s is not a finite number; mend it, or name it with"
              + " %s",
          Spelling.quote(link.weight()),
          Spelling.quote(link.source()),
          Spelling.quote(link.target()),
          Option.MISSING);
    }
    return weight;
  }
}
