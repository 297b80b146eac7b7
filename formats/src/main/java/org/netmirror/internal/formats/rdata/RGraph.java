package org.netmirror.internal.formats.rdata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.InputFile;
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
  private final String origin;
  private final ReadContext reading;
  private final boolean igraph;
  private final int n;
  private final Format.Direction direction;

  RGraph(RValue value, InputFile file, String origin, ReadContext reading) {
    this.value = value;
    this.origin = origin;
    this.reading = reading;
    igraph = value.inherits("igraph");
    RValue general = value.member("gal");
    long size = (long) (igraph ? value.item(0) : general.member("n")).number(0);
    n = size == 0 ? 0 : ReadContext.declaredVertices(file, size, size);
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
  }

  static boolean isGraph(RValue value) {
    return value.inherits("igraph") || value.inherits("network");
  }

  static boolean hasSpells(RValue value) {
    return value.inherits("networkDynamic")
        && value.member("mel").items.stream()
            .anyMatch(edge -> edge.member("atl").member("active").length() > 0);
  }

  RawSnapshot snapshot() {
    MatrixSnapshot matrix = new MatrixSnapshot(origin, n, names(), List.of(), reading);
    matrix.raw().direction = direction;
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
    return matrix.raw();
  }

  /** Hands over the half-open spells of a networkDynamic; an edge without any is always active. */
  void spells(Intake intake, String part, InputFile file) {
    List<String> names = distinctNames();
    if (value.member("val").items.stream()
        .anyMatch(vertex -> vertex.member("active").length() > 0)) {
      reading.log().warn("the spells of vertices are not read, only those of edges");
    }
    double first =
        edges().stream()
            .map(edge -> edge.member("atl").member("active"))
            .filter(active -> !active.isRange())
            .flatMapToDouble(
                active -> IntStream.range(0, active.length()).mapToDouble(active::number))
            .filter(Double::isFinite)
            .min()
            .orElseThrow(() -> error("no edge has a spell with a finite time"));
    // What is active since ever, and ends at the first finite time, needs a time before that.
    double observed =
        value.member("gal").member("net.obs.period").member("observations").item(0).number(0);
    double start = Double.isFinite(observed) ? Math.min(observed, first) : first;
    String weight = weightAttribute();
    int width = weight.isEmpty() ? 4 : 5;
    Consumer<List<String>> rows =
        intake.table(
            file,
            part,
            List.of("start", "end", "source", "target", "weight").subList(0, width),
            new Format.Table("", List.of(), direction, false, names));
    for (RValue edge : edges()) {
      RValue active = edge.member("atl").member("active");
      int count = active.length() / 2;
      if (edge.member("atl").member("na").number(0) == 1) {
        reading.log().count("edges marked as missing, which give no edge: #", 1);
        continue;
      }
      for (int k = 0; k < Math.max(1, count); k++) {
        double onset = count == 0 ? Double.NEGATIVE_INFINITY : active.number(k);
        double terminus = count == 0 ? Double.POSITIVE_INFINITY : active.number(count + k);
        if (onset == Double.NEGATIVE_INFINITY && terminus <= start) {
          reading.log().count("spells that end before the first time: #", 1);
        } else if (onset != Double.POSITIVE_INFINITY) {
          rows.accept(
              List.of(
                      RColumn.plain(Math.max(onset, start)),
                      Double.isInfinite(terminus) ? "" : RColumn.plain(terminus),
                      names.get(end(edge, "outl")),
                      names.get(end(edge, "inl")),
                      RColumn.plain(weight(edge, weight)))
                  .subList(0, width));
        }
      }
    }
  }

  /** Tells whether the edges of an igraph graph have an attribute beside their weight. */
  boolean describesEdges() {
    return edgeAttributes().keySet().stream().anyMatch(name -> !name.equals("weight"));
  }

  /** Hands over the edges of an igraph graph with their attributes, as a table. */
  void table(Intake intake, String part, InputFile file) {
    List<String> names = distinctNames();
    Map<String, List<String>> attributes = edgeAttributes();
    Consumer<List<String>> rows =
        intake.table(
            file,
            part,
            Stream.concat(Stream.of("source", "target"), attributes.keySet().stream()).toList(),
            new Format.Table("", List.of(), direction, false, names));
    for (int e = 0; e < value.item(2).length(); e++) {
      List<String> row = new ArrayList<>();
      row.add(names.get(vertex(value.item(2).number(e))));
      row.add(names.get(vertex(value.item(3).number(e))));
      for (List<String> cells : attributes.values()) {
        row.add(cells.get(e));
      }
      rows.accept(row);
    }
  }

  private Map<String, List<String>> edgeAttributes() {
    RValue all = value.item(8).item(3);
    Map<String, List<String>> attributes = new LinkedHashMap<>();
    for (int k = 0; k < all.items.size(); k++) {
      attributes.put(all.attribute("names").string(k), RColumn.cells(all.item(k)));
    }
    attributes.values().removeIf(cells -> cells.size() != value.item(2).length());
    return attributes;
  }

  private List<String> distinctNames() {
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
    return names.stream().allMatch(String::isEmpty) ? List.of() : names;
  }

  /**
   * Returns "weight" if the edges have it; else, where weights are wanted, their only numeric
   * attribute; else nothing.
   */
  private String weightAttribute() {
    Set<String> numeric = new TreeSet<>();
    for (RValue attributes :
        igraph
            ? List.of(value.item(8).item(3))
            : edges().stream().map(edge -> edge.member("atl")).toList()) {
      for (int k = 0; k < attributes.items.size(); k++) {
        if (attributes.item(k).length() > 0
            && !attributes.item(k).attributes.containsKey("class")) {
          numeric.add(attributes.attribute("names").string(k));
        }
      }
    }
    numeric.removeAll(Set.of("na", "active", ""));
    if (numeric.contains("weight")) {
      return "weight";
    }
    if (numeric.isEmpty() || !reading.options().weighted()) {
      return "";
    }
    if (numeric.size() > 1) {
      throw error(
          "the edges have no attribute weight, but "
              + String.join(", ", numeric)
              + "; copy one of them to weight, or leave out --weighted");
    }
    String only = numeric.iterator().next();
    reading
        .log()
        .warn(
            "the edges have no attribute weight, so the weights are their attribute "
                + Spelling.quote(only));
    return only;
  }

  /** A deleted edge leaves NULL in its place. */
  private List<RValue> edges() {
    return value.member("mel").items.stream().filter(edge -> !edge.items.isEmpty()).toList();
  }

  private static double weight(RValue edge, String attribute) {
    RValue attributes = edge.member("atl");
    return attributes.member("na").number(0) == 1
        ? Double.NaN
        : attribute.isEmpty() ? 1 : attributes.member(attribute).number(0);
  }

  private int end(RValue edge, String which) {
    return vertex(edge.member(which).number(0) - 1);
  }

  private int vertex(double index) {
    if (!(index >= 0 && index < n)) {
      throw error("the graph is damaged: an edge ends at no vertex");
    }
    return (int) index;
  }

  private BadInputException error(String problem) {
    return new BadInputException(origin + ": " + problem);
  }
}
