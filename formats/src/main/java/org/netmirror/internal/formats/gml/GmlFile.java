package org.netmirror.internal.formats.gml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.netmirror.internal.formats.nodes.MemoryBudget;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** GML: nested lists of keys and values. Several graphs in one file are its snapshots. */
final class GmlFile {
  private static final int DEEPEST = 100;

  private final InputFile file;
  private final ReadOptions options;
  private final GmlTokens tokens;
  private final MemoryBudget budget;

  /** Reads the rest of a list that has been opened. */
  private interface Lists {
    void read(String key) throws IOException;
  }

  private GmlFile(InputFile file, ReadOptions options, InputStream in) {
    this.file = file;
    this.options = options;
    this.tokens = new GmlTokens(file, in);
    this.budget = new MemoryBudget(file);
  }

  static void read(InputFile file, Intake intake) throws IOException {
    List<NodeGraph> graphs = new ArrayList<>();
    try (InputStream in = file.openText()) {
      GmlFile gml = new GmlFile(file, intake.reading().options(), in);
      gml.entries(
          GmlTokens.Kind.END,
          key -> {
            if (key.equals("graph")) {
              graphs.add(gml.graph());
              ReadContext.declaredSnapshots(file, graphs.size());
            } else {
              gml.skip();
            }
          });
    }
    if (graphs.isEmpty()) {
      throw file.error("this GML holds no graph");
    } else if (graphs.size() == 1) {
      graphs.get(0).handOver("GML", intake);
    } else {
      graphs.forEach(graph -> graph.handOverSnapshot("GML", intake));
    }
  }

  private NodeGraph graph() throws IOException {
    NodeGraph graph = new NodeGraph(file, options, budget);
    Map<String, String> own =
        entries(
            GmlTokens.Kind.CLOSE,
            key -> {
              Map<String, String> values = entries(GmlTokens.Kind.CLOSE, unused -> skip());
              // yEd writes the frame around a group as a node.
              if (key.equals("node") && !"1".equals(values.get("isgroup"))) {
                graph.node(take(values, "id"), values, List.of());
              } else if (key.equals("edge")) {
                values.putIfAbsent("weight", values.getOrDefault("value", ""));
                graph.link(
                    take(values, "source"), take(values, "target"), false, values, List.of());
              }
            });
    if (!graph.strangers().isEmpty()) {
      throw tokens.error(
          "an edge ends at "
              + Spelling.quote(graph.strangers().get(0))
              + ", which is the id of no node, or that of a group");
    }
    graph.direct(
        own.getOrDefault("directed", "0").matches("1|true")
            ? Format.Direction.DIRECTED
            : Format.Direction.UNDIRECTED);
    graph.label = own.getOrDefault("time", own.getOrDefault("name", own.getOrDefault("label", "")));
    graph.renumbered = true;
    return graph;
  }

  /** Returns the plain values of a list, and passes on the lists within it. */
  private Map<String, String> entries(GmlTokens.Kind last, Lists lists) throws IOException {
    Map<String, String> values = new HashMap<>();
    long length = 0;
    for (GmlTokens.Kind kind = tokens.next(); kind != last; kind = tokens.next()) {
      String key = tokens.text().toLowerCase(Locale.ROOT);
      if (kind != GmlTokens.Kind.WORD
          || key.isEmpty()
          || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        throw tokens.error(
            kind == GmlTokens.Kind.END
                ? "a ] is missing; the file is cut off"
                : "a key should stand here, not "
                    + (key.isEmpty() ? "a bracket" : Spelling.quote(key)));
      }
      switch (tokens.next()) {
        case OPEN -> lists.read(key);
        case WORD, STRING -> {
          String value = tokens.text();
          values.put(key, value);
          length += key.length() + value.length();
        }
        default -> throw tokens.error(Spelling.quote(key) + " has no value");
      }
      if (values.size() > NodeGraph.MOST_ATTRIBUTES || length > 8L * Limits.LINE) {
        throw tokens.error("a list passes the limit of 10,000 attributes or 32 MB");
      }
    }
    return values;
  }

  private void skip() throws IOException {
    for (int depth = 1; depth > 0; ) {
      switch (tokens.next()) {
        case OPEN -> depth++;
        case CLOSE -> depth--;
        case END -> throw tokens.error("a ] is missing; the file is cut off");
        default -> {}
      }
      if (depth > DEEPEST) {
        throw tokens.error("lists are nested past the limit of " + DEEPEST + " levels");
      }
    }
  }

  private String take(Map<String, String> values, String key) {
    String value = values.remove(key);
    if (value == null || value.isEmpty()) {
      throw tokens.error("a node or edge lacks its '" + key + "'");
    }
    return value;
  }
}
