package org.netmirror.internal.formats;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Intake;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Spelling;
import org.netmirror.internal.work.Workers;

/** The table of --vertex-data: a header, and a row for each vertex that starts with its id. */
final class VertexTable {
  /** The rows above the header. */
  int titles;

  private final InputFile file;
  private final List<String> header = new ArrayList<>();

  /** The cells of each row, by the key of its id. */
  private final Map<String, List<String>> rows = new LinkedHashMap<>();

  /** Reads a table of any format. The flags for the edges do not apply to it. */
  VertexTable(InputFile file, Formats formats, ReadOptions options) {
    this.file = file;
    ReadContext own =
        new ReadContext(
            new ReadOptions(Settings.NONE, Workers.SERIAL), new VertexIds(), new ReadingLog());
    try (Intake intake = new Intake(List.of(file), own, formats::read)) {
      intake.read(file);
      List<Intake.Part> parts = intake.finish();
      if (parts.size() != 1 || !(parts.get(0) instanceof Intake.Text text)) {
        throw file.error("%s takes one table, with a row for each vertex", Option.VERTEX_DATA);
      }
      Sample sample = FileParts.sample(text, own.options);
      String wanted = options.text(options.has(Option.GROUP) ? Option.GROUP : Option.LABEL).strip();
      // Titles may stand above the header, which is known by the column that the user names.
      long headerLine =
          sample.rows().stream()
              .filter(
                  row ->
                      !wanted.isEmpty()
                          && row.count() > 1
                          && row.fields().stream().anyMatch(wanted::equalsIgnoreCase))
              .mapToLong(Sample.Row::line)
              .findFirst()
              .orElse(0);
      try (Rows in = sample.open()) {
        read(in, headerLine);
      }
    } catch (IOException e) {
      throw file.error(e);
    }
    if (rows.isEmpty()) {
      throw file.error("it has no row below its header");
    }
  }

  private void read(Rows in, long headerLine) throws IOException {
    Map<String, Place> places = new HashMap<>();
    while (in.next()) {
      List<String> cells = in.texts();
      if (header.isEmpty()) {
        header.addAll(in.line() < headerLine ? List.of() : cells);
        titles += header.isEmpty() ? 1 : 0;
        continue;
      }
      if (cells.get(0).isEmpty()) {
        throw in.error("the row has no id");
      }
      if (in.count() > header.size()) {
        throw in.error(
            "the row has %s, but the header %s; quote a value that holds the separator",
            Numbers.count(in.count(), "field"), header.size());
      }
      String key = VertexIds.key(cells.get(0));
      Place first = places.putIfAbsent(key, in.place());
      if (first != null) {
        throw in.error(
            "the id %s is repeated from %s; give each vertex one row",
            Spelling.quote(cells.get(0)), first);
      }
      rows.put(key, cells);
    }
  }

  /** Returns the values in the column that an option names, by the keys of the ids. */
  Map<String, String> column(Option option, String name) {
    List<Integer> same = columns(name::equals);
    List<Integer> found = same.isEmpty() ? columns(name.strip()::equalsIgnoreCase) : same;
    if (found.size() != 1) {
      throw file.error(
          "%s names %s of its columns, which are %s",
          option.quoting(name), found.isEmpty() ? "none" : "several", columnNames());
    }
    int column = found.get(0);
    return Maps.transformValues(rows, cells -> column < cells.size() ? cells.get(column) : "");
  }

  private List<Integer> columns(Predicate<String> test) {
    return IntStream.range(0, header.size()).filter(k -> test.test(header.get(k))).boxed().toList();
  }

  String columnNames() {
    return header.stream().map(Spelling::quote).collect(Collectors.joining(", "));
  }

  Set<String> keys() {
    return rows.keySet();
  }

  Place place() {
    return file.place();
  }
}
