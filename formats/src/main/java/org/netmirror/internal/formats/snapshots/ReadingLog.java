package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;

/** What the user is told about the reading. */
public final class ReadingLog {
  /** More dropped rows than this are a warning. */
  private static final int FEW = 5;

  private final Set<String> drops = new LinkedHashSet<>();
  private final List<TableSeen> tables = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Long> counts = new LinkedHashMap<>();

  /**
   * The columns of a table.
   *
   * @param samples up to three distinct values of each column
   * @param roles the role of each column; empty where it has none, or none is known yet
   */
  public record TableSeen(
      String file, List<String> names, List<List<String>> samples, List<String> roles) {}

  /** Keeps the first table, and what is later learned of it. */
  public void see(TableSeen table) {
    tables.removeIf(seen -> seen.file().equals(table.file()));
    if (tables.isEmpty()) {
      tables.add(table);
    }
  }

  /** Returns the first table, if there was one, even if reading it failed. */
  public List<TableSeen> tables() {
    return List.copyOf(tables);
  }

  public void note(String text) {
    notes.add(text);
  }

  public void warn(String text) {
    warnings.add(text);
  }

  /** Adds to the number that stands for # in a note, which is shown unless that stays 0. */
  public void count(String template, long count) {
    if (count > 0) {
      counts.merge(template, count, Long::sum);
    }
  }

  /**
   * Counts rows that give no edge, as {@link #count} does; more than a few in all are a warning.
   */
  public void drop(String template, long rows) {
    count(template, rows);
    if (rows > 0) {
      drops.add(template);
    }
  }

  /** Forgets a first attempt at reading. */
  public void clear() {
    notes.clear();
    warnings.clear();
    counts.clear();
    drops.clear();
    tables.clear();
  }

  /** Returns what was read, chosen, merged and dropped. */
  public List<String> notes() {
    return Stream.concat(notes.stream(), counts.keySet().stream().map(this::filled)).toList();
  }

  /** Returns the reasons for doubt. */
  public List<String> warnings() {
    long dropped = drops.stream().mapToLong(template -> counts.getOrDefault(template, 0L)).sum();
    if (dropped <= FEW) {
      return List.copyOf(warnings);
    }
    String reasons = drops.stream().map(this::filled).collect(Collectors.joining("; "));
    return Stream.concat(
            warnings.stream(),
            Stream.of(Numbers.count(dropped, "row") + " gave no edge (" + reasons + ")"))
        .toList();
  }

  private String filled(String template) {
    return template.replaceFirst("#", Numbers.grouped(counts.getOrDefault(template, 0L)));
  }
}
