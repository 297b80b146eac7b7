package org.netmirror.internal.formats.snapshots;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/** Takes the entries of an adjacency matrix by row and column, and gives them their vertices. */
public final class MatrixSnapshot {
  private final RawSnapshot raw;
  private final int[] rowVertices;
  private final int[] columnVertices;

  /**
   * Starts a matrix; either list of names may be empty. Vertices without names are called 1..n.
   * They are the only ones of such a series, and are numbered in that order, so their positions are
   * their numbers.
   */
  public MatrixSnapshot(
      String origin,
      int size,
      List<String> rowNames,
      List<String> columnNames,
      ReadContext reading) {
    raw = new RawSnapshot(origin, RawSnapshot.Direction.MATRIX, true);
    List<String> rows = rowNames.isEmpty() ? columnNames : rowNames;
    boolean reordered = new HashSet<>(rows).equals(new HashSet<>(columnNames));
    if (new HashSet<>(rows).size() < rows.size()) {
      throw new BadInputException(
          origin
              + ": the name "
              + Spelling.quote(
                  rows.stream()
                      .filter(name -> rows.indexOf(name) != rows.lastIndexOf(name))
                      .findFirst()
                      .orElseThrow())
              + " is given to two vertices");
    }
    if (rows.contains("")) {
      throw new BadInputException(
          origin + ": vertex " + (rows.indexOf("") + 1) + " has an empty name");
    }
    for (int k = 0; !reordered && k < columnNames.size(); k++) {
      if (!standsFor(columnNames.get(k), rows.get(k), k)) {
        throw new BadInputException(
            origin
                + ": the rows and columns must name the same vertices, but row "
                + (k + 1)
                + " is "
                + Spelling.quote(rows.get(k))
                + " and column "
                + (k + 1)
                + " is "
                + Spelling.quote(columnNames.get(k)));
      }
    }
    raw.unnamed = rows.isEmpty() ? size : 0;
    rowVertices = rows.stream().mapToInt(reading.ids()::intern).toArray();
    columnVertices =
        reordered ? columnNames.stream().mapToInt(reading.ids()::intern).toArray() : rowVertices;
    Arrays.stream(rowVertices).forEach(raw.listed::set);
  }

  public MatrixSnapshot(String origin, int size, ReadContext reading) {
    this(origin, size, List.of(), List.of(), reading);
  }

  public void set(int row, int column, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(
          raw.origin
              + ": the entry in row "
              + (row + 1)
              + ", column "
              + (column + 1)
              + " is "
              + (Double.isNaN(value) ? "missing (NA or NaN)" : "infinite")
              + "; replace it, with 0 for no edge");
    }
    if (value != 0) {
      raw.add(
          raw.unnamed > 0 ? row : rowVertices[row],
          raw.unnamed > 0 ? column : columnVertices[column],
          value);
    }
  }

  public RawSnapshot raw() {
    return raw;
  }

  /**
   * Tells whether a column's name is a row's as R mangles it, or just its position as R and pandas
   * write that.
   */
  private static boolean standsFor(String column, String row, int position) {
    String bare = letters(column);
    String wanted = letters(row);
    return bare.equals(wanted)
        || bare.equals("X" + wanted)
        || bare.equals("V" + (position + 1))
        || bare.equals("X" + (position + 1))
        || bare.equals(Integer.toString(position));
  }

  private static String letters(String name) {
    return VertexIds.canonical(name).toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }
}
