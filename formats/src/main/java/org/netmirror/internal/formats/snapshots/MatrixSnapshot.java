package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Takes the entries of an adjacency matrix by row and column, and gives them their vertices. */
public final class MatrixSnapshot {
  private final RawSnapshot raw;
  private final ReadContext reading;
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
    reading.declaredSnapshot(origin, size);
    this.reading = reading;
    raw = new RawSnapshot(origin, Format.Direction.MATRIX, true);
    List<String> rows = rowNames.isEmpty() ? columnNames : rowNames;
    Set<String> distinct = new HashSet<>(rows);
    boolean repeats = distinct.size() < rows.size();
    boolean reordered = !repeats && distinct.equals(new HashSet<>(columnNames));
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
                + Spelling.quote(columnNames.get(k))
                + "; give both the same names in one order, or export an edge list");
      }
    }
    raw.unnamed = rows.isEmpty() ? size : 0;
    if (reading.options().vertices() == ReadOptions.VertexChoice.COMMON) {
      // A row of zeros is a row, though for the warning of turnover it stays an absence.
      raw.listed.set(0, raw.unnamed);
    }
    rowVertices =
        (repeats ? numbered(rows) : rows).stream().mapToInt(reading.ids()::intern).toArray();
    columnVertices =
        reordered ? columnNames.stream().mapToInt(reading.ids()::intern).toArray() : rowVertices;
    Arrays.stream(rowVertices).forEach(raw.listed::set);
  }

  public MatrixSnapshot(String origin, int size, ReadContext reading) {
    this(origin, size, List.of(), List.of(), reading);
  }

  /** Takes an entry. Whatever stands on the diagonal is passed over. */
  public void set(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (onDiagonal(row, column)) {
      reading.log().count("loops dropped: #", Double.isFinite(value) ? 1 : 0);
    } else if (reading.entries().isMissing(value)) {
      reading.entries().countMissing();
    } else if (Double.isFinite(value)) {
      reading.entries().countEdge(value);
      raw.add(
          raw.unnamed > 0 ? row : rowVertices[row],
          raw.unnamed > 0 ? column : columnVertices[column],
          value);
    } else {
      throw new BadInputException(
          raw.origin
              + ": "
              + entry(row, column)
              + " is "
              + (Double.isNaN(value) ? "missing (NA or NaN)" : "infinite")
              + remedy(Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf"));
    }
  }

  /** Takes an entry from a field of text. */
  public void set(int row, int column, Rows rows, int field, NumberColumn numbers) {
    int end = rows.end(field);
    boolean digit = end > rows.start(field) && Character.isDigit(rows.bytes()[end - 1]);
    if (digit && !onDiagonal(row, column)) {
      set(row, column, numbers.read(rows, field));
      return;
    }
    String text = rows.text(field);
    if (onDiagonal(row, column)) {
      set(row, column, NumberColumn.plain(text.replace(',', '.')));
    } else if (reading.options().missing().contains(text)
        || (MatrixEntries.isNotAvailable(text)
            ? reading.entries().isMissing(Double.NaN)
            : Double.isInfinite(MatrixEntries.number(text))
                && reading.entries().isMissing(MatrixEntries.number(text)))) {
      reading.entries().countMissing();
    } else if (text.equalsIgnoreCase("true")
        || text.equalsIgnoreCase("false")
        || NumberColumn.looksNumeric(text)) {
      set(row, column, numbers.read(rows, field));
    } else {
      throw rows.error(
          entry(row, column)
              + " is "
              + (text.isEmpty()
                  ? "blank" + remedy("NA")
                  : Spelling.quote(text) + ", not a finite number" + remedy(Spelling.quote(text))));
    }
  }

  /** Named columns may stand in another order than the rows. */
  private boolean onDiagonal(int row, int column) {
    return raw.unnamed > 0 ? row == column : rowVertices[row] == columnVertices[column];
  }

  private static String entry(int row, int column) {
    return "the entry in row " + (row + 1) + ", column " + (column + 1);
  }

  private static String remedy(String value) {
    return "; if that means not observed, give --missing " + value + ", and it gives no edge";
  }

  /** Tells namesakes apart by their order. */
  private List<String> numbered(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> seen = new HashMap<>();
    List<String> unique = new ArrayList<>();
    boolean oneOrder = reading.entries().inOneOrder(names);
    for (String name : names) {
      int count = seen.merge(name, 1, Integer::sum);
      String own = count == 1 ? name : name + " (" + count + ")";
      if (count > 1 && (!oneOrder || !taken.add(own))) {
        throw new BadInputException(
            raw.origin
                + ": the name "
                + Spelling.quote(name)
                + " is given to two vertices, and their order does not tell them apart; rename"
                + " one");
      }
      unique.add(own);
    }
    reading
        .log()
        .note("vertices that share a name are told apart by their order, as NAME and NAME (2)");
    return unique;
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
