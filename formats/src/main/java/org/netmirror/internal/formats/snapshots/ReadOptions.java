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
        workers);
  }
}
