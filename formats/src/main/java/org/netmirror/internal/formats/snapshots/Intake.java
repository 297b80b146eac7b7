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
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.words.FileErrors;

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
   * Delimited text. A table of any other format is written out as such, with commas and a header,
   * so that all take one way from rows to snapshots.
   *
   * @param traits null for a file that was text to begin with
   */
  public record Text(InputFile file, @Nullable TableTraits traits) implements Part {}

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

  /**
   * Starts a table, and returns what takes its rows. A missing cell is empty, and a date is in ISO
   * 8601.
   *
   * @param part names the sheet or object within the file, or is empty
   */
  public Consumer<List<String>> table(
      InputFile file, String part, List<String> columns, TableTraits traits) {
    try {
      InputFile text = temporary(file.name() + (part.isEmpty() ? "" : ", " + part));
      Writer out = Files.newBufferedWriter(text.path());
      open.add(out);
      parts.add(new Text(text, traits));
      long[] room = {file.allowance()};
      Consumer<List<String>> rows =
          cells -> {
            String line =
                cells.stream().map(Intake::quoted).collect(Collectors.joining(",", "", "\n"));
            room[0] -= line.length();
            if (room[0] < 0) {
              throw file.error(
                  "its table grows past "
                      + Numbers.grouped(file.allowance() >> 20)
                      + " MB, the limit for a file of this size; if that is right, export it as"
                      + " CSV");
            }
            try {
              out.write(line);
            } catch (IOException e) {
              throw cannotWrite(e);
            }
          };
      rows.accept(columns);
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
