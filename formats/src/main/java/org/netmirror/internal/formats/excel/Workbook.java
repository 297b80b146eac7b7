package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.Spelling;

/**
 * Reads the sheets of a workbook. A sheet may have titles, lack a header or be a matrix, just as
 * delimited text may, so it is handed on as such text, with a line for each row.
 */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;

  /** The part of a sheet that holds values, from its first such column to before the end. */
  private record Extent(Sheet sheet, int first, int end, int rows) {
    int width() {
      return end - first;
    }
  }

  private final InputFile file;
  private final Intake intake;
  private final ReadingLog log;
  private final CellText text;
  private long room;

  private Workbook(InputFile file, Intake intake, boolean from1904) {
    this.file = file;
    this.intake = intake;
    this.log = intake.reading().log();
    this.text = new CellText(from1904);
    this.room = file.allowance();
  }

  static void read(InputFile file, Intake intake) {
    try {
      WorkbookLimits.check(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.path().toFile(), new ReadingOptions(true, false))) {
        Workbook workbook = new Workbook(file, intake, book.isDate1904());
        for (Extent extent : workbook.choose(book.getSheets().toList())) {
          workbook.copy(extent);
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets damage with unchecked exceptions of any class.
      throw new BadInputException(
          file.name()
              + ": the workbook is damaged, or in the strict variant of .xlsx; save it again as an"
              + " ordinary workbook or as CSV",
          e);
    }
  }

  private List<Extent> choose(List<Sheet> sheets) throws IOException {
    ReadContext.declaredSnapshots(file, sheets.size());
    List<String> wanted = intake.reading().options().objects();
    List<Extent> chosen = new ArrayList<>();
    for (String name : wanted) {
      Sheet sheet =
          sheets.stream()
              .filter(candidate -> candidate.getName().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      file.error(
                          "it has no sheet "
                              + Spelling.quote(name)
                              + "; --object takes "
                              + names(sheets.stream())));
      chosen.add(extent(sheet));
    }
    if (!wanted.isEmpty()) {
      return chosen;
    }
    for (Sheet sheet : sheets) {
      Extent extent = extent(sheet);
      boolean hidden =
          sheet.getVisibility() == SheetVisibility.HIDDEN
              || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
      if (extent.width() > 1 && !hidden) {
        chosen.add(extent);
      } else if (extent.rows > 0 || hasTime(sheet)) {
        log.warn(
            file.name()
                + ": the sheet "
                + Spelling.quote(sheet.getName())
                + " was passed over, as it "
                + (hidden ? "is hidden; --object reads it" : "has fewer than two columns"));
      }
    }
    if (chosen.isEmpty()) {
      throw file.error("no visible sheet holds a table of two or more columns");
    }
    String names = names(chosen.stream().map(Extent::sheet));
    if (chosen.size() > 1 && !isSeries(chosen)) {
      throw file.error("it has the sheets " + names + "; choose one or more with --object");
    }
    if (sheets.size() > 1) {
      log.note(file.name() + ": sheets read: " + names);
    }
    return chosen;
  }

  /** Excel's own name for an unused sheet says nothing of time. */
  private static boolean hasTime(Sheet sheet) {
    return sheet.getName().matches("(?!Sheet\\d$).*\\d.*");
  }

  /** Tells whether sheets are alike, and numbered or dated. */
  private static boolean isSeries(List<Extent> extents) {
    return extents.size() >= 3
        && extents.stream().allMatch(extent -> extent.sheet.getName().matches(".*\\d.*"))
        && (extents.stream().map(Extent::width).distinct().count() == 1
            || extents.stream().allMatch(extent -> extent.rows == extent.width()));
  }

  private static String names(Stream<Sheet> sheets) {
    return sheets.map(sheet -> Spelling.quote(sheet.getName())).collect(Collectors.joining(", "));
  }

  /** The size that a sheet declares includes cells that only have a colour, so it is measured. */
  private Extent extent(Sheet sheet) throws IOException {
    int first = Integer.MAX_VALUE;
    int end = 0;
    int filled = 0;
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        boolean any = false;
        for (Cell cell : rows.next()) {
          if (CellText.lacksValue(cell) || !text.of(cell).isEmpty()) {
            first = Math.min(first, cell.getColumnIndex());
            end = Math.max(end, cell.getColumnIndex() + 1);
            any = true;
          }
        }
        filled += any ? 1 : 0;
      }
    }
    return new Extent(sheet, Math.min(first, end), end, filled);
  }

  private void copy(Extent extent) throws IOException {
    InputFile copy = intake.temporary(file.name() + ", sheet " + extent.sheet.getName());
    String firstLacking = "";
    long lacking = 0;
    try (Writer out = Files.newBufferedWriter(copy.path());
        Stream<Row> stream = extent.sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); line++) {
        Row row = rows.next();
        for (; line < Math.min(row.getRowNum(), MOST_ROWS); line++) {
          write(out, "\n");
        }
        StringJoiner fields = new StringJoiner(",", "", "\n");
        for (int k = extent.first; k < extent.end; k++) {
          Cell cell = k < row.getCellCount() ? row.getCell(k) : null;
          if (cell != null && CellText.lacksValue(cell) && lacking++ == 0) {
            firstLacking = cell.getAddress().toString();
          }
          fields.add(quoted(text.of(cell)));
          if (fields.length() > Limits.LINE) {
            throw copy.error(line, "the row is longer than " + (Limits.LINE >> 20) + " MB");
          }
        }
        write(out, fields.toString());
      }
    }
    if (lacking > 0) {
      log.warn(
          copy.name()
              + ": "
              + Numbers.count(lacking, "cell")
              + " with an error or a formula without a saved value, read as blank; the first is "
              + firstLacking);
    }
    intake.addText(copy);
  }

  private void write(Writer out, String line) throws IOException {
    room -= line.length();
    if (room < 0) {
      throw file.error(
          "its sheets grow past "
              + Numbers.grouped(file.allowance() >> 20)
              + " MB, the limit for a workbook of this size; if that is right, save it as CSV");
    }
    out.write(line);
  }

  private static String quoted(String cell) {
    return cell.chars().anyMatch(c -> c <= ' ' || ",;|\"#%".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"").replaceAll("[\r\n]+", " ") + '"'
        : cell;
  }
}
