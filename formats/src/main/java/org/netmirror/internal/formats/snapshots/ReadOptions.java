package org.netmirror.internal.formats.snapshots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.work.Workers;

/**
 * What the user said about the files, as written; an empty text or list says nothing.
 *
 * @param directed null leaves it to the files
 * @param closedSpells likewise
 */
public record ReadOptions(
    @Nullable Boolean directed,
    boolean weighted,
    String columns,
    String bin,
    String from,
    String to,
    List<String> times,
    String timeFormat,
    NumberColumn.Mark decimal,
    VertexChoice vertices,
    boolean match,
    @Nullable Boolean closedSpells,
    boolean twoMode,
    List<String> missing,
    List<String> objects,
    String separator,
    List<RowCondition> where,
    boolean skipBadRows,
    Signals signals,
    int window,
    List<String> layers,
    List<String> axes,
    Workers workers) {
  /** Which vertices a series keeps. */
  public enum VertexChoice {
    UNION,
    COMMON,
    COMPONENT
  }

  /** Returns these options with another width of the bins. */
  public ReadOptions withBin(String width) {
    return new ReadOptions(
        directed,
        weighted,
        columns,
        width,
        from,
        to,
        times,
        timeFormat,
        decimal,
        vertices,
        match,
        closedSpells,
        twoMode,
        missing,
        objects,
        separator,
        where,
        skipBadRows,
        signals,
        window,
        layers,
        axes,
        workers);
  }

  /** Returns a flag's value as a format sees it: as text, and empty if it is not given. */
  public String flag(String name) {
    return switch (name) {
      case "directed" -> Boolean.TRUE.equals(directed) ? "true" : "";
      case "undirected" -> Boolean.FALSE.equals(directed) ? "true" : "";
      case "weighted" -> weighted ? "true" : "";
      case "two-mode" -> twoMode ? "true" : "";
      case "columns" -> columns;
      case "bin" -> bin;
      case "from" -> from;
      case "to" -> to;
      case "times" -> String.join(",", times);
      case "time-format" -> timeFormat;
      case "match" -> match ? "faq" : "";
      case "spells" -> closedSpells == null ? "" : closedSpells ? "closed" : "half-open";
      case "missing" -> String.join(",", missing);
      case "layers" -> String.join(",", layers);
      default -> throw new IllegalArgumentException("a format cannot see the flag " + name);
    };
  }

  /** How the columns of a table of signals are joined; with NONE the input holds edges. */
  public enum Signals {
    NONE,
    CORRELATION,
    PARTIAL_CORRELATION
  }
}
