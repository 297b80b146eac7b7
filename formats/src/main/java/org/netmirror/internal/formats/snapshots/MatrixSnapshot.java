package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Phrase;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Takes the entries of an adjacency matrix by row and column, and gives them their vertices. */
public final class MatrixSnapshot {
  public final RawSnapshot raw;
  private final ReadContext reading;
  private final int[] rowVertices;
  private final int[] columnVertices;

  /**
   * Starts a matrix; either list of names may be empty. Vertices without names are called 1..n.
   * They are the only ones of such a series, and are numbered in that order, so their positions are
   * their numbers.
   */
  public MatrixSnapshot(
      Place origin,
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
      throw new Refusal("%s: vertex %s has an empty name", origin, rows.indexOf("") + 1);
    }
    for (int k = 0; !reordered && k < columnNames.size(); k++) {
      if (!standsFor(columnNames.get(k), rows.get(k), k)) {
        throw new Refusal(
            "%s: the rows and columns must name the same vertices, but row %s is %s and column %s"
                + " is %s; give both the same names in one order, or export an edge list",
            origin, k + 1, Spelling.quote(rows.get(k)), k + 1, Spelling.quote(columnNames.get(k)));
      }
    }
    raw.unnamed = rows.isEmpty() ? size : 0;
    if (reading.options.vertices() == ReadOptions.VertexChoice.COMMON) {
      // A row of zeros is a row, though for the warning of turnover it stays an absence.
      raw.listed.set(0, raw.unnamed);
    }
    rowVertices =
        (repeats ? numbered(rows) : rows).stream().mapToInt(reading.ids::intern).toArray();
    columnVertices =
        reordered ? columnNames.stream().mapToInt(reading.ids::intern).toArray() : rowVertices;
    Arrays.stream(rowVertices).forEach(raw.listed::set);
  }

  /** Takes an entry. Whatever stands on the diagonal is passed over. */
  public void set(int row, int column, double value) {
    if (value == 0) {
      return;
    }
    if (onDiagonal(row, column)) {
      reading.log.count("loops dropped: #", Double.isFinite(value) ? 1 : 0);
    } else if (reading.entries.isMissing(value)) {
      reading.entries.countMissing();
    } else if (Double.isFinite(value)) {
      reading.entries.countEdge(value);
      raw.add(
          raw.unnamed > 0 ? row : rowVertices[row],
          raw.unnamed > 0 ? column : columnVertices[column],
          value);
    } else {
      throw new Refusal(
          "%s: %s is %s%s",
          raw.origin,
          entry(row, column),
          Double.isNaN(value) ? "missing (NA or NaN)" : "infinite",
          remedy(Option.MISSING.with(Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf")));
    }
  }

  /** Takes an entry from a field of text. */
  public void set(int row, int column, Rows rows, int field, NumberColumn numbers) {
    if (rows.endsInDigit(field) && !onDiagonal(row, column)) {
      set(row, column, numbers.read(rows, field));
      return;
    }
    String text = rows.text(field);
    if (onDiagonal(row, column)) {
      set(row, column, NumberColumn.plain(text.replace(',', '.')));
    } else if (reading.options.texts(Option.MISSING).contains(text)
        || (MatrixEntries.isNotAvailable(text)
            ? reading.entries.isMissing(Double.NaN)
            : Double.isInfinite(MatrixEntries.number(text))
                && reading.entries.isMissing(MatrixEntries.number(text)))) {
      reading.entries.countMissing();
    } else if (text.equalsIgnoreCase("true")
        || text.equalsIgnoreCase("false")
        || NumberColumn.looksNumeric(text)) {
      set(row, column, numbers.read(rows, field));
    } else {
      String found = text.isEmpty() ? "blank" : Spelling.quote(text) + ", not a finite number";
      Phrase missing = text.isEmpty() ? Option.MISSING.with("NA") : Option.MISSING.quoting(text);
      throw rows.error("%s is %s%s", entry(row, column), found, remedy(missing));
    }
  }

  /** Named columns may stand in another order than the rows. */
  private boolean onDiagonal(int row, int column) {
    return raw.unnamed > 0 ? row == column : rowVertices[row] == columnVertices[column];
  }

  private static String entry(int row, int column) {
    return "the entry in row " + (row + 1) + ", column " + (column + 1);
  }

  private static Message remedy(Phrase missing) {
    return Message.of("; if that means not observed, give %s, and it gives no edge", missing);
  }

  /** Tells namesakes apart by their order. */
  private List<String> numbered(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Map<String, Integer> seen = new HashMap<>();
    List<String> unique = new ArrayList<>();
    boolean oneOrder = reading.entries.inOneOrder(names);
    for (String name : names) {
      int count = seen.merge(name, 1, Integer::sum);
      String own = count == 1 ? name : name + " (" + count + ")";
      if (count > 1 && (!oneOrder || !taken.add(own))) {
        throw new Refusal(
            "%s: the name %s is given to two vertices, and their order does not tell them apart;"
                + " rename one",
            raw.origin, Spelling.quote(name));
      }
      unique.add(own);
    }
    reading.log.note(
        "vertices that share a name are told apart by their order, as NAME and NAME (2)");
    return unique;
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
