package org.netmirror.internal.formats.excel;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.excel.Cell.Kind;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.formats.xml.XmlFile;
import org.netmirror.internal.words.Spelling;

/** Goes through the cells of a sheet, a row at a time. */
final class SheetCells {
  /** The last column is XFD. */
  private static final int COLUMNS = 1 << 14;

  private static final int LAST_DAY = 2_958_465;

  /** From this day, in 1927, a number shown as a clock is a date whose day is hidden. */
  private static final int FIRST_HIDDEN_DAY = 10_000;

  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

  private final Workbook book;
  private final XmlFile xml;
  private int row;
  private int column;

  /** Whether the current cell has a formula. */
  private boolean formula;

  private SheetCells(Workbook book, XmlFile xml) {
    this.book = book;
    this.xml = xml;
  }

  /** Hands over the cells of each row that has any, from left to right, and its number. */
  static void read(Workbook book, Workbook.Sheet sheet, ObjIntConsumer<List<Cell>> rows)
      throws IOException {
    book.parts.stream(
        sheet.part(),
        xml -> {
          SheetCells cells = new SheetCells(book, xml);
          while (xml.child(1)) {
            boolean data = xml.name().equals("sheetData");
            while (data && xml.child(2)) {
              List<Cell> filled = cells.nextRow();
              if (!filled.isEmpty()) {
                rows.accept(filled, cells.row);
              }
            }
          }
          return cells;
        });
  }

  private List<Cell> nextRow() throws XMLStreamException {
    row = Objects.requireNonNullElse(Ints.tryParse(xml.attribute("r", "")), row + 1);
    column = -1;
    List<Cell> cells = new ArrayList<>();
    long length = 0;
    while (xml.child(3)) {
      if (xml.name().equals("c")) {
        moveTo(xml.attribute("r", ""));
        Cell cell = cell();
        if (cell.kind() != Kind.TEXT || !cell.text().isEmpty()) {
          cells.add(cell);
          length += cell.text().length();
        }
        if (column >= COLUMNS || cells.size() > COLUMNS || length > Limits.LINE) {
          throw xml.error(
              "row %s is beyond the limits of a workbook, %s and %s MB; save it as CSV",
              row, Numbers.count(COLUMNS, "column"), Limits.LINE >> 20);
        }
      }
    }
    cells.sort(Comparator.comparingInt(Cell::column));
    return cells;
  }

  /** A cell without an address follows the one before it. */
  private void moveTo(String address) {
    int number = 0;
    for (int k = 0; k < address.length() && number <= COLUMNS; k++) {
      int letter = Character.digit(address.charAt(k), 36) - 9;
      number = letter > 0 ? 26 * number + letter : number;
    }
    column = number == 0 ? column + 1 : number - 1;
  }

  private Cell cell() throws XMLStreamException {
    String type = xml.attribute("t", "n");
    int style = Objects.requireNonNullElse(Ints.tryParse(xml.attribute("s", "0")), 0);
    Kind shown = style >= 0 && style < book.styles.size() ? book.styles.get(style) : Kind.NUMBER;
    formula = false;
    String value = null;
    while (xml.child(4)) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = CellText.unescaped(xml.text());
        case "is" -> {
          value = CellText.joinedRuns(xml);
          type = "str";
        }
        default -> {}
      }
    }
    if (value == null || value.isEmpty()) {
      // A formula may well give the empty text.
      boolean lacking = formula && (value == null || !type.equals("str"));
      return plain(lacking ? Kind.LACKING : Kind.TEXT, "");
    }
    if (type.equals("e") || (formula && ERROR.matcher(value).matches())) {
      return plain(Kind.LACKING, "");
    }
    return switch (type) {
      case "s" -> plain(Kind.TEXT, shared(value));
      case "b" -> plain(Kind.NUMBER, value.matches("(?i)1|true") ? "1" : "0");
      case "d" -> isoDate(value, shown);
      case "n" -> number(value, shown);
      default -> plain(Kind.TEXT, value);
    };
  }

  private String shared(String value) {
    Integer index = Ints.tryParse(value);
    if (index == null || index < 0 || index >= book.strings.size()) {
      throw damaged("points to a text that the workbook lacks");
    }
    return book.strings.get(index);
  }

  private Cell number(String written, Kind shown) {
    double value;
    try {
      value = Double.parseDouble(written);
    } catch (NumberFormatException e) {
      throw damaged("should hold a number, but has " + Spelling.quote(written));
    }
    if (isTime(shown, value)) {
      return time(shown, value);
    }
    if (shown == Kind.NUMBER || !(value >= 0 && value < LAST_DAY + 1)) {
      return plain(Kind.NUMBER, CellText.number(written, value));
    }
    return value < 1
        ? time(Kind.CLOCK, value)
        : plain(Kind.DATE, CellText.date(value, book.from1904));
  }

  private Cell isoDate(String written, Kind shown) {
    try {
      double days = CellText.isoDays(written);
      Kind kind =
          written.contains("P")
              ? Kind.ELAPSED
              : shown != Kind.ELAPSED && days >= 0 && days < 1 ? Kind.CLOCK : shown;
      return isTime(kind, days) && (days >= 0 || kind == Kind.ELAPSED)
          ? time(kind, days)
          : plain(Kind.DATE, CellText.isoDate(days));
    } catch (DateTimeException | ArithmeticException e) {
      // Such as a date with an offset, which is read or refused like any written date.
      return plain(Kind.DATE, written);
    }
  }

  private static boolean isTime(Kind shown, double days) {
    return shown == Kind.ELAPSED || (shown == Kind.CLOCK && days < FIRST_HIDDEN_DAY);
  }

  private Cell plain(Kind kind, String text) {
    return new Cell(column, kind, text, 0, formula);
  }

  private Cell time(Kind kind, double days) {
    return kind == Kind.CLOCK && days >= 0 && days < 1
        ? new Cell(column, kind, CellText.date(days, false), days, formula)
        : new Cell(column, Kind.ELAPSED, CellText.seconds(days), days, formula);
  }

  private BadInputException damaged(String problem) {
    return xml.error(
        "the workbook is damaged: the cell %s%s %s", Cell.letters(column), row, problem);
  }
}
