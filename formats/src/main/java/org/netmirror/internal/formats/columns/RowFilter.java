package org.netmirror.internal.formats.columns;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.netmirror.internal.formats.snapshots.RowCondition;
import org.netmirror.internal.formats.text.BadRow;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;

/** The conditions of --where, on the columns of one table. */
public final class RowFilter {
  private final Layout layout;
  private final List<RowCondition> conditions;
  private final int[] columns;
  private final byte[][][] values;

  public RowFilter(Layout layout, List<RowCondition> all) {
    this.layout = layout;
    // An empty file is an empty snapshot, and has no header to look in.
    this.conditions = layout.sample().rows().isEmpty() ? List.of() : all;
    this.columns = conditions.stream().mapToInt(each -> column(layout, each.column())).toArray();
    this.values =
        conditions.stream().map(each -> MissingCells.utf8(each.values())).toArray(byte[][][]::new);
  }

  /** Tells whether a row meets all conditions. */
  public boolean keeps(Rows rows) {
    for (int k = 0; k < columns.length; k++) {
      if (!meets(rows, k)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell that a condition looks at; blank if the row ends before it. */
  String cell(Rows rows, int condition) {
    return columns[condition] < rows.count() ? rows.text(columns[condition]) : "";
  }

  /**
   * Looks ahead through the rows below the header, kept or not, until one passes a test; tells
   * whether one did. Broken lines are left to the reading proper.
   */
  public boolean scan(Predicate<Rows> enough) {
    try (Rows rows = layout.sample().open()) {
      while (nextWhole(rows)) {
        if (rows.line() > layout.afterLine() && enough.test(rows)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw layout.file().error(e);
    }
  }

  private static boolean nextWhole(Rows rows) throws IOException {
    while (true) {
      try {
        return rows.next();
      } catch (BadRow e) {
        // The reading proper refuses or counts it.
      }
    }
  }

  private boolean meets(Rows rows, int condition) {
    int column = columns[condition];
    if (column < rows.count()) {
      byte[] bytes = rows.bytes();
      for (byte[] value : values[condition]) {
        if (Arrays.equals(value, 0, value.length, bytes, rows.start(column), rows.end(column))) {
          return true;
        }
      }
      if (isAscii(bytes, rows.start(column), rows.end(column))) {
        return false;
      }
    }
    // Other letters may be in a legacy code page.
    return conditions.get(condition).values().contains(cell(rows, condition));
  }

  private static boolean isAscii(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] < 0) {
        return false;
      }
    }
    return true;
  }

  private static int column(Layout layout, String name) {
    Predicate<Header> aboveData = header -> header.line() <= layout.afterLine();
    Header header =
        Header.find(layout.sample(), aboveData.and(row -> row.names().size() > 1 && row.has(name)))
            .or(() -> Header.any(layout.sample()).filter(aboveData))
            .orElse(Header.NONE);
    List<Integer> named =
        header.columns(header.names().contains(name) ? name::equals : name::equalsIgnoreCase);
    if (named.size() == 1) {
      return named.get(0);
    }
    Integer number = Ints.tryParse(name);
    if (named.isEmpty() && number != null && number >= 1 && number <= layout.width()) {
      return number - 1;
    }
    String byNumber = "; give the column's number, from 1 to " + layout.width();
    String problem =
        !named.isEmpty()
            ? "the header " + Spelling.quote(name) + " stands twice" + byNumber
            : header.equals(Header.NONE)
                ? "no header names the column " + Spelling.quote(name) + byNumber
                : Spelling.unknown("column", name, header.names());
    throw layout.file().error("%s: %s", Option.WHERE, problem);
  }
}
