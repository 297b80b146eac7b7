package org.netmirror.internal.formats.rdata;

import com.google.common.collect.Maps;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/**
 * A graph of igraph, or a network of statnet.
 *
 * <p>In every version an igraph graph is a list of the size, the direction, sources and targets
 * from 0, four indexes that newer versions leave out, and the attributes.
 */
final class RGraph {
  private final RValue value;
  private final Place origin;
  private final ReadContext reading;
  private final boolean igraph;
  private final int n;
  private final Format.Direction direction;

  RGraph(RValue value, InputFile file, Place origin, ReadContext reading) {
    this.value = value;
    this.origin = origin;
    this.reading = reading;
    igraph = value.inherits("igraph");
    RValue general = value.member("gal");
    long size = (long) (igraph ? value.item(0) : general.member("n")).number(0);
    n = size == 0 ? 0 : ReadContext.declaredVertices(file, size);
    direction =
        (igraph ? value.item(1) : general.member("directed")).number(0) == 1
            ? Format.Direction.DIRECTED
            : Format.Direction.UNDIRECTED;
    if (general.member("hyper").number(0) == 1) {
      throw error("it is a hypergraph, which is not read");
    }
    if (igraph
        ? value.items.size() < 9
            || value.item(2).length() != value.item(3).length()
            || (value.item(2).isRange() && value.item(2).length() > n)
        : value.member("val").items.size() != n) {
      throw error("the graph is damaged, or in an unknown layout");
    }
    if (reading.attributes.wanted()) {
      handOverAttributes();
    }
  }

  private void handOverAttributes() {
    List<String> names = distinctNames();
    Map<String, List<String>> columns = igraph ? columns(value.item(8).item(2), n) : Map.of();
    for (int i = 0; i < n; i++) {
      int row = igraph ? i : 0;
      reading.attributes.take(
          names.get(i),
          Maps.transformValues(
              igraph ? columns : columns(value.member("val").item(i), 1), cells -> cells.get(row)));
    }
  }

  static boolean isGraph(RValue value) {
    return value.inherits("igraph") || value.inherits("network");
  }

  RawSnapshot snapshot() {
    MatrixSnapshot matrix = new MatrixSnapshot(origin, n, names(), List.of(), reading);
    matrix.raw.direction = direction;
    String weight = weightAttribute();
    if (igraph) {
      RValue weights = value.item(8).item(3).member(weight);
      for (int e = 0; e < value.item(2).length(); e++) {
        matrix.set(
            vertex(value.item(2).number(e)),
            vertex(value.item(3).number(e)),
            weight.isEmpty() ? 1 : weights.number(e));
      }
    } else {
      for (RValue edge : edges()) {
        matrix.set(end(edge, "outl"), end(edge, "inl"), weight(edge, weight));
      }
    }
    return matrix.raw;
  }

  /** Describes a table of this graph's edges. */
  Format.Table describe(String part, List<String> columns) {
    return new Format.Table(part, columns, direction, false, distinctNames());
  }

  /** Tells whether the edges of an igraph graph have an attribute beside their weight. */
  boolean describesEdges() {
    return edgeAttributes().keySet().stream().anyMatch(name -> !name.equals("weight"));
  }

  /** Hands over the edges of an igraph graph with their attributes, as a table. */
  void table(String part, Format.Contents contents) throws IOException {
    List<String> names = distinctNames();
    Map<String, List<String>> attributes = edgeAttributes();
    int count = value.item(2).length();
    List<List<String>> columns = new ArrayList<>();
    for (RValue ends : List.of(value.item(2), value.item(3))) {
      columns.add(RColumn.view(count, e -> names.get(vertex(ends.number(e)))));
    }
    columns.addAll(attributes.values());
    List<String> header = new ArrayList<>(List.of("source", "target"));
    header.addAll(attributes.keySet());
    contents.table(describe(part, header), count, () -> RColumn.rows(columns));
  }

  private Map<String, List<String>> edgeAttributes() {
    return columns(value.item(8).item(3), value.item(2).length());
  }

  /** Returns the members of a list that have so many cells. */
  private static Map<String, List<String>> columns(RValue all, int rows) {
    Map<String, List<String>> attributes = new LinkedHashMap<>();
    for (int k = 0; k < all.items.size(); k++) {
      attributes.put(all.attribute("names").string(k), RColumn.cells(all.item(k)));
    }
    attributes.values().removeIf(cells -> cells.size() != rows);
    return attributes;
  }

  List<String> distinctNames() {
    List<String> given = names();
    if (new HashSet<>(given).size() < given.size()) {
      throw error("two vertices have the same name; rename one");
    }
    return given.isEmpty()
        ? IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList()
        : given;
  }

  private List<String> names() {
    List<String> names =
        igraph
            ? RColumn.cells(value.item(8).item(2).member("name"))
            : value.member("val").items.stream()
                .map(vertex -> RColumn.cells(vertex.member("vertex.names")))
                .map(cells -> cells.isEmpty() ? "" : cells.get(0))
                .toList();
    if (!names.isEmpty() && names.size() != n) {
      throw error("the graph does not have one name for each vertex");
    }
    return RColumn.vertexNames(names, reading.log);
  }

  /**
   * Returns "weight" if the edges have it; else, where weights are wanted, their only numeric
   * attribute; else nothing.
   */
  String weightAttribute() {
    Set<String> numeric = new TreeSet<>();
    for (RValue attributes :
        igraph
            ? List.of(value.item(8).item(3))
            : edges().stream().map(edge -> edge.member("atl")).toList()) {
      for (int k = 0; k < attributes.items.size(); k++) {
        String name = attributes.attribute("names").string(k);
        RValue values = attributes.item(k);
        if (!igraph && name.endsWith(RSpells.CHANGING)) {
          name = name.substring(0, name.length() - RSpells.CHANGING.length());
          values = values.item(0).items.isEmpty() ? values.item(0) : values.item(0).item(0);
        }
        if (values.length() > 0 && !values.attributes.containsKey("class")) {
          numeric.add(name);
        }
      }
    }
    numeric.removeAll(Set.of("na", "active", ""));
    if (numeric.contains("weight")) {
      return "weight";
    }
    if (numeric.isEmpty() || !reading.options.isOn(Option.WEIGHTED)) {
      return "";
    }
    if (numeric.size() > 1) {
      throw error(
          "the edges have no attribute weight, but %s; copy one of them to weight, or leave out"
              + " %s",
          String.join(", ", numeric), Option.WEIGHTED);
    }
    String only = numeric.iterator().next();
    reading.log.warn(
        "the edges have no attribute weight, so the weights are their attribute %s",
        Spelling.quote(only));
    return only;
  }

  /** A deleted edge leaves NULL in its place. */
  List<RValue> edges() {
    return value.member("mel").items.stream().filter(edge -> !edge.items.isEmpty()).toList();
  }

  static double weight(RValue edge, String attribute) {
    RValue attributes = edge.member("atl");
    return attributes.member("na").number(0) == 1
        ? Double.NaN
        : attribute.isEmpty() ? 1 : attributes.member(attribute).number(0);
  }

  int end(RValue edge, String which) {
    return vertex(edge.member(which).number(0) - 1);
  }

  private int vertex(double index) {
    if (!(index >= 0 && index < n)) {
      throw error("the graph is damaged: an edge ends at no vertex");
    }
    return (int) index;
  }

  @FormatMethod
  BadInputException error(String template, Object... values) {
    return new Refusal(origin, template, values);
  }
}
