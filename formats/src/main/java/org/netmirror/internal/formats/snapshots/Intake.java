package org.netmirror.internal.formats.snapshots;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.Cells;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.words.FileErrors;
import org.netmirror.plugin.Format;

/** Takes what the formats find in the files of one series, in their order. */
public final class Intake implements Closeable {
  /** One thing that a file holds. */
  public sealed interface Part {
    /** Returns the file that it stands in. */
    InputFile file();
  }

  /** A whole graph. */
  public record Whole(InputFile file, RawSnapshot snapshot) implements Part {}

  /**
   * A table.
   *
   * @param traits null for a file of delimited text
   */
  public record Text(InputFile file, Format.@Nullable Table traits) implements Part {}

  private final ReadContext reading;
  private final BiConsumer<InputFile, Intake> reader;
  private final List<Part> parts = new ArrayList<>();
  private final List<Writer> open = new ArrayList<>();
  private final List<InputFile> temporary = new ArrayList<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final List<InputFile> given;
  private final List<Readings> signals = new ArrayList<>();
  private int snapshots;

  /** Takes the files that the user gave, and the way to read a file of any format. */
  public Intake(List<InputFile> given, ReadContext reading, BiConsumer<InputFile, Intake> reader) {
    this.reading = reading;
    this.reader = reader;
    this.given = given;
  }

  /** Returns the options, the vertex ids and the log. */
  public ReadContext reading() {
    return reading;
  }

  /** Returns what a format keeps across the files of this series, made at first use. */
  public <T> T shared(Class<T> type, Supplier<T> fresh) {
    return type.cast(shared.computeIfAbsent(type, unused -> fresh.get()));
  }

  /** Tells whether the user gave just one file, and that is this one. */
  public boolean isOnly(InputFile file) {
    return given.equals(List.of(file));
  }

  /** Adds a whole graph. */
  public void add(InputFile file, RawSnapshot snapshot) {
    ReadContext.declaredSnapshots(file, ++snapshots);
    parts.add(new Whole(file, snapshot));
  }

  /** Adds a matrix of signals. */
  public void add(Readings matrix) {
    signals.add(matrix);
  }

  /** Returns the matrices of signals that were found. */
  public List<Readings> signals() {
    return signals;
  }

  /** Adds a file of delimited text. */
  public void addText(InputFile file) {
    parts.add(new Text(file, null));
  }

  /** Reads a file of any format, such as an entry of an archive. */
  public void read(InputFile file) {
    reader.accept(file, this);
  }

  /** Returns an empty file that lasts until the series is read. */
  public InputFile temporary(String name) throws IOException {
    temporary.add(InputFile.temporary(name));
    return temporary.get(temporary.size() - 1);
  }

  /** Adds a table that is read in place, unless the rows that it declares are too many. */
  public void table(InputFile file, Format.Table table, long rows, Format.Source source) {
    boolean all = reading.options.where.isEmpty() && !reading.options.limitsTime();
    // As text, a cell would take at least two bytes; in memory, an edge takes eight.
    if (2.0 * (double) rows * table.columns().size() > (double) file.limit()) {
      throw file.error(
          "it declares %s, past the limit for a file of this size; if that is right, export it as"
              + " CSV",
          Numbers.count(rows, "row"));
    }
    if (all && rows > Runtime.getRuntime().maxMemory() / Long.BYTES) {
      throw file.error("it declares %s, %s", Numbers.count(rows, "row"), Limits.PAST_MEMORY);
    }
    String name = name(file, table);
    Cells cells = new Cells(table.columns(), List.of(new Cells.Part(name, source)), 0);
    parts.add(new Text(InputFile.of(name, cells), table));
  }

  private static String name(InputFile file, Format.Table table) {
    return file.place().within(table.part()).name();
  }

  /** Starts a table whose rows come only once, and so are kept in a temporary file. */
  Consumer<List<String>> table(InputFile file, Format.Table traits) {
    try {
      InputFile text = temporary(name(file, traits));
      Writer out = Files.newBufferedWriter(text.path());
      open.add(out);
      parts.add(new Text(text, traits));
      long[] room = {file.limit()};
      Consumer<List<String>> rows =
          cells -> {
            String line =
                cells.stream().map(Intake::quoted).collect(Collectors.joining(",", "", "\n"));
            room[0] -= line.length();
            if (room[0] < 0) {
              throw file.error(
                  "its table grows past %s MB, the limit for a file of this size; if that is right,"
                      + " export it as CSV",
                  Numbers.grouped(file.limit() >> 20));
            }
            try {
              out.write(line);
            } catch (IOException e) {
              throw cannotWrite(e);
            }
          };
      if (!traits.columns().isEmpty()) {
        rows.accept(traits.columns());
      }
      return rows;
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  /** Returns all that was found. */
  public List<Part> finish() {
    try {
      for (Writer out : open) {
        out.close();
      }
    } catch (IOException e) {
      throw cannotWrite(e);
    }
    return parts;
  }

  @Override
  public void close() {
    open.forEach(IOUtils::closeQuietly);
    temporary.forEach(InputFile::close);
  }

  /** A line break would shift the row numbers in messages, and # or % would start a comment. */
  private static String quoted(String cell) {
    return cell.chars().anyMatch(c -> c < ' ' || ",;|\"#%".indexOf(c) >= 0)
        ? '"' + cell.replace("\"", "\"\"").replaceAll("[\r\n]+", " ") + '"'
        : cell;
  }

  private static UncheckedIOException cannotWrite(IOException cause) {
    return new UncheckedIOException(
        "cannot write a temporary file: " + FileErrors.reason(cause), cause);
  }
}
