package org.netmirror.internal.plugins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/**
 * A plugin as a user wrote it, before any check.
 *
 * @param values strings, numbers, booleans, lists or nested maps, by parameter
 */
public record Spec(String name, Map<String, Object> values) {
  /** Reads {@code name:key=value,key=value}, or a map with a {@code name}. */
  public static Spec parse(Object written) {
    if (written instanceof Map<?, ?> map) {
      Map<String, Object> values = new LinkedHashMap<>();
      map.forEach((key, value) -> values.put(String.valueOf(key), value));
      Object name = values.remove("name");
      if (name == null) {
        throw new BadInputException("the plugin's 'name' is missing");
      }
      return new Spec(name.toString().strip(), values);
    }
    String text = written.toString();
    int colon = text.indexOf(':');
    return colon < 0
        ? new Spec(text.strip(), Map.of())
        : new Spec(text.substring(0, colon).strip(), pairs(text.substring(colon + 1)));
  }

  /** Returns this with one value set or replaced. */
  public Spec with(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(key, value);
    return new Spec(name, more);
  }

  private static Map<String, Object> pairs(String text) {
    Map<String, Object> values = new LinkedHashMap<>();
    String key = null;
    for (String part : splitOutsideBrackets(text)) {
      int equals = part.indexOf('=');
      if (equals >= 0) {
        key = part.substring(0, equals).strip();
        if (values.put(key, part.substring(equals + 1).strip()) != null) {
          throw new BadInputException("the parameter " + Spelling.quote(key) + " is given twice");
        }
      } else if (key != null && part.matches("\\s*[-+.\\d].*")) {
        // A list written without brackets: rates=0.4,0.2,0.5
        values.put(key, values.get(key) + "," + part);
      } else if (!part.isBlank()) {
        throw new BadInputException("expected key=value, found " + Spelling.quote(part));
      }
    }
    return values;
  }

  static List<String> splitOutsideBrackets(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (c == ',' && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    if (depth != 0) {
      throw new BadInputException("the brackets in " + Spelling.quote(text) + " do not match");
    }
    parts.add(text.substring(start));
    return parts;
  }
}
