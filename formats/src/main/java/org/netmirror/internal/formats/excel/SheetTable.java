package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.netmirror.internal.words.Spelling;

/**
 * Where the table of a sheet lies, and what must be known of it before its first row is read. The
 * size that a sheet declares includes cells that only have a colour, so it is measured.
 */
final class SheetTable {
  private static final Pattern NOTE_LABEL =
      Pattern.compile("(?is)(sources?|(foot)?notes?)|[^:]{1,40}:|(sources?|notes?)\\h*:.*|[*†©].*");
  private static final Pattern SENTENCE = Pattern.compile("(?s)[^:]*: .*|(\\S++\\s++){2}.*");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?");
  private static final int QUOTED = 3;

  final Workbook.Sheet sheet;

  /** The columns of the sheet that hold an elapsed time. */
  final BitSet elapsed = new BitSet();

  /** The first of the lines below the table. */
  final List<String> notes = new ArrayList<>();

  /** Counts the rows that have a value, without the notes below. */
  int rows;

  int noteRows;

  /** The columns of the table, and those of the notes so far, which a later row may take in. */
  private final BitSet columns = new BitSet();

  private final BitSet noteColumns = new BitSet();

  private final Set<String> header = new HashSet<>();
  private int widest;
  private int previousRow;
  private boolean zeroFormulas;
  private boolean otherFormulas;

  SheetTable(Workbook book, Workbook.Sheet sheet) throws IOException {
    this.sheet = sheet;
    SheetCells.read(book, sheet, this::see);
  }

  int first() {
    return Math.max(0, columns.nextSetBit(0));
  }

  int width() {
    return columns.length() - first();
  }

  /** Tells whether it has formulas, and 0 is all that was saved for them. */
  boolean hasOnlyZeroFormulas() {
    return zeroFormulas && !otherFormulas;
  }

  private void see(List<Cell> cells, int row) {
    boolean note = isNote(cells, noteRows > 0 || row > previousRow + 1);
    previousRow = row;
    for (Cell cell : cells) {
      noteColumns.set(cell.column());
      if (cell.kind() == Cell.Kind.ELAPSED && !note) {
        elapsed.set(cell.column());
      }
      zeroFormulas |= cell.isZeroFormula();
      otherFormulas |= cell.formula() && cell.kind() != Cell.Kind.LACKING && !cell.isZeroFormula();
    }
    if (note) {
      if (noteRows++ < QUOTED) {
        notes.add(Spelling.quote(cells.stream().map(Cell::text).collect(Collectors.joining(" "))));
      }
      return;
    }
    if (cells.size() > widest + 1) {
      header.clear();
      cells.forEach(cell -> header.add(cell.text()));
    }
    widest = Math.max(widest, cells.size());
    columns.or(noteColumns);
    rows += noteRows + 1;
    noteRows = 0;
    notes.clear();
  }

  /** Tells whether a row is a note, provided that no row of the table follows. */
  private boolean isNote(List<Cell> cells, boolean apart) {
    String text = cells.get(0).text();
    // The last row of a triangular matrix has nothing but a name from the header.
    if (widest < 2 || cells.get(0).kind() != Cell.Kind.TEXT || (!apart && header.contains(text))) {
      return false;
    }
    if (TOTAL.matcher(text).matches()
        && cells.stream().skip(1).noneMatch(cell -> cell.kind() == Cell.Kind.TEXT)) {
      return true;
    }
    boolean labelled = NOTE_LABEL.matcher(text).matches();
    return cells.size() == 1
        ? apart || labelled || SENTENCE.matcher(text).matches()
        : labelled && (cells.size() < widest || (cells.size() == 2 && text.endsWith(":")));
  }
}
