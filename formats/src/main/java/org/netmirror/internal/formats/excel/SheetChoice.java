package org.netmirror.internal.formats.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Listener;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Chooses the sheets to read. */
final class SheetChoice {
  private SheetChoice() {}

  static List<SheetTable> of(Workbook book, Format.Input file, Format.Contents contents)
      throws IOException {
    List<SheetTable> chosen = new ArrayList<>();
    for (String name : contents.objects()) {
      Workbook.Sheet sheet =
          book.sheets.stream()
              .filter(candidate -> candidate.name().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          new Place(file.name()),
                          "it has no sheet %s; %s takes %s",
                          Spelling.quote(name),
                          Option.OBJECT,
                          names(book.sheets.stream())));
      chosen.add(new SheetTable(book, sheet));
    }
    if (!chosen.isEmpty()) {
      return chosen;
    }
    for (Workbook.Sheet sheet : book.sheets) {
      SheetTable table = new SheetTable(book, sheet);
      if (table.width() > 1 && !sheet.hidden()) {
        chosen.add(table);
      } else if (table.rows > 0 || hasTime(sheet)) {
        ((Listener) contents)
            .warn(
                Message.of(
                    "%s: the sheet %s was passed over, as it %s",
                    new Place(file.name()),
                    Spelling.quote(sheet.name()),
                    sheet.hidden()
                        ? Message.of("is hidden; %s reads it", Option.OBJECT)
                        : Message.of("has fewer than two columns")));
      }
    }
    if (chosen.isEmpty()) {
      throw file.error("no visible sheet holds a table of two or more columns");
    }
    String names = names(chosen.stream().map(table -> table.sheet));
    if (chosen.size() > 1 && !isSeries(chosen)) {
      throw new Refusal(
          new Place(file.name()),
          "it has the sheets %s; choose one or more with %s",
          names,
          Option.OBJECT);
    }
    if (book.sheets.size() > 1) {
      ((Listener) contents).note(Message.of("%s: sheets read: %s", new Place(file.name()), names));
    }
    return chosen;
  }

  /** Excel's own name for an unused sheet says nothing of time. */
  private static boolean hasTime(Workbook.Sheet sheet) {
    return sheet.name().matches("(?!Sheet\\d$).*\\d.*");
  }

  /** Tells whether sheets are alike, and numbered or dated. */
  private static boolean isSeries(List<SheetTable> tables) {
    return tables.size() >= 3
        && tables.stream().allMatch(table -> table.sheet.name().matches(".*\\d.*"))
        && (tables.stream().map(SheetTable::width).distinct().count() == 1
            || tables.stream().allMatch(table -> table.rows == table.width()));
  }

  private static String names(Stream<Workbook.Sheet> sheets) {
    return sheets.map(sheet -> Spelling.quote(sheet.name())).collect(Collectors.joining(", "));
  }
}
