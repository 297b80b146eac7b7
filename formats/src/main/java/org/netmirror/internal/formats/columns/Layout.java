package org.netmirror.internal.formats.columns;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.plugin.Format;

/**
 * Where the data of an edge list starts and what its columns hold.
 *
 * @param afterLine the last line of titles and header; 0 without any
 * @param width how many fields a row may have
 * @param twoMode whether sources and targets are numbered separately, as in KONECT's bipartite
 *     files
 * @param traits what the format knows beyond the cells
 * @param split all columns of the time, if it has several
 */
public record Layout(
    Sample sample,
    Map<Role, Integer> columns,
    long afterLine,
    int width,
    boolean twoMode,
    Format.Table traits,
    @Nullable SplitTime split) {
  /** The traits of a table of which no format says more. */
  public static final Format.Table PLAIN = new Format.Table("", List.of());

  public InputFile file() {
    return sample.file();
  }

  /** Returns the column of a role, or -1. */
  public int column(Role role) {
    return columns.getOrDefault(role, -1);
  }

  /** Returns how many fields a row must have. */
  public int needed() {
    int lastOfTime = split == null ? 0 : Collections.max(split.columns());
    return 1 + Math.max(Collections.max(columns.values()), lastOfTime);
  }

  /** Returns the header of a column, or nothing. */
  public String name(int column) {
    return column < 0 ? "" : Header.any(sample).map(header -> header.name(column)).orElse("");
  }

  public boolean timed() {
    return columns.containsKey(Role.TIME) || lasting();
  }

  /** Tells whether an edge lasts beyond one time. */
  public boolean lasting() {
    return columns.containsKey(Role.START) || columns.containsKey(Role.TIMESET) || changes();
  }

  /** Tells whether the rows add and remove edges. */
  public boolean changes() {
    return columns.containsKey(Role.CHANGE);
  }

  /** Returns this layout with a column for additions and removals, which loses any other role. */
  Layout withChange(int column) {
    Map<Role, Integer> roles = new EnumMap<>(columns);
    roles.values().removeIf(other -> other == column);
    roles.put(Role.CHANGE, column);
    return new Layout(sample, roles, afterLine, width, twoMode, traits, split);
  }

  /** Tells whether a column has a role, or is a part of the time. */
  boolean uses(int column) {
    return columns.containsValue(column) || (split != null && split.columns().contains(column));
  }

  /** Returns roles as the value of --columns. */
  public static String spell(Map<Role, Integer> columns) {
    String[] words = new String[Collections.max(columns.values()) + 1];
    Arrays.fill(words, "_");
    columns.forEach((role, column) -> words[column] = role.key());
    return String.join(",", words);
  }
}
