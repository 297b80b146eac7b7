package org.netmirror.internal.formats.nodes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/**
 * Decides once for a series whether vertices go by their ids or by an attribute. The first graph
 * decides; a later one that cannot follow is refused, since mixing the two would invent a change.
 */
final class NodeNames {
  /** Where writers keep names: igraph, igraph after networkx, yEd, most others, igraph's import. */
  static final List<String> NAMES = List.of("name", "_nx_name", "nodelabel", "label", "id");

  private final Map<List<String>, String> idOfValue = new HashMap<>();
  private final Map<String, String> nameOfId = new HashMap<>();
  private String firstFile = "";
  private String firstFlaw = "";
  private int firstSize;
  private boolean byName;

  /** Returns the vertex name of each node id, and of each end of an edge. */
  Map<String, String> of(NodeGraph graph) {
    Format.Contents contents = graph.graphs.contents;
    graph.strangers().forEach(id -> graph.nodes.put(id, Map.of()));
    Map<String, String> names = new LinkedHashMap<>();
    if (graph.nodes.isEmpty()) {
      return names;
    }
    List<String> present = NAMES.stream().filter(name -> namesNodes(graph, name)).toList();
    String attribute =
        present.stream()
            .filter(name -> flaw(graph, name).isEmpty())
            .findFirst()
            .orElse(present.isEmpty() ? "name" : present.get(0));
    String flaw = flaw(graph, attribute);
    boolean matched = !contents.flag("match").isEmpty();
    if (firstFile.isEmpty() || matched) {
      firstFile = graph.graphs.file.name();
      firstFlaw = flaw;
      firstSize = graph.nodes.size();
      byName = graph.renumbered && flaw.isEmpty();
    }
    if (byName && !flaw.isEmpty()) {
      throw graph.graphs.error(
          "%s, but the vertices of %s go by their names; give every node a name of its own",
          flaw, new Place(firstFile));
    }
    if (!byName && graph.renumbered && !matched) {
      refuseMoves(graph, attribute);
      if (present.isEmpty() && graph.nodes.size() != firstSize && graph.idsCount()) {
        contents.warn(
            "the nodes have numbers but no names, and their count differs between snapshots; if"
                + " the writer numbered each anew, a number is not one vertex throughout, so"
                + " give them the attribute 'name'");
      } else if (!present.isEmpty() && !firstFlaw.isEmpty()) {
        contents.note("names are not used, since in " + firstFile + " " + firstFlaw);
      }
    }
    contents.note(
        graph.graphs.format
            + " files; vertices by their "
            + (byName ? "attribute '" + attribute + "'" : "id"));
    graph.nodes.forEach(
        (id, values) -> names.put(id, byName ? values.getOrDefault(attribute, id) : id));
    return names;
  }

  /** Ids that a writer made up serve only while every sign says that they stay with their nodes. */
  private void refuseMoves(NodeGraph graph, String attribute) {
    boolean named = namesNodes(graph, attribute);
    for (String id : graph.nodes.keySet()) {
      String name = named ? graph.attribute(id, attribute) : "";
      String earlier = name.isEmpty() ? null : nameOfId.putIfAbsent(id, name);
      if (earlier != null && !earlier.equals(name)) {
        throw graph.graphs.error(
            "the node %s is %s here and %s in an earlier snapshot, and names are not used, since in"
                + " %s %s; give every node one id, or a name of its own",
            Spelling.quote(id),
            Spelling.quote(name),
            Spelling.quote(earlier),
            new Place(firstFile),
            firstFlaw.isEmpty() ? "the ids are no mere count" : firstFlaw);
      }
    }
    for (String other : new TreeSet<>(graph.nodes.values().iterator().next().keySet())) {
      if (flaw(graph, other).isEmpty()
          && values(graph, other).allMatch(value -> value.matches("\\p{L}.*"))) {
        for (String id : graph.nodes.keySet()) {
          String value = graph.attribute(id, other);
          String earlier = idOfValue.putIfAbsent(List.of(other, value), id);
          if (earlier != null && !earlier.equals(id)) {
            throw graph.graphs.error(
                "the node whose %s is %s has the id %s here and %s in an earlier snapshot; in every"
                    + " file, give each node its own value of the attribute 'name'",
                Spelling.quote(other),
                Spelling.quote(value),
                Spelling.quote(id),
                Spelling.quote(earlier));
          }
        }
      }
    }
  }

  private static Stream<String> values(NodeGraph graph, String attribute) {
    return graph.nodes.values().stream().map(values -> values.getOrDefault(attribute, ""));
  }

  /** A label that most nodes share with others is a class, not a name. */
  private static boolean namesNodes(NodeGraph graph, String attribute) {
    long distinct = values(graph, attribute).filter(value -> !value.isEmpty()).distinct().count();
    return attribute.equals("label") ? 2 * distinct > graph.nodes.size() : distinct > 0;
  }

  /** Returns why an attribute does not tell all nodes apart, or nothing. */
  private static String flaw(NodeGraph graph, String attribute) {
    Set<String> seen = new HashSet<>();
    for (String id : graph.nodes.keySet()) {
      String name = graph.attribute(id, attribute);
      if (name.isEmpty()) {
        return "the node " + Spelling.quote(id) + " has no name";
      }
      if (!seen.add(name)) {
        return "the name " + Spelling.quote(name) + " is given to two nodes";
      }
    }
    return "";
  }
}
