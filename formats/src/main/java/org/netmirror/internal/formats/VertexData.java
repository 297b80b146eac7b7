package org.netmirror.internal.formats;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.VertexGroups;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;

/**
 * Gives the vertices of a series their labels and groups, from a table or from the graphs'
 * attributes.
 */
final class VertexData {
  private static final String NO_GROUP = "ungrouped";
  private static final int EXAMPLES = 3;

  private final ReadContext reading;
  private final @Nullable VertexTable table;

  VertexData(ReadContext reading, @Nullable VertexTable table) {
    this.reading = reading;
    this.table = table;
  }

  NetworkSeries addTo(NetworkSeries series) {
    if (table == null && !reading.attributes.wanted()) {
      return series;
    }
    List<String> names = IntStream.range(0, series.vertices()).mapToObj(series::name).toList();
    List<String> keys = keys(names, series);
    if (table != null) {
      reading.log.count("rows skipped above the header of the vertex data: #", table.titles);
      warnOfUnused(table, keys);
    }
    NetworkSeries described = series;
    if (reading.options.has(Option.LABEL)) {
      List<String> labels = values(Option.LABEL, names, keys, "its id is shown");
      Multiset<String> uses =
          HashMultiset.create(
              IntStream.range(0, names.size())
                  .mapToObj(i -> labels.get(i).isEmpty() ? names.get(i) : labels.get(i))
                  .toList());
      described =
          described.withLabels(
              IntStream.range(0, names.size())
                  .mapToObj(
                      i ->
                          labels.get(i).isEmpty()
                              ? names.get(i)
                              : labels.get(i)
                                  + (uses.count(labels.get(i)) > 1
                                      ? " (" + names.get(i) + ")"
                                      : ""))
                  .toList());
    }
    if (reading.options.has(Option.GROUP)) {
      List<String> groups =
          values(Option.GROUP, names, keys, "its group is " + Spelling.quote(NO_GROUP));
      VertexGroups given =
          new VertexGroups(
              reading.options.text(Option.GROUP),
              groups.stream().map(group -> group.isEmpty() ? NO_GROUP : group).toList());
      warnOfOddGroups(given);
      reading.log.note(
          "%s by %s", Numbers.count(given.names().size(), "group"), Spelling.quote(given.kind()));
      described = described.withGroups(given);
    }
    return described;
  }

  /**
   * A target in two-mode data goes by its bare id, unless a source has that too or a row has its
   * prefix.
   */
  private List<String> keys(List<String> names, NetworkSeries series) {
    boolean[] twoMode = {names.stream().anyMatch(VertexData::isTarget)};
    for (int t = 0; t < series.snapshots() && twoMode[0]; t++) {
      series
          .graph(t)
          .forEachEdge(
              (i, j, weight) -> twoMode[0] &= isTarget(names.get(i)) != isTarget(names.get(j)));
    }
    List<String> keys = names.stream().map(VertexIds::key).toList();
    Set<String> all = Set.copyOf(keys);
    if (table != null && twoMode[0] && table.keys().stream().noneMatch(VertexData::isTarget)) {
      List<String> both =
          table.keys().stream()
              .filter(key -> all.contains(key) && all.contains(VertexIds.SECOND_MODE + key))
              .toList();
      if (!both.isEmpty()) {
        reading.log.warn(
            "%s: sources and targets share the ids %s, whose rows are taken as the sources'; a"
                + " target's is %s",
            table.place(), examples(both), Spelling.quote(VertexIds.SECOND_MODE + both.get(0)));
      }
    }
    return keys.stream()
        .map(
            key -> {
              boolean second = twoMode[0] && isTarget(key);
              String bare = second ? key.substring(VertexIds.SECOND_MODE.length()) : key;
              return all.contains(bare) || (table != null && table.keys().contains(key))
                  ? key
                  : bare;
            })
        .toList();
  }

  private void warnOfOddGroups(VertexGroups given) {
    Map<String, String> spellings = new HashMap<>();
    for (String name : given.names()) {
      String other =
          spellings.putIfAbsent(
              Normalizer.normalize(name, Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("[\\s.]", ""),
              name);
      if (other != null) {
        reading.log.warn(
            "%s and %s are different groups, but are spelled almost alike",
            Spelling.quote(other), Spelling.quote(name));
      } else if (name.matches("(?i)n/?a|nan|null|#n/a")) {
        reading.log.warn(
            "%s is taken as the name of a group; if it means none, give %s",
            Spelling.quote(name), Option.MISSING.with(name));
      }
    }
  }

  private static boolean isTarget(String name) {
    return name.startsWith(VertexIds.SECOND_MODE);
  }

  private void warnOfUnused(VertexTable given, List<String> keys) {
    if (!reading.options.has(Option.GROUP) && !reading.options.has(Option.LABEL)) {
      reading.log.warn(
          "%s is not used; %s or %s names one of its columns, which are %s",
          given.place(), Option.GROUP, Option.LABEL, given.columnNames());
    }
    Set<String> known = Set.copyOf(keys);
    List<String> unmatched = given.keys().stream().filter(key -> !known.contains(key)).toList();
    if (!unmatched.isEmpty()) {
      reading.log.warn(
          "%s: no vertex matches %s in its first column: %s%s",
          given.place(),
          Numbers.count(unmatched.size(), "id"),
          examples(unmatched),
          unmatched.size() == given.keys().size()
              ? ". Those are all; the ids must come first, before any row numbers"
              : "");
    }
  }

  /** Returns each vertex's value, which is empty where it has none. */
  private List<String> values(
      Option option, List<String> names, List<String> keys, String otherwise) {
    String column = reading.options.text(option);
    Map<String, String> known =
        table == null ? reading.attributes.of(option, reading.log) : table.column(option, column);
    List<String> values =
        keys.stream()
            .map(key -> VertexIds.canonical(known.getOrDefault(key, "")))
            .map(value -> reading.options.texts(Option.MISSING).contains(value) ? "" : value)
            .toList();
    List<String> lacking =
        IntStream.range(0, names.size())
            .filter(i -> values.get(i).isEmpty())
            .mapToObj(names::get)
            .toList();
    if (!lacking.isEmpty()) {
      reading.log.warn(
          "%s is missing for %s: %s. Where a vertex has none, %s",
          Spelling.quote(column),
          Numbers.count(lacking.size(), "vertex"),
          examples(lacking),
          otherwise);
    }
    return values;
  }

  private static String examples(List<String> ids) {
    return ids.stream().limit(EXAMPLES).map(Spelling::quote).collect(Collectors.joining(", "))
        + (ids.size() > EXAMPLES ? " and others" : "");
  }
}
