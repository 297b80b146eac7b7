package org.netmirror.internal.files;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.netmirror.internal.text.Json;

/** Writes tables in which users' text stays text, also in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![-+]?[0-9.]+(E-?[0-9]+)?$)'*\\s*[-+=@\t\r].*");

  private Csv() {}

  /** Replaces a file with the rows that a producer hands over. */
  public static void write(
      Path file, List<String> header, Consumer<Consumer<List<String>>> producer) {
    AtomicFile.write(
        file,
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            Consumer<List<String>> rows =
                row -> csv.writeRecord(row.stream().map(Csv::defuse).toList());
            rows.accept(header);
            producer.accept(rows);
          } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
          }
        });
  }

  /** Returns a field as it was before writing. */
  public static String restore(String field) {
    return field.startsWith("'") && FORMULA.matcher(field).matches() ? field.substring(1) : field;
  }

  /** Returns the field for a number; empty if there is none. */
  public static String number(double value) {
    return Double.isNaN(value) ? "" : Json.number(value);
  }

  /** Puts an apostrophe before what a spreadsheet would run as a formula. */
  private static String defuse(String field) {
    boolean harmless = field.isEmpty() || Character.isLetterOrDigit(field.charAt(0));
    return !harmless && FORMULA.matcher(field).matches() ? "'" + field : field;
  }
}
