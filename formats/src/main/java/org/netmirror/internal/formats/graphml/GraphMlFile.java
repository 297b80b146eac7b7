package org.netmirror.internal.formats.graphml;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.MemoryBudget;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** GraphML with one graph. */
final class GraphMlFile {
  private final XmlFile xml;
  private final NodeGraph graph;
  private final MemoryBudget budget;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();

  private GraphMlFile(XmlFile xml, FileGraphs graphs) {
    this.xml = xml;
    this.budget = graphs.budget;
    this.graph = new NodeGraph(graphs);
  }

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    FileGraphs graphs = new FileGraphs(file, contents, "GraphML");
    graphs.add(XmlFile.parse(file, "GraphML", xml -> new GraphMlFile(xml, graphs).parse()));
    graphs.handOver();
  }

  private NodeGraph parse() throws XMLStreamException {
    if (!xml.name().equals("graphml")) {
      throw xml.error(
          "this is XML with the root %s, neither GraphML nor GEXF; export the network as one of"
              + " those, or as CSV",
          Spelling.quote(xml.name()));
    }
    boolean found = false;
    while (xml.child(1)) {
      if (xml.name().equals("key")) {
        key();
      } else if (xml.name().equals("graph")) {
        if (found) {
          throw secondGraph();
        }
        found = true;
        graph();
      }
    }
    if (!found) {
      throw xml.error("this XML holds no GraphML graph");
    }
    // igraph and yEd number the nodes of each file anew.
    graph.renumbered = graph.idsMatch("n\\d+");
    return graph;
  }

  private void key() throws XMLStreamException {
    String id = xml.attribute("id");
    String domain = xml.attribute("for", "all");
    String name =
        xml.attribute("yfiles.type", xml.attribute("attr.name", id)).toLowerCase(Locale.ROOT);
    budget.spend(Map.of(id, name));
    keys.put(id, name);
    while (xml.child(2)) {
      if (xml.name().equals("default")) {
        Map<String, String> value = Map.of(name, xml.text());
        budget.spend(value);
        if (domain.matches("node|all")) {
          nodeDefaults.putAll(value);
        }
        if (domain.matches("edge|all")) {
          edgeDefaults.putAll(value);
        }
      }
    }
  }

  private void graph() throws XMLStreamException {
    boolean directed = xml.attribute("edgedefault", "").equals("directed");
    graph.direction = directed ? Format.Direction.DIRECTED : Format.Direction.UNDIRECTED;
    while (xml.child(2)) {
      switch (xml.name()) {
        case "node" -> graph.node(xml.attribute("id"), data(nodeDefaults), List.of());
        case "edge" ->
            graph.link(
                xml.attribute("source"),
                xml.attribute("target"),
                graph.directionOf(xml.attribute("directed", "")),
                data(edgeDefaults),
                List.of());
        case "hyperedge" ->
            throw xml.error("<hyperedge> is not read; save a plain graph as GraphML");
        default -> {}
      }
    }
  }

  private Map<String, String> data(Map<String, String> defaults) throws XMLStreamException {
    Map<String, String> values = new HashMap<>(defaults);
    long length = 0;
    while (xml.child(3)) {
      if (xml.name().equals("graph")) {
        throw secondGraph();
      }
      if (xml.name().equals("data")) {
        String name = keys.getOrDefault(xml.attribute("key"), xml.attribute("key"));
        boolean drawn = name.equals("nodegraphics");
        String value = drawn ? nodeLabel() : xml.text();
        values.put(drawn ? "nodelabel" : name, value);
        length += name.length() + value.length();
        if (values.size() > NodeGraph.MOST_ATTRIBUTES || length > 8L * Limits.LINE) {
          throw xml.error(
              "the data of one node or edge pass the limit of 10,000 attributes or 32 MB");
        }
      }
    }
    return values;
  }

  /** Returns the first text that yEd draws on a node. */
  private String nodeLabel() throws XMLStreamException {
    String label = "";
    while (xml.descendant(4)) {
      if (label.isEmpty() && xml.name().equals("NodeLabel")) {
        label = xml.text();
      }
    }
    return label;
  }

  private BadInputException secondGraph() {
    return xml.error(
        "a second or nested graph; give each snapshot a file of its own, without groups");
  }
}
