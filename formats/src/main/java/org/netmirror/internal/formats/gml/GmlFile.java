package org.netmirror.internal.formats.gml;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.nodes.TextBytes;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** GML: nested lists of keys and values. Several graphs in one file are its snapshots. */
record GmlFile(GmlTokens tokens, FileGraphs graphs) {
  private static final int DEEPEST = 100;
  private static final String CUT_OFF = "a ] is missing; the file is cut off";
  private static final Map<String, String> OTHER_BOUND =
      Map.of("start", "end", "end", "start", "onset", "terminus", "terminus", "onset");

  /** Reads the rest of a list that has been opened. */
  private interface Lists {
    void read(String key) throws IOException;
  }

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    try (InputStream in = Texts.open(file)) {
      GmlTokens tokens = new GmlTokens(new TextBytes(file, in));
      GmlFile gml = new GmlFile(tokens, new FileGraphs(file, contents, "GML"));
      gml.entries(
          GmlTokens.Kind.END,
          key -> {
            if (key.equals("graph")) {
              gml.graphs.add(gml.graph());
            } else {
              gml.skip();
            }
          });
      gml.graphs.handOver();
    }
  }

  private NodeGraph graph() throws IOException {
    NodeGraph graph = new NodeGraph(graphs);
    Map<String, String> own = entries(GmlTokens.Kind.CLOSE, key -> element(graph, key)).texts();
    if (!graph.strangers().isEmpty()) {
      throw tokens.error(
          "an edge ends at %s, which is the id of no node, or that of a group",
          Spelling.quote(graph.strangers().get(0)));
    }
    graph.direction = graph.directionOf(own.getOrDefault("directed", "0"));
    graph.label = own.getOrDefault("time", own.getOrDefault("name", own.getOrDefault("label", "")));
    graph.renumbered = true;
    return graph;
  }

  private void element(NodeGraph graph, String key) throws IOException {
    GmlValues values = entries(GmlTokens.Kind.CLOSE, unused -> skip());
    // yEd writes the frame around a group as a node.
    if (key.equals("node") && !"1".equals(values.texts().get("isgroup"))) {
      graph.node(values.take("id"), values.texts(), List.of());
    } else if (key.equals("edge")) {
      edge(graph, values);
    }
  }

  /** An edge with a list of times is one edge for each, with the members of its other lists. */
  private void edge(NodeGraph graph, GmlValues values) {
    String source = values.take("source");
    String target = values.take("target");
    Map<String, String> texts = values.texts();
    Map<String, List<String>> lists = values.lists();
    Format.Direction direction = graph.directionOf(texts.getOrDefault("directed", ""));
    String weight = graph.weightAmong(texts.keySet());
    lists.keySet().removeIf(key -> !key.equals(weight) && !graph.tellsTime(key));
    boolean timed = texts.keySet().stream().anyMatch(graph::tellsTime);
    if (!timed
        && lists.containsKey(weight)
        && lists.getOrDefault(weight, List.of()).size() != 1
        && graphs.contents.flag("weighted").isEmpty()) {
      graphs.contents.note("some edges have a list of weights and no times; weights are ignored");
      lists.clear();
      texts.remove(weight);
    }
    int count = length(lists, texts, weight);
    graphs.contents.count(
        "edges dropped, as their list of times or weights is empty: #", count == 0 ? 1 : 0);
    for (int k = 0; k < count; k++) {
      for (Map.Entry<String, List<String>> list : lists.entrySet()) {
        texts.put(list.getKey(), list.getValue().get(k));
      }
      texts.put("weight", texts.getOrDefault(weight, ""));
      if (k == 0 || lists.containsKey(weight)) {
        graph.link(source, target, direction, texts, List.of());
      } else {
        graph.linkAgain(texts);
      }
    }
  }

  /** Returns the one length of an edge's lists of times and weights. */
  private int length(Map<String, List<String>> lists, Map<String, String> texts, String weight) {
    Map<String, Integer> lengths = new TreeMap<>();
    lists.forEach((key, list) -> lengths.put(key, list.size()));
    for (String key : lists.keySet()) {
      String other = OTHER_BOUND.getOrDefault(key, key);
      if (texts.containsKey(other)) {
        lengths.putIfAbsent(other, 1);
      }
    }
    Set<Integer> distinct = new HashSet<>(lengths.values());
    int length = distinct.stream().findFirst().orElse(1);
    if (distinct.size() > 1 || (length > 1 && lengths.keySet().equals(Set.of(weight)))) {
      StringJoiner has = new StringJoiner(" and ");
      lengths.forEach(
          (key, size) -> has.add(Numbers.count(size, "value") + " for " + Spelling.quote(key)));
      throw tokens.error("an edge has %s; its lists need one value for each of its times", has);
    }
    return length;
  }

  /** Returns the plain values of a list, and passes on the lists within it. */
  private GmlValues entries(GmlTokens.Kind last, Lists lists) throws IOException {
    GmlValues values = new GmlValues(tokens);
    for (GmlTokens.Kind kind = tokens.next(); kind != last; kind = tokens.next()) {
      String key = tokens.text();
      if (kind != GmlTokens.Kind.WORD
          || key.isEmpty()
          || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        String found = key.isEmpty() ? "a bracket" : Spelling.quote(key);
        throw kind == GmlTokens.Kind.END
            ? tokens.error(CUT_OFF)
            : tokens.error("a key should stand here, not %s", found);
      }
      switch (tokens.next()) {
        case OPEN -> lists.read(key.toLowerCase(Locale.ROOT));
        case WORD, STRING -> values.add(key, tokens.text());
        default -> throw tokens.error("%s has no value", Spelling.quote(key));
      }
    }
    return values;
  }

  private void skip() throws IOException {
    for (int depth = 1; depth > 0; ) {
      switch (tokens.next()) {
        case OPEN -> depth++;
        case CLOSE -> depth--;
        case END -> throw tokens.error(CUT_OFF);
        default -> {}
      }
      if (depth > DEEPEST) {
        throw tokens.error("lists are nested past the limit of %s levels", DEEPEST);
      }
    }
  }
}
