package org.netmirror.internal.formats.pajek;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.nodes.Spell;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.plugin.Format;

/** One network of a Pajek file: its vertices, and the lines of each of its relations. */
final class PajekNetwork {
  /** Vertices that need no line of their own cost memory, though they take no room in the file. */
  private static final int MOST_UNMENTIONED = 100_000;

  private record Vertex(String label, List<Spell> lifetime) {}

  private record Tie(
      int source,
      int target,
      boolean directed,
      boolean entry,
      String weight,
      List<Spell> spells,
      int relation) {}

  final String name;

  /** The names of the relations, by number; 0 stands for no relation. */
  final Map<Integer, String> relations = new TreeMap<>();

  private final PajekLines lines;
  private final FileGraphs graphs;
  private final int size;
  private final int firstMode;
  private final Map<Integer, Vertex> vertices = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();
  private List<Spell> lifetime = List.of();
  private long entries;

  /** Starts at the line *Vertices. */
  PajekNetwork(String name, List<String> header, PajekLines lines, FileGraphs graphs) {
    this.name = name;
    this.lines = lines;
    this.graphs = graphs;
    String declared = header.size() > 1 ? header.get(1) : "";
    this.size = lines.whole(declared, "the number of vertices", 0, NetworkSeries.MAX_VERTICES);
    this.firstMode =
        header.size() > 2 && !header.get(2).startsWith("%")
            ? lines.whole(header.get(2), "the size of the first mode", 0, size)
            : 0;
  }

  void vertex(List<String> words) {
    int number = number(words.get(0));
    boolean labelled = words.size() > 1 && !words.get(1).matches("\\[[-\\d\\s,*]*]");
    List<Spell> own = lines.spells(words.subList(labelled ? 2 : 1, words.size()));
    // What a vertex line says holds for the following ones, until one says otherwise.
    lifetime = own.isEmpty() ? lifetime : own;
    String label = labelled ? PajekLines.unquoted(words.get(1)) : "";
    graphs.budget.spend(150 + label.length() + 130L * own.size());
    if (vertices.put(number, new Vertex(label, lifetime)) != null) {
      throw lines.error("vertex %s is listed twice; is a line such as *Edges missing?", number);
    }
  }

  void pair(List<String> words, boolean directed, int relation) {
    if (words.size() < 2) {
      throw lines.error("an edge needs the numbers of two vertices");
    }
    // Whatever else follows the ends is a time or the name of a drawing parameter.
    boolean weighted =
        words.size() > 2 && words.get(2).matches("(?i)[^a-z\\[%].*|nan?|inf(inity)?");
    int source = number(words.get(0));
    int target = number(words.get(1));
    String weight = weighted ? words.get(2) : "1";
    add(new Tie(source, target, directed, false, weight, lines.spells(words), relation));
  }

  void list(List<String> words, boolean directed, int relation) {
    List<Spell> spells = lines.spells(words);
    int source = number(words.get(0));
    for (String word : words.subList(1, words.size())) {
      if (!word.startsWith("[")) {
        int target = number(word.startsWith("-") ? word.substring(1) : word);
        add(new Tie(source, target, directed, false, "1", spells, relation));
      }
    }
  }

  /**
   * Takes entries in row order; a row may be wrapped. That of two modes has a row for each of the
   * first.
   */
  void matrix(List<String> words, int relation) {
    for (String word : words) {
      if (entries == matrixSize()) {
        throw lines.error("the matrix has more than its %s entries", Numbers.grouped(matrixSize()));
      }
      int width = size - firstMode;
      if (NumberColumn.plain(word) != 0) {
        int source = 1 + (int) (entries / width);
        int target = 1 + firstMode + (int) (entries % width);
        add(new Tie(source, target, firstMode == 0, firstMode == 0, word, List.of(), relation));
      }
      entries++;
    }
  }

  void endMatrix() {
    if (entries < matrixSize()) {
      throw lines.error(
          "the matrix ends after %s of its %s entries",
          Numbers.grouped(entries), Numbers.grouped(matrixSize()));
    }
    entries = 0;
  }

  boolean isTimed() {
    return !lifetime.isEmpty() || ties.stream().anyMatch(tie -> !tie.spells.isEmpty());
  }

  /** Returns the graph of some relations. */
  NodeGraph graph(Set<Integer> chosen) {
    if (size > vertices.size() + 2L * ties.size() + MOST_UNMENTIONED) {
      throw graphs.error(
          "it declares %s, but mentions few; the limit on those without a line or an edge is %s",
          Numbers.count(size, "vertex"), Numbers.grouped(MOST_UNMENTIONED));
    }
    NodeGraph graph = new NodeGraph(graphs);
    graph.renumbered = true;
    boolean labelled = vertices.values().stream().anyMatch(vertex -> !vertex.label.isEmpty());
    for (int number = 1; number <= size; number++) {
      Vertex vertex = vertices.getOrDefault(number, new Vertex("", List.of()));
      String label =
          (firstMode > 0 && number > firstMode ? "right " : "")
              + (vertex.label.isEmpty() ? Integer.toString(number) : vertex.label);
      graph.node(
          Integer.toString(number), labelled ? Map.of("name", label) : Map.of(), vertex.lifetime);
    }
    List<Tie> kept = ties.stream().filter(tie -> chosen.contains(tie.relation)).toList();
    if (!kept.isEmpty() && kept.stream().allMatch(Tie::entry)) {
      graph.direction = Format.Direction.MATRIX;
    }
    for (Tie tie : kept) {
      graph.link(
          Integer.toString(tie.source),
          Integer.toString(tie.target),
          tie.directed ? Format.Direction.DIRECTED : Format.Direction.UNDIRECTED,
          Map.of("weight", tie.weight),
          tie.spells);
    }
    return graph;
  }

  private void add(Tie tie) {
    graphs.budget.spend(90 + tie.weight.length() + 130L * tie.spells.size());
    relations.putIfAbsent(tie.relation, Integer.toString(tie.relation));
    ties.add(tie);
  }

  private long matrixSize() {
    return (long) (firstMode == 0 ? size : firstMode) * (size - firstMode);
  }

  private int number(String word) {
    return lines.whole(word, "a vertex", 1, size);
  }
}
