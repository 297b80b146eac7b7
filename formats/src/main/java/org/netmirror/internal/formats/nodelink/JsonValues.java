package org.netmirror.internal.formats.nodelink;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.errorprone.annotations.FormatMethod;
import java.io.Closeable;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.formats.text.Texts;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** The values of a JSON file as text, in bounded memory. */
final class JsonValues implements Closeable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes NaN.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(100)
                  .maxStringLength(Limits.LINE)
                  .maxNameLength(1000)
                  .build())
          .build();

  final JsonParser parser;
  private final Format.Input file;

  JsonValues(Format.Input file) throws IOException {
    this.file = file;
    this.parser = FACTORY.createParser(Texts.open(file));
  }

  /** Moves to the next member of the current array, if there is one. */
  boolean element() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  /** Moves to the value of the next field of the current object, if there is one. */
  boolean field() throws IOException {
    return parser.nextToken() == JsonToken.FIELD_NAME && parser.nextToken() != null;
  }

  boolean at(JsonToken token) {
    return parser.hasToken(token);
  }

  /** Returns the fields of the current object, with their names in lower case. */
  Map<String, String> fields() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    while (field()) {
      put(fields, parser.currentName().toLowerCase(Locale.ROOT), text());
    }
    return fields;
  }

  void put(Map<String, String> fields, String name, String value) {
    fields.put(name, value);
    if (fields.size() > NodeGraph.MOST_ATTRIBUTES
        || (value.length() > 1000
            && fields.values().stream().mapToLong(String::length).sum() > Limits.LINE)) {
      throw error("an object passes the limit of 10,000 fields or 4 MB");
    }
  }

  /**
   * Returns the current value. A list is a tuple of networkx, and an object is a node that d3 has
   * put in place of its id.
   */
  String text() throws IOException {
    if (at(JsonToken.START_OBJECT)) {
      Map<String, String> node = fields();
      return node.getOrDefault("id", node.getOrDefault("index", node.getOrDefault("name", "")));
    }
    if (at(JsonToken.START_ARRAY)) {
      StringJoiner tuple = new StringJoiner(", ", "(", ")");
      while (element()) {
        if (tuple.add(text()).length() > Limits.LINE) {
          throw error("a list is longer than the limit of 4 MB");
        }
      }
      return tuple.toString();
    }
    String text = at(JsonToken.VALUE_NULL) ? "" : parser.getText().strip();
    return !at(JsonToken.VALUE_NUMBER_FLOAT)
        ? text
        : text.equals("NaN")
            ? ""
            : text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  @FormatMethod
  BadInputException error(String template, Object... values) {
    Place place = new Place(file.name(), parser.currentLocation().getLineNr());
    return new Refusal(place, template, values);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
