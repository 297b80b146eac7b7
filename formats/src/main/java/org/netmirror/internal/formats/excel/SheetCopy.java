package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Listener;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.plugin.Format;

/**
 * Hands over the table of a sheet, with a line for each row so that messages name the right one.
 */
final class SheetCopy {
  private static final int MOST_ROWS = 1 << 20;

  private final Format.Input file;
  private final SheetTable table;
  private final BitSet elapsed;
  private final boolean uncalculated;
  private final Consumer<List<String>> out;
  private final BitSet inSeconds = new BitSet();
  private long room;
  private int line = 1;
  private int rows;
  private long lacking;
  private String firstLacking = "";

  private SheetCopy(Workbook book, SheetTable table, BitSet elapsed, Consumer<List<String>> out) {
    this.file = book.file;
    this.table = table;
    this.elapsed = elapsed;
    this.uncalculated = book.asksForCalculation && table.hasOnlyZeroFormulas();
    this.out = out;
  }

  static void handOver(Workbook book, List<SheetTable> tables, Format.Contents contents)
      throws IOException {
    // A column that passes 24 hours on one sheet must be in seconds on all.
    BitSet elapsed = new BitSet();
    tables.forEach(
        table -> elapsed.or(table.elapsed.get(table.first(), table.first() + table.width())));
    long room = book.file.limit();
    for (SheetTable table : tables) {
      String part = "sheet " + table.sheet.name();
      Consumer<List<String>> out = contents.table(new Format.Table(part, List.of()));
      SheetCopy copy = new SheetCopy(book, table, elapsed, out);
      copy.room = room;
      SheetCells.read(book, table.sheet, copy::write);
      room = copy.room;
      copy.report(new Place(book.file.name()).within(part), (Listener) contents);
    }
  }

  private void write(List<Cell> cells, int row) {
    if (rows++ >= table.rows) {
      return;
    }
    for (; line < Math.min(row, MOST_ROWS); line++) {
      out.accept(List.of());
      room--;
    }
    String[] texts = new String[table.width()];
    Arrays.fill(texts, "");
    room -= texts.length;
    for (Cell cell : cells) {
      int k = cell.column() - table.first();
      if (cell.kind() == Cell.Kind.LACKING || (uncalculated && cell.formula())) {
        firstLacking = lacking++ == 0 ? Cell.letters(cell.column()) + row : firstLacking;
      } else if (cell.kind() == Cell.Kind.ELAPSED
          || (cell.kind() == Cell.Kind.CLOCK && elapsed.get(k))) {
        texts[k] = CellText.seconds(cell.days());
        inSeconds.set(cell.column());
      } else {
        texts[k] = cell.text();
      }
      room -= texts[k].length();
    }
    if (room < 0) {
      throw Parts.tooLarge(file);
    }
    out.accept(Arrays.asList(texts));
    line++;
  }

  private void report(Place place, Listener contents) {
    if (lacking > 0) {
      contents.warn(
          Message.of(
              "%s: %s with an error or a formula that was never calculated, read as blank; the"
                  + " first is %s. A spreadsheet program calculates formulas when it saves the"
                  + " file",
              place, Numbers.count(lacking, "cell"), firstLacking));
    }
    if (!inSeconds.isEmpty()) {
      Message columns = Message.join(", ", inSeconds.stream().mapToObj(Cell::letters));
      contents.note(
          Message.of("%s: the elapsed times in column %s are read as seconds", place, columns));
    }
    if (table.noteRows > 0) {
      String count = Numbers.count(table.noteRows, "row");
      String first =
          String.join(", ", table.notes) + (table.noteRows > table.notes.size() ? " and more" : "");
      contents.note(Message.of("%s: passed over %s below the table: %s", place, count, first));
    }
  }
}
