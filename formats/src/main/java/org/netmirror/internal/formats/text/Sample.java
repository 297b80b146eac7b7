package org.netmirror.internal.formats.text;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.words.Spelling;

/**
 * The first rows of a text file, split by the separator that fits them best.
 *
 * @param comments the comment lines at the top
 * @param whole whether the file has no more rows
 * @param headed whether the first row is known to be no data
 */
public record Sample(
    InputFile file,
    Separator separator,
    List<Row> rows,
    List<String> comments,
    boolean whole,
    boolean headed) {
  private static final int ROWS = 200;
  private static final int FIELDS = 20_000;
  private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\b.*");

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

  /** Looks at the top of a text file; {@code separator} is the user's, or empty for a guess. */
  public static Sample of(InputFile file, String separator) {
    try {
      List<String> head = head(file);
      List<String> comments = head.stream().takeWhile(Sample::isComment).toList();
      Optional<Separator> dicts =
          PythonDict.separator(head.stream().filter(line -> !isComment(line)).toList());
      if (dicts.isPresent()
          && (separator.isEmpty() || Separator.named(separator).mark() == dicts.get().mark())) {
        return read(file, dicts.get(), comments);
      }
      Sample sample =
          separator.isEmpty()
              ? guess(file, comments)
              : read(file, Separator.named(separator), comments);
      boolean clocks =
          sample.separator.equals(Separator.SPACES)
              && sample.rows.stream()
                  .flatMap(row -> row.fields.stream().skip(1))
                  .anyMatch(field -> Dates.CLOCK_AT_START.matcher(field).lookingAt());
      return clocks ? read(file, Separator.SPACES_WITH_CLOCKS, comments) : sample;
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Looks at the top of a table that a format has handed over. */
  public static Sample ofTable(InputFile file, boolean headed) {
    try {
      Sample sample = read(file, Separator.COMMA, List.of());
      return new Sample(file, sample.separator, sample.rows, sample.comments, sample.whole, headed);
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Returns how many columns at the end come from the names of folders. */
  public int folderColumns() {
    Cells cells = file.cells();
    return cells == null ? 0 : cells.folderColumns();
  }

  /** Returns the words of KONECT's first line, such as sym and dynamic; none for other files. */
  public List<String> konect() {
    return comments.isEmpty() || !KONECT.matcher(comments.get(0)).matches()
        ? List.of()
        : List.of(comments.get(0).substring(1).strip().split("\\W+"));
  }

  private static Sample guess(InputFile file, List<String> comments) throws IOException {
    Map<Separator, Sample> tried = new LinkedHashMap<>();
    BadInputException failure = null;
    for (Separator separator : Separator.USUAL) {
      try {
        tried.put(separator, read(file, separator, comments));
      } catch (BadInputException e) {
        // Quotes look misplaced under a wrong separator.
        failure = failure == null || separator.equals(Separator.COMMA) ? e : failure;
      }
    }
    Sample spaces = tried.remove(Separator.SPACES);
    if (spaces != null && spaces.hasOnlyDecimalCommas()) {
      tried.remove(Separator.COMMA);
    }
    Sample tabs = tried.get(Separator.TAB);
    if (spaces != null && tabs != null && spaces.mixesWhiteSpace(tabs)) {
      return spaces;
    }
    Optional<Sample> delimited =
        tried.values().stream()
            .filter(sample -> sample.width() > 1)
            .max(Comparator.comparingInt(Sample::merit).thenComparing(Sample::hasRowOfNames));
    if (delimited.isPresent()) {
      return delimited.get();
    }
    if (failure != null && (spaces == null || spaces.width() < 2)) {
      throw failure;
    }
    return requireNonNull(spaces);
  }

  /** Tells whether all is numbers, of which tabs alone would leave several in one field. */
  private boolean mixesWhiteSpace(Sample tabs) {
    int width = width();
    return tabs.cells().anyMatch(field -> field.contains(" "))
        && (!konect().isEmpty() || body().allMatch(row -> row.count == width))
        && cells().allMatch(NumberColumn::looksNumeric);
  }

  private Stream<String> cells() {
    return body().flatMap(row -> row.fields.stream());
  }

  /** A header has the true separator only, whatever the notes below it hold. */
  private boolean hasRowOfNames() {
    int width = width();
    CharMatcher marks = CharMatcher.anyOf(",;|\t");
    Predicate<String> noName =
        field -> NumberColumn.looksNumeric(field) || marks.matchesAnyOf(field);
    return body()
        .anyMatch(row -> row.fields.size() == width && row.fields.stream().noneMatch(noName));
  }

  /** Returns the most common number of fields in a row; of two equally common ones, the larger. */
  public int width() {
    Multiset<Integer> widths = HashMultiset.create(body().map(row -> row.fields.size()).toList());
    Comparator<Integer> byCount = Comparator.comparingInt(widths::count);
    return widths.elementSet().stream().max(byCount.thenComparingInt(width -> width)).orElse(0);
  }

  /** Returns the values of a column in the rows after a line. */
  public List<String> column(int column, long afterLine) {
    return body().filter(row -> row.line > afterLine).map(row -> row.get(column)).toList();
  }

  public Row first() {
    return rows.get(0);
  }

  public Row last() {
    return rows.get(rows.size() - 1);
  }

  /** Returns the columns that pass a test. */
  public List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, width()).filter(test).boxed().toList();
  }

  /** Returns an error about the file. */
  @FormatMethod
  public BadInputException error(String template, Object... values) {
    return file.error(template, values);
  }

  /** Opens the file at its first row. */
  public Rows open() throws IOException {
    return Rows.open(file, separator);
  }

  /** Returns the rows that cannot be comments, or all if there are none. */
  public Stream<Row> body() {
    return rows.stream().allMatch(Row::marked)
        ? rows.stream()
        : rows.stream().filter(row -> !row.marked);
  }

  /** Prefers rows of one width, and then room for three columns. */
  private int merit() {
    int width = width();
    long even = body().filter(row -> row.fields.size() == width).count();
    return (even >= 0.7 * body().count() ? 10 : 0) + Math.min(width, 3);
  }

  private boolean hasOnlyDecimalCommas() {
    return width() >= 3
        && cells().allMatch(field -> !field.contains(",") || NumberColumn.looksNumeric(field));
  }

  private static Sample read(InputFile file, Separator separator, List<String> comments)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Rows in = Rows.open(file, separator)) {
      int size = 0;
      while (rows.size() < ROWS && (size < FIELDS || (rows.size() < 5 && size < 50 * FIELDS))) {
        if (!in.next()) {
          return new Sample(file, separator, rows, comments, true, false);
        }

        rows.add(new Row(in.line(), in.texts(), in.count(), in.marked()));
        size += in.width() + (in.end(in.count() - 1) - in.start(0)) / 50;
      }
    } catch (BadInputException e) {
      // Enough rows show the separator; the reading proper reports the error.
      if (rows.size() < 2) {
        throw e;
      }
    }
    return new Sample(file, separator, rows, comments, false, false);
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%");
  }

  /** Returns the first whole lines that are not blank. */
  private static List<String> head(InputFile file) throws IOException {
    try (InputStream in = Texts.open(file)) {
      byte[] head = in.readNBytes(1 << 15);
      List<String> lines =
          Decoding.narrow(head, 0, head.length).lines().filter(line -> !line.isBlank()).toList();
      return in.read() < 0 || lines.size() < 2 ? lines : lines.subList(0, lines.size() - 1);
    }
  }
}
