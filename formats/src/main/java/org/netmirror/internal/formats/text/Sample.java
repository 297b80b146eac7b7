package org.netmirror.internal.formats.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.words.Spelling;

/**
 * The first rows of a text file, split by the separator that fits them best.
 *
 * @param comments the comment lines at the top
 * @param whole whether the file has no more rows
 */
public record Sample(
    InputFile file, Separator separator, List<Row> rows, List<String> comments, boolean whole) {
  private static final int ROWS = 200;
  private static final int FIELDS = 20_000;

  /** A row; {@code count} leaves out empty fields at its end. */
  public record Row(long line, List<String> fields, int count, boolean marked) {
    /** Returns a field, or nothing past the last. */
    public String get(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }

    /** Returns the row for a message. */
    public String quoted() {
      return Spelling.quote(String.join(" ", fields).strip());
    }
  }

  /** Looks at the top of a file. */
  public static Sample of(InputFile file) {
    try {
      List<String> comments = comments(file);
      Map<Separator, Sample> tried = new EnumMap<>(Separator.class);
      BadInputException failure = null;
      for (Separator separator : EnumSet.range(Separator.TAB, Separator.SPACES)) {
        try {
          tried.put(separator, read(file, separator, comments));
        } catch (BadInputException e) {
          // Quotes look misplaced under a wrong separator.
          failure = failure == null || separator == Separator.COMMA ? e : failure;
        }
      }
      Sample spaces = tried.remove(Separator.SPACES);
      if (spaces != null && spaces.hasOnlyDecimalCommas()) {
        tried.remove(Separator.COMMA);
      }
      Optional<Sample> delimited =
          tried.values().stream()
              .filter(sample -> sample.width() > 1)
              .max(Comparator.comparingInt(Sample::merit));
      if (delimited.isPresent()) {
        return delimited.get();
      }
      if (failure != null && (spaces == null || spaces.width() < 2)) {
        throw failure;
      }
      boolean clocks =
          requireNonNull(spaces).rows.stream()
              .anyMatch(
                  row ->
                      row.fields.stream()
                          .skip(1)
                          .anyMatch(field -> Dates.CLOCK_AT_START.matcher(field).lookingAt()));
      return clocks ? read(file, Separator.SPACES_WITH_CLOCKS, comments) : spaces;
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Returns the most common number of fields in a row; of two equally common ones, the larger. */
  public int width() {
    return body()
        .collect(Collectors.groupingBy(row -> row.fields.size(), Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Returns the values of a column in the rows after a line. */
  public List<String> column(int column, long afterLine) {
    return body().filter(row -> row.line > afterLine).map(row -> row.get(column)).toList();
  }

  /** Opens the file at its first row. */
  public Rows open() throws IOException {
    return new Rows(file, separator);
  }

  private Stream<Row> body() {
    return rows.stream().allMatch(Row::marked)
        ? rows.stream()
        : rows.stream().filter(row -> !row.marked);
  }

  /** Prefers rows of one width, and then room for three columns. */
  private int merit() {
    int width = width();
    return (body().filter(row -> row.fields.size() == width).count() >= 0.7 * body().count()
            ? 10
            : 0)
        + Math.min(width, 3);
  }

  private boolean hasOnlyDecimalCommas() {
    return width() >= 3
        && body()
            .flatMap(row -> row.fields.stream())
            .allMatch(field -> !field.contains(",") || NumberColumn.looksNumeric(field));
  }

  private static Sample read(InputFile file, Separator separator, List<String> comments)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Rows in = new Rows(file, separator)) {
      int size = 0;
      while (rows.size() < ROWS && (size < FIELDS || (rows.size() < 5 && size < 50 * FIELDS))) {
        if (!in.next()) {
          return new Sample(file, separator, rows, comments, true);
        }
        if (in.count() > 10 * FIELDS) {
          throw in.error(
              "the row has "
                  + Numbers.count(in.count(), "field")
                  + ", more than the limit of "
                  + Numbers.grouped(10 * FIELDS));
        }
        rows.add(new Row(in.line(), in.texts(), in.count(), in.marked()));
        size += in.count() + (in.end(in.count() - 1) - in.start(0)) / 50;
      }
    } catch (BadInputException e) {
      // Enough rows show the separator; the reading proper reports the error.
      if (rows.size() < 2) {
        throw e;
      }
    }
    return new Sample(file, separator, rows, comments, false);
  }

  private static List<String> comments(InputFile file) throws IOException {
    try (InputStream in = file.openText()) {
      byte[] head = in.readNBytes(1 << 13);
      return Decoding.narrow(head, 0, head.length)
          .lines()
          .filter(line -> !line.isBlank())
          .takeWhile(line -> line.startsWith("#") || line.startsWith("%"))
          .toList();
    }
  }
}
