package org.netmirror.internal.formats.snapshots;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.netmirror.data.Numbers;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/**
 * What the graphs themselves say of their vertices. It keeps only the values that the user asked
 * for.
 */
public final class VertexAttributes {
  /** A message lists no more names of attributes. */
  private static final int MOST_NAMES = 30;

  /** For each wanted attribute, the first value of each vertex. */
  private final Map<Option, Map<String, String>> values = new EnumMap<>(Option.class);

  /** For each of those, the vertices that later have another value. */
  private final Map<Option, Set<String>> altered = new EnumMap<>(Option.class);

  private final Set<String> names = new TreeSet<>();
  private final ReadOptions options;

  VertexAttributes(ReadOptions options) {
    this.options = options;
    for (Option option : List.of(Option.GROUP, Option.LABEL)) {
      if (options.has(option) && !options.has(Option.VERTEX_DATA)) {
        values.put(option, new HashMap<>());
        altered.put(option, new LinkedHashSet<>());
      }
    }
  }

  /** Tells whether any attribute is asked for. */
  public boolean wanted() {
    return !values.isEmpty();
  }

  /** Takes the attributes of a vertex in one graph. */
  public void take(String vertex, Map<String, String> attributes) {
    values.forEach(
        (option, known) ->
            attributes.forEach(
                (name, written) -> {
                  if (names.size() < MOST_NAMES) {
                    names.add(name);
                  }
                  String value = written.strip();
                  if (name.equalsIgnoreCase(options.text(option).strip())
                      && !value.isEmpty()
                      && !known
                          .computeIfAbsent(VertexIds.key(vertex), unused -> value)
                          .equals(value)) {
                    requireNonNull(altered.get(option)).add(vertex);
                  }
                }));
  }

  /** Returns the values of the attribute that an option names, by the keys of the vertices. */
  public Map<String, String> of(Option option, ReadingLog log) {
    Map<String, String> known = values.getOrDefault(option, Map.of());
    if (known.isEmpty()) {
      throw new Refusal(
          "%s names no attribute of the vertices, which have %s; %s gives a table of them",
          option.quoting(options.text(option)),
          names.isEmpty()
              ? "none"
              : "only " + names.stream().map(Spelling::quote).collect(Collectors.joining(", ")),
          Option.VERTEX_DATA);
    }
    Set<String> changing = altered.getOrDefault(option, Set.of());
    if (!changing.isEmpty()) {
      log.warn(
          "the attribute %s changes over time for %s, such as %s; the first value counts",
          Spelling.quote(options.text(option)),
          Numbers.count(changing.size(), "vertex"),
          Spelling.quote(changing.iterator().next()));
    }
    return known;
  }
}
