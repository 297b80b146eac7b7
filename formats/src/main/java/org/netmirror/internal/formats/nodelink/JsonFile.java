package org.netmirror.internal.formats.nodelink;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** JSON that holds node-link graphs, or records that are the rows of a table. */
record JsonFile(JsonValues json, FileGraphs graphs, Consumer<Map<String, String>> records) {

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    Set<String> keys = new LinkedHashSet<>();
    long[] count = {0};
    Consumer<Map<String, String>> survey =
        fields -> {
          count[0]++;
          keys.addAll(fields.keySet());
          if (keys.size() > NodeGraph.MOST_ATTRIBUTES) {
            throw file.error("its records have more than the limit of 10,000 different fields");
          }
        };
    FileGraphs graphs = parse(file, contents, survey);
    if (!graphs.all().isEmpty() && count[0] > 0) {
      throw file.error(
          "this JSON mixes graphs with objects that have no \"links\" or \"edges\"; keep one kind");
    } else if (!graphs.all().isEmpty()) {
      graphs.handOver();
    } else if (keys.size() < 2 || (count[0] == 1 && !keys.contains("source"))) {
      throw otherJson(file);
    } else {
      // Any record may bring a new field, so the rows need a second pass.
      List<String> columns = List.copyOf(keys);
      Consumer<List<String>> rows = contents.table(columns);
      parse(
          file,
          contents,
          fields ->
              rows.accept(columns.stream().map(key -> fields.getOrDefault(key, "")).toList()));
    }
  }

  private static FileGraphs parse(
      Format.Input file, Format.Contents contents, Consumer<Map<String, String>> records)
      throws IOException {
    try (JsonValues json = new JsonValues(file)) {
      JsonFile reader = new JsonFile(json, new FileGraphs(file, contents, "JSON"), records);
      try {
        while (json.parser.nextToken() != null) {
          if (json.at(JsonToken.START_ARRAY)) {
            while (json.element()) {
              reader.item();
            }
          } else {
            reader.item();
          }
        }
      } catch (JsonProcessingException e) {
        // Jackson's own words are advice to programmers.
        throw json.error(
            "not valid JSON: %s",
            e instanceof StreamConstraintsException
                ? "it passes the limit on nesting depth, or on the length of a value"
                : "it is damaged or cut off at column " + e.getLocation().getColumnNr());
      }
      return reader.graphs;
    }
  }

  private void item() throws IOException {
    if (!json.at(JsonToken.START_OBJECT)) {
      throw otherJson(graphs.file);
    }
    int before = graphs.all().size();
    Map<String, String> fields = object("");
    if (graphs.all().size() == before) {
      records.accept(fields);
    }
  }

  /** Reads an object, keeps the graphs in it, and returns its plain fields. */
  private Map<String, String> object(String label) throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    Map<String, String> about = Map.of();
    int before = graphs.all().size();
    NodeGraph graph = null;
    boolean linked = false;
    boolean ids = true;
    boolean numeric = true;
    while (json.field()) {
      String name = json.parser.currentName();
      if (json.at(JsonToken.START_ARRAY) && name.matches("nodes|links|edges")) {
        graph = graph == null ? new NodeGraph(graphs) : graph;
        if (name.equals("nodes")) {
          ids = nodes(graph);
        } else {
          linked = true;
          numeric = links(graph);
        }
      } else if (json.at(JsonToken.START_OBJECT)) {
        Map<String, String> inner = object(name);
        about = name.equals("graph") ? inner : about;
        if (inner.containsKey("id")) {
          json.put(fields, name, inner.get("id"));
        }
      } else if (json.at(JsonToken.START_ARRAY)) {
        while (json.element()) {
          if (json.at(JsonToken.START_OBJECT)) {
            object("");
          } else {
            json.parser.skipChildren();
          }
        }
      } else {
        json.put(fields, name, json.text());
      }
    }
    if (graph != null && linked) {
      if (!ids && !graph.strangers().isEmpty() && !(numeric && graph.linkByPosition())) {
        throw json.error(
            "an edge ends at %s, which is neither the name nor the position of a node",
            Spelling.quote(graph.strangers().get(0)));
      }
      if (ids && numeric && !graph.strangers().isEmpty() && graph.linkByPosition()) {
        graphs.contents.note("the ends of links are positions in the list of nodes");
      }
      graph.direction = graph.directionOf(fields.getOrDefault("directed", ""));
      // networkx keeps its own ids, so a bare count of nodes is no sign of trouble there.
      graph.renumbered = graph.idsCount() && (!ids || graph.hasNames());
      graph.label =
          time(fields, time(about, label.isEmpty() ? about.getOrDefault("name", "") : label));
      graphs.add(graph);

    } else if (graphs.all().size() == before + 1) {
      graphs.all().get(before).label = time(fields, graphs.all().get(before).label);
    }
    return fields;
  }

  private static String time(Map<String, String> fields, String fallback) {
    return Stream.of("time", "t", "timestamp", "date", "year")
        .filter(fields::containsKey)
        .findFirst()
        .map(fields::get)
        .orElse(fallback);
  }

  /** Reads the nodes, and tells whether all have an id. */
  private boolean nodes(NodeGraph graph) throws IOException {
    boolean ids = true;
    for (int position = 0; json.element(); position++) {
      Map<String, String> fields =
          json.at(JsonToken.START_OBJECT)
              ? json.fields()
              : new HashMap<>(Map.of("id", json.text()));
      String id = fields.remove("id");
      if (id == null) {
        ids = false;
        String name = fields.getOrDefault("name", "");
        id = name.isEmpty() || Ints.tryParse(name) != null ? Integer.toString(position) : name;
        // Two nodes of one name must not pass for one that is listed twice.
        fields.put("index", Integer.toString(position));
      }
      graph.node(id, fields, List.of());
    }
    return ids;
  }

  /** Reads the edges, and tells whether all their ends are whole numbers. */
  private boolean links(NodeGraph graph) throws IOException {
    boolean numeric = true;
    while (json.element()) {
      Map<String, String> fields =
          json.at(JsonToken.START_OBJECT) ? json.fields() : new HashMap<>();
      String source = fields.getOrDefault("source", fields.getOrDefault("from", ""));
      String target = fields.getOrDefault("target", fields.getOrDefault("to", ""));
      if (source.isEmpty() || target.isEmpty()) {
        throw json.error(
            "an edge of node-link JSON must be an object with \"source\" and \"target\"");
      }
      numeric = numeric && Ints.tryParse(source) != null && Ints.tryParse(target) != null;
      fields.putIfAbsent("weight", fields.getOrDefault("value", ""));
      // graphology marks the undirected edges of a mixed graph.
      String directed =
          "true".equals(fields.get("undirected")) ? "false" : fields.getOrDefault("directed", "");
      graph.link(source, target, graph.directionOf(directed), fields, List.of());
    }
    return numeric;
  }

  private static BadInputException otherJson(Format.Input file) {
    return file.error(
        "this is JSON, but neither a node-link graph (with \"nodes\" and \"links\" or \"edges\")"
            + " nor a list of edge records; save it as one of those (in pandas, with"
            + " orient=\"records\"), or as CSV");
  }
}
