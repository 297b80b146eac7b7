package org.netmirror.internal.formats.gml;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.netmirror.internal.formats.nodes.NodeGraph;
import org.netmirror.internal.formats.text.Limits;

/** The plain values between two brackets. A key that is repeated holds a list. */
final class GmlValues {
  /** What networkx puts before the only member of a list. */
  private static final String LIST_START = "_networkx_list_start";

  private static final int MOST_VALUES = 1_000_000;

  private final GmlTokens tokens;
  private final ListMultimap<String, String> written = LinkedListMultimap.create();
  private long length;

  GmlValues(GmlTokens tokens) {
    this.tokens = tokens;
  }

  void add(String key, String value) {
    written.put(key, value);
    length += key.length() + value.length();
    if (written.keySet().size() > NodeGraph.MOST_ATTRIBUTES
        || written.size() > MOST_VALUES
        || length > 8L * Limits.LINE) {
      throw tokens.error("a list passes the limit of 10,000 attributes, 1,000,000 values or 32 MB");
    }
  }

  /** Removes a key that must have exactly one value, and returns that. */
  String take(String key) {
    List<String> values = written.removeAll(spellings().getOrDefault(key, key));
    if (values.size() > 1) {
      throw tokens.error("a node or edge has %s values for its '%s'", values.size(), key);
    }
    if (values.isEmpty() || values.get(0).isEmpty()) {
      throw tokens.error("a node or edge lacks its '%s'", key);
    }
    return values.get(0);
  }

  /** Returns the values by their keys in lower case; a list of several is one text, as (1, 2). */
  Map<String, String> texts() {
    Map<String, String> texts = new HashMap<>();
    for (Map.Entry<String, String> key : spellings().entrySet()) {
      List<String> values = members(key.getValue());
      boolean single = new HashSet<>(values).size() == 1;
      texts.put(key.getKey(), single ? values.get(0) : "(" + String.join(", ", values) + ")");
    }
    return texts;
  }

  /** Returns the lists by their keys in lower case. */
  Map<String, List<String>> lists() {
    Map<String, List<String>> lists = new TreeMap<>();
    for (Map.Entry<String, String> key : spellings().entrySet()) {
      List<String> values = written.get(key.getValue());
      if (values.size() > 1) {
        lists.put(key.getKey(), members(key.getValue()));
      } else if (List.of("[]", "()").contains(values.get(0))) {
        lists.put(key.getKey(), List.of());
      }
    }
    return lists;
  }

  private List<String> members(String key) {
    List<String> values = List.copyOf(written.get(key));
    return values.get(0).equals(LIST_START) ? values.subList(1, values.size()) : values;
  }

  /** Keys that differ in case are different keys, and GML's own are in lower case. */
  private Map<String, String> spellings() {
    Map<String, String> keys = new HashMap<>();
    for (String key : written.keySet()) {
      String name = key.toLowerCase(Locale.ROOT);
      keys.merge(name, key, (earlier, later) -> later.equals(name) ? later : earlier);
    }
    return keys;
  }
}
