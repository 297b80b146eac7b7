package org.netmirror.internal.formats.graphml;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.Decoding;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.words.Spelling;

/** GraphML with one graph. Entities are refused, and nothing outside the file is opened. */
public final class GraphMlFile {
  private final InputFile file;
  private final ReadContext reading;
  private final XMLStreamReader xml;
  private final RawSnapshot raw;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private double defaultWeight = 1;
  private String element = "";
  private String current = "";

  private record Edge(String source, String target, double weight) {}

  private GraphMlFile(InputFile file, ReadContext reading, XMLStreamReader xml) {
    this.file = file;
    this.reading = reading;
    this.xml = xml;
    this.raw = new RawSnapshot(file.name(), RawSnapshot.Direction.UNSAID, true);
  }

  public static RawSnapshot read(InputFile file, ReadContext reading) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader in = new InputStreamReader(file.openText(), charset(file).newDecoder())) {
      return new GraphMlFile(file, reading, factory.createXMLStreamReader(in)).parse();
    } catch (XMLStreamException e) {
      String problem =
          e.getNestedException() instanceof CharacterCodingException
              ? "its bytes are not in the encoding that it declares"
              : String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw file.error(
          e.getLocation() == null ? 1 : e.getLocation().getLineNumber(),
          "not valid GraphML: " + problem);
    }
  }

  /** UTF-16 has been turned into UTF-8 already, so only a declared code page matters. */
  private static Charset charset(InputFile file) throws IOException {
    try (InputStream in = file.openText()) {
      return new String(in.readNBytes(100), StandardCharsets.ISO_8859_1)
              .matches("(?is).*encoding=.(iso-8859-1|latin1|windows-1252)['\"].*")
          ? Decoding.LEGACY
          : StandardCharsets.UTF_8;
    }
  }

  private RawSnapshot parse() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        start();
      }
    }
    if (raw.direction == RawSnapshot.Direction.UNSAID) {
      throw file.error("this XML holds no GraphML graph");
    }
    // igraph numbers the nodes of each file anew, and keeps who they are in the attribute "name".
    boolean named =
        names.keySet().stream().allMatch(id -> id.matches("n\\d+"))
            && !names.containsValue("")
            && new HashSet<>(names.values()).size() == names.size();
    reading.log().note("GraphML files; vertices by their " + (named ? "attribute 'name'" : "id"));
    ToIntFunction<String> vertex =
        id -> reading.ids().intern(named ? names.getOrDefault(id, id) : id);
    names.keySet().forEach(id -> raw.listed.set(vertex.applyAsInt(id)));
    edges.forEach(
        edge ->
            raw.add(vertex.applyAsInt(edge.source), vertex.applyAsInt(edge.target), edge.weight));
    return raw;
  }

  private void start() throws XMLStreamException {
    String name = xml.getLocalName();
    switch (name) {
      case "gexf", "hyperedge" ->
          throw error("<" + name + "> is not read; save a plain graph as GraphML");
      case "key" -> {
        current = attribute("id");
        keys.put(
            current,
            Objects.requireNonNullElse(xml.getAttributeValue(null, "attr.name"), current)
                .toLowerCase(Locale.ROOT));
      }
      case "default" ->
          defaultWeight =
              element.equals("key") && "weight".equals(keys.get(current))
                  ? weight()
                  : defaultWeight;
      case "graph" -> {
        if (raw.direction != RawSnapshot.Direction.UNSAID) {
          throw error("a second or nested graph; give each snapshot a file of its own");
        }
        raw.direction =
            "directed".equals(xml.getAttributeValue(null, "edgedefault"))
                ? RawSnapshot.Direction.DIRECTED
                : RawSnapshot.Direction.UNDIRECTED;
      }
      case "node" -> {
        current = attribute("id");
        names.put(current, "");
      }
      case "edge" -> edge();
      case "data" -> data(keys.getOrDefault(attribute("key"), attribute("key")));
      default -> {}
    }
    element = name.matches("key|graph|node|edge") ? name : element;
  }

  private void edge() {
    String directed = xml.getAttributeValue(null, "directed");
    if (directed != null
        && directed.matches("true|1") != (raw.direction == RawSnapshot.Direction.DIRECTED)) {
      throw error(
          "this edge's 'directed' contradicts the graph's 'edgedefault'; mixed graphs are not"
              + " read");
    }
    edges.add(new Edge(attribute("source"), attribute("target"), defaultWeight));
  }

  private void data(String key) throws XMLStreamException {
    if (element.equals("edge") && key.equals("weight")) {
      Edge last = edges.get(edges.size() - 1);
      edges.set(edges.size() - 1, new Edge(last.source, last.target, weight()));
    } else if (element.equals("node") && key.equals("name")) {
      names.put(current, xml.getElementText().strip());
    }
  }

  private double weight() throws XMLStreamException {
    String text = xml.getElementText().strip();
    double weight = NumberColumn.plain(text);
    if (Double.isNaN(weight)) {
      throw error("the weight " + Spelling.quote(text) + " is not a finite number");
    }
    return weight;
  }

  private String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    if (value == null || value.isEmpty()) {
      throw error("<" + xml.getLocalName() + "> lacks its '" + name + "'");
    }
    return value;
  }

  private BadInputException error(String problem) {
    return file.error(xml.getLocation().getLineNumber(), problem);
  }
}
