package org.netmirror.internal.formats.snapshots;

import java.util.List;
import org.netmirror.plugin.Format;

/**
 * What a format knows of a table beyond its cells. Its first row is always the header.
 *
 * @param closedSpells whether the end of a spell belongs to it, unless the user says otherwise
 * @param vertices all that the file lists, also those without an edge
 */
public record TableTraits(Format.Direction direction, boolean closedSpells, List<String> vertices) {
  /** A table that says nothing more, such as a data frame or a sheet. */
  public static final TableTraits PLAIN =
      new TableTraits(Format.Direction.UNSAID, false, List.of());
}
