package org.netmirror.internal.formats.excel;

import com.google.common.collect.Iterables;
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

  static List<SheetTable> of(Workbook book, Format.Contents contents) throws IOException {
    Place file = new Place(book.file.name());
    Listener log = (Listener) contents;
    List<SheetTable> chosen = new ArrayList<>();
    for (String name : contents.objects()) {
      int k = Iterables.indexOf(book.sheets, sheet -> sheet.name().equalsIgnoreCase(name));
      if (k < 0) {
        String all = names(book.sheets.stream());
        throw new Refusal(
            file, "it has no sheet %s; %s takes %s", Spelling.quote(name), Option.OBJECT, all);
      }
      chosen.add(new SheetTable(book, book.sheets.get(k)));
    }
    if (!chosen.isEmpty()) {
      return chosen;
    }
    for (Workbook.Sheet sheet : book.sheets) {
      SheetTable table = new SheetTable(book, sheet);
      if (table.width() > 1 && !sheet.hidden()) {
        chosen.add(table);
      } else if (table.rows > 0 || hasTime(sheet)) {
        Message why =
            sheet.hidden()
                ? Message.of("is hidden; %s reads it", Option.OBJECT)
                : Message.of("has fewer than two columns");
        String name = Spelling.quote(sheet.name());
        log.warn(Message.of("%s: the sheet %s was passed over, as it %s", file, name, why));
      }
    }
    if (chosen.isEmpty()) {
      throw book.file.error("no visible sheet holds a table of two or more columns");
    }
    String names = names(chosen.stream().map(table -> table.sheet));
    if (chosen.size() > 1 && !isSeries(chosen)) {
      throw new Refusal(
          file, "it has the sheets %s; choose one or more with %s", names, Option.OBJECT);
    }
    if (book.sheets.size() > 1) {
      log.note(Message.of("%s: sheets read: %s", file, names));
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
