package org.netmirror.io;

import java.util.List;
import java.util.Optional;
import org.netmirror.data.BadInputException;

/**
 * What a reader made of its input, also where it could not finish.
 *
 * @param columns those of the first table; none if the input holds whole graphs
 * @param notes what was read and chosen
 * @param data the series, unless there is a problem
 */
public record Inspection(
    List<Column> columns,
    List<String> notes,
    Optional<Dataset> data,
    Optional<BadInputException> problem) {
  /**
   * A column of a table.
   *
   * @param role as in {@link SeriesReader#columns}; empty if it has none
   */
  public record Column(String name, List<String> samples, String role) {}
}
