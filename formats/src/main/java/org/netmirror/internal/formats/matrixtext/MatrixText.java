package org.netmirror.internal.formats.matrixtext;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.MatrixEntries;
import org.netmirror.internal.formats.snapshots.MatrixSnapshot;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;

/** An adjacency matrix as delimited text, with or without names for its rows and columns. */
public final class MatrixText {
  /** What stands for a missing entry, or on the diagonal. */
  private static final Pattern MARKER =
      Pattern.compile("(?i)true|false|[-+]?inf(inity)?|[-.?*\u2013\u2014]+");

  private MatrixText() {}

  /**
   * Tells whether the top of a file could be a matrix. One of three columns or fewer must be seen
   * to be square, or it is an edge list.
   */
  public static boolean resembles(Sample sample) {
    int width = sample.width();
    List<Sample.Row> rows =
        sample.rows().stream().filter(row -> !row.marked() && row.count() >= width - 1).toList();
    Predicate<String> entry = field -> !isName(field) || field.equalsIgnoreCase("x");
    return rows.size() >= 2
        && rows.get(rows.size() - 1).fields().stream().skip(1).allMatch(entry)
        && (width > 4 || (sample.whole() && Math.abs(rows.size() - width) <= (width == 4 ? 1 : 0)));
  }

  public static RawSnapshot read(Sample sample, ReadContext reading) throws IOException {
    List<String> top = List.of();
    long topLine = 0;
    int topFields = 0;
    boolean cornerIsDiagonal = true;
    List<Sample.Row> lower = sample.rows().subList(sample.rows().size() / 2, sample.rows().size());
    int width = lower.stream().mapToInt(Sample.Row::count).max().orElse(0);
    List<String> leading = new ArrayList<>();
    try (Rows rows = sample.open()) {
      while (rows.next()) {
        if (top.isEmpty() && isTitle(rows, width)) {
          reading.log.count("title lines skipped: #", 1);
        } else if (!isComment(rows, width)) {
          if (top.isEmpty()) {
            top = rows.texts().subList(0, rows.count());
            topLine = rows.line();
            topFields = rows.width();
          }
          int k = leading.size();
          cornerIsDiagonal =
              cornerIsDiagonal && (k < rows.count() ? rows.text(k) : "").equals(top.get(0));
          leading.add(rows.text(0));
          if (leading.size() > width + 1) {
            throw notSquare(sample, "more than " + (width + 1), width);
          }
        }
      }
    }
    if (top.isEmpty()) {
      throw notSquare(sample, "0", width);
    }
    // Names that are numbers, as pandas writes them, show only in the shape.
    boolean header =
        (top.size() == width - 1 && topFields < width)
            || leading.size() == width + 1
            || top.stream().skip(1).anyMatch(MatrixText::isName)
            || (leading.size() == width
                && (top.get(0).isEmpty() || isName(top.get(0)))
                && (!cornerIsDiagonal || areIds(top)));
    int n = leading.size() - (header ? 1 : 0);
    boolean rowNames = width == n + 1;
    List<String> rowLabels =
        rowNames ? leading.subList(leading.size() - n, leading.size()) : List.of();
    if (n < 2
        || (width != n && !rowNames)
        || (header && top.size() < n)
        || new HashSet<>(rowLabels).size()
            < (rowLabels.stream().anyMatch(MatrixText::isName) ? 0 : rowLabels.size())) {
      throw notSquare(sample, Integer.toString(leading.size()), width);
    }
    List<String> columnLabels = header ? top.subList(top.size() - n, top.size()) : List.of();
    reading.log.note(
        "text matrices separated by %s%s",
        sample.separator().plural(), header || rowNames ? ", with names" : "");
    MatrixSnapshot matrix =
        new MatrixSnapshot(sample.file().place(), n, rowLabels, columnLabels, reading);
    fill(sample, matrix, header ? topLine + 1 : topLine, width, n, reading);
    return matrix.raw;
  }

  private static void fill(
      Sample sample, MatrixSnapshot matrix, long firstLine, int width, int n, ReadContext reading)
      throws IOException {
    NumberColumn numbers = new NumberColumn("entry", reading.options.decimal());
    try (Rows rows = sample.open()) {
      int row = 0;
      while (rows.next()) {
        if (rows.line() >= firstLine && !isComment(rows, width)) {
          if (rows.count() > width || rows.width() < width) {
            throw rows.error(
                "the row has %s, but the others have %s",
                Numbers.count(rows.count(), "field"), width);
          }
          for (int column = 0; column < n; column++) {
            matrix.set(row, column, rows, width - n + column, numbers);
          }
          row++;
        }
      }
    }
    numbers.finish();
  }

  /** Tells a header of numbers from a first row whose diagonal is blank. */
  private static boolean areIds(List<String> top) {
    return top.get(0).isEmpty()
        && new HashSet<>(top).size() == top.size()
        && top.stream().allMatch(field -> field.matches("\\d*"));
  }

  private static boolean isMarker(String field) {
    return MatrixEntries.isNotAvailable(field) || MARKER.matcher(field).matches();
  }

  private static boolean isName(String field) {
    return !NumberColumn.looksNumeric(field) && !isMarker(field);
  }

  private static boolean isTitle(Rows rows, int width) {
    return (rows.count() < width - 1 || rows.count() > width) && isName(rows.text(0));
  }

  private static boolean isComment(Rows rows, int width) {
    return rows.marked() && rows.count() != width;
  }

  private static BadInputException notSquare(Sample sample, String rows, int width) {
    return sample.error(
        "it has %s rows of %s fields, which is no square matrix; if it is an edge list, give"
            + " %s",
        rows, width, Option.COLUMNS);
  }
}
