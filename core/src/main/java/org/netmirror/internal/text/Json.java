package org.netmirror.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Spelling;

/**
 * Writes trees of maps, lists, strings, numbers and arrays of doubles as JSON, and reads JSON.
 *
 * <p>Writing uses Jackson's streams alone: an object mapper takes longer to start than a small
 * analysis takes to run.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  private static final class LazyMapper {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  /** Parses a text. */
  public static JsonNode parse(String text) throws JsonProcessingException {
    return LazyMapper.MAPPER.readTree(text);
  }

  /** Returns a number, or all numbers of an array. */
  public static double[] numbers(JsonNode node) {
    return node.isNumber()
        ? new double[] {node.asDouble()}
        : node.valueStream().mapToDouble(item -> item.asDouble(Double.NaN)).toArray();
  }

  /** Returns the rows of an array of arrays of numbers. */
  public static double[][] matrix(JsonNode rows) {
    return rows.valueStream().map(Json::numbers).toArray(double[][]::new);
  }

  /** Returns what a reader makes of each value of an array or object. */
  public static <T> List<T> list(JsonNode node, Function<JsonNode, T> reader) {
    return node.valueStream().map(reader).toList();
  }

  /** Returns the items of an array as text. */
  public static List<String> texts(JsonNode array) {
    return list(array, JsonNode::asText);
  }

  /** Returns what {@link Numbers#exact} does, fast enough for millions of numbers. */
  public static String number(double value) {
    String shortest = NumberOutput.toString(value, true);
    if (value == Math.rint(value) || Math.abs(value) >= 1e15) {
      return Numbers.exact(value);
    }
    return Math.abs(value) >= 1e-7 && shortest.indexOf('E') >= 0
        ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
        : shortest;
  }

  /** Returns the tree on one line. */
  public static String compact(@Nullable Object tree) {
    return write(tree, false);
  }

  /** Returns the tree indented, with a final line break. */
  public static String pretty(Object tree) {
    return write(tree, true) + "\n";
  }

  /**
   * Returns an ordered, modifiable map of alternating keys and values. An optional value stands for
   * its content; empty ones and null are left out.
   */
  public static Map<String, Object> object(@Nullable Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      Object given = keysAndValues[i + 1];
      Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
      if (value != null) {
        map.put(String.valueOf(keysAndValues[i]), value);
      }
    }
    return map;
  }

  /** Streams the tree indented, with a final line break, and leaves the writer open. */
  public static void pretty(Object tree, Writer text) throws IOException {
    write(tree, true, text);
    text.write('\n');
  }

  private static String write(@Nullable Object tree, boolean pretty) {
    StringWriter text = new StringWriter();
    try {
      write(tree, pretty, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object tree, boolean pretty, Writer text) throws IOException {
    try (JsonGenerator out =
        FACTORY.createGenerator(text).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      if (pretty) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      write(tree, out);
    }
  }

  private static void write(@Nullable Object tree, JsonGenerator out) throws IOException {
    if (tree instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (tree instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (tree instanceof double[] numbers) {
      out.writeStartArray();
      for (double number : numbers) {
        writeNumber(number, out);
      }
      out.writeEndArray();
    } else if (tree instanceof Double number) {
      writeNumber(number, out);
    } else if (tree instanceof String text && !Spelling.inert(text).equals(text)) {
      // JSON allows controls past ASCII as they are, but they would steer a terminal.
      out.setHighestNonEscapedChar(126).writeString(text);
      out.setHighestNonEscapedChar(0);
    } else {
      out.writeObject(tree);
    }
  }

  private static void writeNumber(double number, JsonGenerator out) throws IOException {
    if (Double.isFinite(number)) {
      out.writeNumber(number(number));
    } else {
      out.writeNull();
    }
  }

  /** Returns a tree as it would be read back from a file. */
  public static JsonNode reread(Object tree) {
    try {
      return parse(compact(tree));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("JSON that was written here does not parse", e);
    }
  }
}
