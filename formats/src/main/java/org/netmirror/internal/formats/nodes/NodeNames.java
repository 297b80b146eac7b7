package org.netmirror.internal.formats.nodes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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
  static Map<String, String> of(NodeGraph graph, String format, Format.Contents contents) {
    return contents.shared(NodeNames.class, NodeNames::new).names(graph, format, contents);
  }

  private Map<String, String> names(NodeGraph graph, String format, Format.Contents contents) {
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
      firstFile = graph.file.name();
      firstFlaw = flaw;
      firstSize = graph.nodes.size();
      byName = graph.renumbered && flaw.isEmpty();
    }
    if (byName && !flaw.isEmpty()) {
      throw graph.file.error(
          flaw
              + ", but the vertices of "
              + firstFile
              + " go by their names; give every node a name of its own");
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
        format + " files; vertices by their " + (byName ? "attribute '" + attribute + "'" : "id"));
    graph.nodes.forEach(
        (id, values) -> names.put(id, byName ? values.getOrDefault(attribute, id) : id));
    return names;
  }

  /** Ids that a writer made up serve only while every sign says that they stay with their nodes. */
  private void refuseMoves(NodeGraph graph, String attribute) {
    if (namesNodes(graph, attribute)) {
      graph.nodes.forEach(
          (id, values) -> {
            String name = values.getOrDefault(attribute, "");
            String earlier = name.isEmpty() ? null : nameOfId.putIfAbsent(id, name);
            if (earlier != null && !earlier.equals(name)) {
              throw graph.file.error(
                  "the node "
                      + Spelling.quote(id)
                      + " is "
                      + Spelling.quote(name)
                      + " here and "
                      + Spelling.quote(earlier)
                      + " in an earlier snapshot, and names are not used, since in "
                      + firstFile
                      + " "
                      + (firstFlaw.isEmpty() ? "the ids are no mere count" : firstFlaw)
                      + "; give every node one id, or a name of its own");
            }
          });
    }
    for (String other : new TreeSet<>(graph.nodes.values().iterator().next().keySet())) {
      if (flaw(graph, other).isEmpty()
          && graph.nodes.values().stream()
              .allMatch(values -> values.getOrDefault(other, "").matches("\\p{L}.*"))) {
        graph.nodes.forEach(
            (id, values) -> {
              String value = values.getOrDefault(other, "");
              String earlier = idOfValue.putIfAbsent(List.of(other, value), id);
              if (earlier != null && !earlier.equals(id)) {
                throw graph.file.error(
                    "the node whose "
                        + Spelling.quote(other)
                        + " is "
                        + Spelling.quote(value)
                        + " has the id "
                        + Spelling.quote(id)
                        + " here and "
                        + Spelling.quote(earlier)
                        + " in an earlier snapshot; in every file, give each node its own value of"
                        + " the attribute 'name'");
              }
            });
      }
    }
  }

  /** A label that most nodes share with others is a class, not a name. */
  private static boolean namesNodes(NodeGraph graph, String attribute) {
    long distinct =
        graph.nodes.values().stream()
            .map(values -> values.getOrDefault(attribute, ""))
            .filter(value -> !value.isEmpty())
            .distinct()
            .count();
    return attribute.equals("label") ? 2 * distinct > graph.nodes.size() : distinct > 0;
  }

  /** Returns why an attribute does not tell all nodes apart, or nothing. */
  private static String flaw(NodeGraph graph, String attribute) {
    Set<String> seen = new HashSet<>();
    for (Map.Entry<String, Map<String, String>> node : graph.nodes.entrySet()) {
      String name = node.getValue().getOrDefault(attribute, "");
      if (name.isEmpty()) {
        return "the node " + Spelling.quote(node.getKey()) + " has no name";
      }
      if (!seen.add(name)) {
        return "the name " + Spelling.quote(name) + " is given to two nodes";
      }
    }
    return "";
  }
}
