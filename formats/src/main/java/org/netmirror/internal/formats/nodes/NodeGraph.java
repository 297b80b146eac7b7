package org.netmirror.internal.formats.nodes;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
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
import org.netmirror.internal.formats.series.SnapshotNames;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.table.RawTimes;
import org.netmirror.internal.formats.text.InputFile;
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

  /** Whether the writer may have numbered the nodes anew, so that their ids say nothing. */
  public boolean renumbered;

  /** The time that the whole graph covers. */
  public Spell span = Spell.ALWAYS;

  final InputFile file;
  final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
  final Map<String, List<Spell>> lifetimes = new HashMap<>();
  final List<Link> links = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();
  private final Set<String> kept = new HashSet<>(TIMES);
  private final MemoryBudget budget;
  private String weightName = "weight";

  /** Starts an empty graph; those that are held together share a budget. */
  public NodeGraph(InputFile file, ReadOptions options, MemoryBudget budget) {
    this.file = file;
    this.budget = budget;
    for (String column :
        Splitter.on(',').trimResults().split(options.columns().toLowerCase(Locale.ROOT))) {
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
      throw file.error("two nodes have the id " + Spelling.quote(id) + "; give each its own");
    }
    if (!lifetime.isEmpty()) {
      lifetimes.put(id, List.copyOf(lifetime));
    }
  }

  /** Adds an edge, whose weight is among its attributes. */
  public void link(
      String source,
      String target,
      boolean directed,
      Map<String, String> attributes,
      List<Spell> spells) {
    Map<String, String> times = Map.copyOf(Maps.filterKeys(attributes, kept::contains));
    String weight = attributes.getOrDefault(weightName, "");
    budget.spend(times);
    budget.spend(BYTES_A_LINK + weight.length() + (long) BYTES_A_SPELL * spells.size());
    links.add(
        new Link(shared(source), shared(target), directed, weight, times, List.copyOf(spells)));
  }

  /** Makes all edges directed or not, for formats that may say so after listing them. */
  public void direct(Format.Direction all) {
    direction = all;
    links.replaceAll(
        link ->
            new Link(
                link.source(),
                link.target(),
                all == Format.Direction.DIRECTED,
                link.weight(),
                link.attributes(),
                link.spells()));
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
    links.replaceAll(
        link ->
            new Link(
                listed.get(Integer.parseInt(link.source())),
                listed.get(Integer.parseInt(link.target())),
                link.directed(),
                link.weight(),
                link.attributes(),
                link.spells()));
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

  /** Tells whether the format's own syntax gives times to nodes or edges. */
  public boolean isDynamic() {
    return !lifetimes.isEmpty() || links.stream().anyMatch(link -> !link.spells().isEmpty());
  }

  /** Hands over the only graph of a file: as a table if it holds a series, else as a snapshot. */
  public void handOver(String format, Intake intake) {
    if (isDynamic()) {
      new LinkRows(this, format, intake).spells();
    } else if ((intake.isOnly(file) || standsAlone(intake.reading().options()))
        && links.stream()
            .anyMatch(link -> !Collections.disjoint(link.attributes().keySet(), timeNames()))) {
      new LinkRows(this, format, intake).table();
    } else {
      handOverSnapshot(format, intake);
    }
  }

  /** Hands the graph over as one snapshot. */
  public void handOverSnapshot(String format, Intake intake) {
    new LinkRows(this, format, intake).snapshot();
  }

  private Set<String> timeNames() {
    return weightName.equals("weight") ? kept : Sets.difference(kept, Set.of(weightName));
  }

  /** The snapshots of a series have their times in their file names, or from --times. */
  private boolean standsAlone(ReadOptions options) {
    return !List.of("", RawTimes.AUTO).contains(options.bin())
        || options.columns().matches(".*(time|start)=.*")
        || (options.times().isEmpty() && !SnapshotNames.hasTime(file.name()));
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
