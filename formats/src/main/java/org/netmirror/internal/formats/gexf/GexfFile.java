package org.netmirror.internal.formats.gexf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.netmirror.internal.formats.nodes.FileGraphs;
import org.netmirror.internal.formats.nodes.MemoryBudget;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.nodes.Spell;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Listener;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** GEXF 1.1 to 1.3. A hierarchy of nodes is read flat. */
final class GexfFile {
  private final XmlFile xml;
  private final Format.Contents contents;
  private final MemoryBudget budget;
  private final NodeGraph graph;
  private final GexfTimes times;
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>(Map.of("weight", "1"));
  private final String edgeType;

  private record TimedWeight(Spell spell, String value) {}

  /** What stands in and under the tag of a node or an edge. */
  private record Content(
      Map<String, String> values, List<Spell> spells, List<TimedWeight> weights) {}

  private GexfFile(XmlFile xml, FileGraphs graphs) {
    this.xml = xml;
    this.contents = graphs.contents;
    this.budget = graphs.budget;
    this.graph = new NodeGraph(graphs);
    this.times = new GexfTimes(xml);
    this.edgeType = xml.attribute("defaultedgetype", "undirected");
  }

  static void read(Format.Input file, Format.Contents contents) throws IOException {
    FileGraphs graphs = new FileGraphs(file, contents, "GEXF");
    XmlFile.parse(file, "GEXF", xml -> readGraphs(xml, graphs)).handOver();
  }

  private static FileGraphs readGraphs(XmlFile xml, FileGraphs graphs) throws XMLStreamException {
    boolean slices = true;
    while (xml.child(1)) {
      if (xml.name().equals("graph")) {
        NodeGraph graph = new GexfFile(xml, graphs).parse();
        graphs.add(graph);
        slices = slices && !graph.time.isEmpty();
        if (graphs.all().size() > 1 && !slices) {
          throw xml.error(
              "a second graph; give each snapshot a file of its own, or make each a slice with a"
                  + " timestamp");
        }
      }
    }
    return graphs;
  }

  private NodeGraph parse() throws XMLStreamException {
    graph.direction = direction(edgeType);
    graph.span = times.spells().stream().findFirst().orElse(Spell.ALWAYS);
    if (xml.attribute("mode", "").equals("slice") || !xml.attribute("timestamp", "").isEmpty()) {
      graph.time = graph.span.start().isEmpty() ? graph.span.end() : graph.span.start();
    }
    while (xml.child(2)) {
      part();
    }
    graph.stamped = times.stamped();
    graph.renumbered = graph.idsCount();
    return graph;
  }

  private void part() throws XMLStreamException {
    int depth = xml.depth();
    switch (xml.name()) {
      case "attributes" -> attributes();
      case "nodes", "edges" -> {
        while (xml.child(depth)) {
          part();
        }
      }
      case "node" -> {
        String id = xml.attribute("id");
        Content content = content("node", Map.of("label", xml.attribute("label", id).strip()));
        graph.node(id, content.values, content.spells);
      }
      case "edge" -> edge();
      default -> {}
    }
  }

  private void attributes() throws XMLStreamException {
    String kind = xml.attribute("class", "node");
    String title = "";
    for (int depth = xml.depth(); xml.descendant(depth); ) {
      if (xml.name().equals("attribute")) {
        title = xml.attribute("title", xml.attribute("id")).toLowerCase(Locale.ROOT);
        budget.spend(Map.of(xml.attribute("id"), title));
        titles.put(kind + " " + xml.attribute("id"), title);
      } else if (xml.name().equals("default") && kind.equals("edge")) {
        Map<String, String> value = Map.of(title, xml.text());
        budget.spend(value);
        edgeDefaults.putAll(value);
      }
    }
  }

  private void edge() throws XMLStreamException {
    String source = xml.attribute("source");
    String target = xml.attribute("target");
    Format.Direction direction = direction(xml.attribute("type", edgeType));
    Map<String, String> own = new HashMap<>(edgeDefaults);
    own.put("weight", xml.attribute("weight", own.getOrDefault("weight", "1")).strip());
    Content content = content("edge", own);
    if (content.weights.isEmpty()
        || (contents.flag("weighted").isEmpty() && !content.spells.isEmpty())) {
      if (content.weights.size() > 1) {
        Message ignored =
            Message.of(
                "some weights are given time by time, but are ignored; %s uses them",
                Option.WEIGHTED);
        ((Listener) contents).warn(ignored);
      }
      graph.link(source, target, direction, content.values, content.spells);
      return;
    }
    contents.note(
        "an edge whose weight changes is present only at times for which it has a weight");
    List<Spell> present = content.spells.isEmpty() ? List.of(Spell.ALWAYS) : content.spells;
    List<TimedWeight> weights = content.weights;
    weights.sort(Comparator.comparingDouble(weight -> weight.spell.from()));
    for (int k = 0; k < weights.size(); k++) {
      Spell spell = weights.get(k).spell;
      Spell next = k + 1 < weights.size() ? weights.get(k + 1).spell : Spell.ALWAYS;
      // Where two weights meet, the later takes over; they must not add up.
      Spell untilNext =
          new Spell("", false, next.start(), !next.start().isEmpty() && !next.startOpen());
      List<Spell> spells =
          spell.overlap(untilNext).stream()
              .flatMap(held -> present.stream().flatMap(other -> held.overlap(other).stream()))
              .toList();
      if (spells.isEmpty()) {
        contents.count("weights dropped, as another replaces them or their edge is absent: #", 1);
      } else {
        content.values.put("weight", weights.get(k).value);
        graph.link(source, target, direction, content.values, spells);
      }
    }
  }

  private Content content(String kind, Map<String, String> own) throws XMLStreamException {
    List<Spell> inTag = times.spells();
    Content content = new Content(new HashMap<>(own), new ArrayList<>(), new ArrayList<>());
    for (int depth = xml.depth(); xml.descendant(depth); ) {
      switch (xml.name()) {
        // Deeper spells are those of a colour or a position.
        case "spell", "slice" ->
            content.spells.addAll(xml.depth() <= depth + 2 ? times.spells() : List.of());
        case "attvalue" -> {
          String id = xml.attribute("for", xml.attribute("id", ""));
          String title = titles.getOrDefault(kind + " " + id, id);
          String value = xml.attribute("value", "").strip();
          List<Spell> spells = times.spells();
          if (value.length() > 1000) {
            // No name, weight or time is so long, and other attributes are not used.
            value = value.substring(0, 1000);
          }
          if (spells.isEmpty()) {
            content.values.put(title, value);
          } else if (kind.equals("edge") && title.equals("weight")) {
            for (Spell spell : spells) {
              content.weights.add(new TimedWeight(spell, value));
            }
          }
        }
        case "nodes", "edges" -> part();
        default -> {}
      }
      times.bound(content.spells.size() + content.weights.size() + content.values.size());
    }
    if (content.spells.isEmpty()) {
      content.spells.addAll(inTag);
    }
    return content;
  }

  private Format.Direction direction(String type) {
    return switch (type) {
      case "directed" -> Format.Direction.DIRECTED;
      case "undirected", "mutual" -> Format.Direction.UNDIRECTED;
      default ->
          throw xml.error(
              "the edge type %s is none of directed, undirected and mutual", Spelling.quote(type));
    };
  }
}
