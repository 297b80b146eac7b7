package org.netmirror.internal.files;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.internal.text.Json;

/** Writes tables in which users' text stays text, also in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![-+]?[0-9.]+(E-?[0-9]+)?$)'*\\s*[-+=@\t\r].*");

  private Csv() {}

  /** Takes the rows of a table, its header first. */
  @FunctionalInterface
  public interface Rows {
    /** Adds a row. A collection stands for its items, and NaN is an empty field. */
    void add(Object... fields);
  }

  /** Replaces a file with the rows that a producer hands over. */
  public static void write(Path file, Consumer<Rows> producer) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            producer.accept(row -> csv.writeRecord(Stream.of(row).flatMap(Csv::fields).toList()));
          } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
          }
        });
  }

  /** Returns a field as it was before writing. */
  public static String restore(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).matches() ? field.substring(1) : field;
  }

  private static Stream<String> fields(Object value) {
    if (value instanceof Double number) {
      return Stream.of(number.isNaN() ? "" : defuse(Json.number(number)));
    }
    return value instanceof Collection<?> items
        ? items.stream().flatMap(Csv::fields)
        : Stream.of(defuse(value.toString()));
  }

  /** Puts an apostrophe before what a spreadsheet would run as a formula. */
  private static String defuse(String field) {
    boolean harmless = field.isEmpty() || Character.isLetterOrDigit(field.charAt(0));
    return !harmless && FORMULA.matcher(field).matches() ? "'" + field : field;
  }
}
