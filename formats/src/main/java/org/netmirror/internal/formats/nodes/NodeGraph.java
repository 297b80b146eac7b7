package org.netmirror.internal.formats.nodes;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** The nodes and edges that a file lists, kept until it is known who the nodes are. */
public final class NodeGraph {
  /** The most attributes of one node or edge. */
  public static final int MOST_ATTRIBUTES = 10_000;

  // A node's id and its entries in three maps; an edge's record and weight; a spell's bounds.
  private static final int BYTES_A_NODE = 300;
  private static final int BYTES_A_LINK = 100;
  private static final int BYTES_A_SPELL = 130;

  private static final Set<String> TIMES =
      Set.of(
          "time",
          "t",
          "ts",
          "timestamp",
          "date",
          "datetime",
          "year",
          "month",
          "week",
          "day",
          "period",
          "wave",
          "snapshot",
          "start",
          "end",
          "onset",
          "terminus");

  /** What holds unless an edge says otherwise. */
  public Format.Direction direction = Format.Direction.UNDIRECTED;

  /** The name that the file gives the graph, which may be its time. */
  public String label = "";

  /** The time that the file states for the whole graph, if any. */
  public String time = "";

  /** Whether its times are timestamps, between which nothing exists. */
  public boolean stamped;

  /** Whether the writer may have numbered the nodes anew, so that their ids say nothing. */
  public boolean renumbered;

  /** The time that the whole graph covers. */
  public Spell span = Spell.ALWAYS;

  final FileGraphs graphs;
  final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  final Map<String, List<Spell>> lifetimes = new HashMap<>();
  final List<Link> links = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Set<String> kept = new HashSet<>(TIMES);
  private final MemoryBudget budget;
  private final boolean endsLeftOut;
  private String weightName = "weight";

  /** Starts an empty graph, which is not yet one of the file's. */
  public NodeGraph(FileGraphs graphs) {
    this.graphs = graphs;
    this.budget = graphs.budget;
    this.endsLeftOut = graphs.contents.flag("spells").equals("half-open");
    String columns = graphs.contents.flag("columns").toLowerCase(Locale.ROOT);
    for (String column : Splitter.on(',').trimResults().split(columns)) {
      String name = column.substring(column.indexOf('=') + 1).strip();
      if (column.startsWith("weight=")) {
        weightName = name;
      }
      if (column.contains("=") && !Set.of("source", "target", "weight").contains(name)) {
        kept.add(name);
      }
    }
  }

  /** Adds a node, whose attributes have names in lower case. */
  public void node(String id, Map<String, String> attributes, List<Spell> lifetime) {
    budget.spend(attributes);
    budget.spend((long) BYTES_A_SPELL * lifetime.size());
    Map<String, String> earlier = nodes.put(shared(id), Map.copyOf(attributes));
    if (earlier != null && !earlier.equals(attributes)) {
      throw graphs.error("two nodes have the id %s; give each its own", Spelling.quote(id));
    }
    if (!lifetime.isEmpty()) {
      lifetimes.put(id, Spell.union(lifetime, endsLeftOut));
    }
  }

  /** Adds an edge, whose weight is among its attributes; an unsaid direction is the graph's. */
  public void link(
      String source,
      String target,
      Format.Direction own,
      Map<String, String> attributes,
      List<Spell> spells) {
    String weight = attributes.getOrDefault(weightName, "");
    List<Spell> joined = Spell.union(spells, endsLeftOut);
    add(
        new Link(
            shared(source), shared(target), own, weight, timesAmong(attributes), joined, false));
  }

  /** Gives the latest edge one more time, by its attributes. */
  public void linkAgain(Map<String, String> attributes) {
    add(links.get(links.size() - 1).again(timesAmong(attributes)));
  }

  /** Reads the value of a key {@code directed}, which may be empty. */
  public Format.Direction directionOf(String directed) {
    return switch (directed.toLowerCase(Locale.ROOT)) {
      case "" -> Format.Direction.UNSAID;
      case "1", "true" -> Format.Direction.DIRECTED;
      case "0", "false" -> Format.Direction.UNDIRECTED;
      default ->
          throw graphs.error(
              "'directed' must be one of 0, 1, false and true, not %s", Spelling.quote(directed));
    };
  }

  /** Returns the attribute that is an edge's weight, in formats that may call it {@code value}. */
  public String weightAmong(Set<String> names) {
    return weightName.equals("weight") && !names.contains("weight") ? "value" : weightName;
  }

  /** Tells whether an attribute of edges may give their time. */
  public boolean tellsTime(String name) {
    return kept.contains(name) && !name.equals(weightName);
  }

  /** Returns the ends of edges that are the id of no node. */
  public List<String> strangers() {
    return ids.keySet().stream().filter(id -> !nodes.containsKey(id)).sorted().toList();
  }

  /** Takes the ends of all edges as positions in the list of nodes, if they can be that. */
  public boolean linkByPosition() {
    List<String> listed = List.copyOf(nodes.keySet());
    if (!links.stream()
        .flatMap(link -> Stream.of(link.source(), link.target()))
        .distinct()
        .allMatch(end -> end.matches("\\d{1,9}") && Integer.parseInt(end) < listed.size())) {
      return false;
    }
    links.replaceAll(link -> link.renamed(end -> listed.get(Integer.parseInt(end))));
    ids.keySet().retainAll(nodes.keySet());
    return true;
  }

  /** Tells whether the ids of all nodes match a pattern. */
  public boolean idsMatch(String pattern) {
    return nodes.keySet().stream().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /** Tells whether the ids just count the nodes, from 0 or 1. */
  public boolean idsCount() {
    return idsMatch("n?\\d{1,9}")
        && nodes.keySet().stream()
            .allMatch(id -> Integer.parseInt(id.replace("n", "")) <= nodes.size());
  }

  /** Tells whether any node has an attribute in which writers keep names. */
  public boolean hasNames() {
    return nodes.values().stream()
        .anyMatch(values -> !Collections.disjoint(values.keySet(), NodeNames.NAMES));
  }

  /** Returns an attribute of a node, or nothing. */
  String attribute(String id, String name) {
    return nodes.getOrDefault(id, Map.of()).getOrDefault(name, "");
  }

  /** Tells whether the format's own syntax gives times to nodes or edges. */
  boolean isDynamic() {
    return !lifetimes.isEmpty() || links.stream().anyMatch(link -> !link.spells().isEmpty());
  }

  boolean hasTimeAttributes() {
    return links.stream()
        .anyMatch(link -> link.attributes().keySet().stream().anyMatch(this::tellsTime));
  }

  private Map<String, String> timesAmong(Map<String, String> attributes) {
    return Map.copyOf(Maps.filterKeys(attributes, kept::contains));
  }

  private void add(Link link) {
    budget.spend(link.attributes());
    budget.spend(
        BYTES_A_LINK + link.weight().length() + (long) BYTES_A_SPELL * link.spells().size());
    links.add(link);
  }

  /** Edges share the text of their ends, which would otherwise take most of the memory. */
  private String shared(String id) {
    String known = ids.putIfAbsent(id, id);
    if (known == null) {
      budget.spend(BYTES_A_NODE + id.length());
    }
    return known == null ? id : known;
  }
}
