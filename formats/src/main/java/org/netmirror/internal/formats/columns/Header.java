package org.netmirror.internal.formats.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.words.Spelling;

/**
 * A line that names the columns.
 *
 * @param line 0 if the names stand in a comment
 */
public record Header(long line, List<String> names) {
  /** Stands for the header of a table that has none. */
  public static final Header NONE = new Header(0, List.of());

  private static final int DEEPEST = 30;

  /**
   * Returns the first row near the top that passes a test, or else such a comment, as NumPy and
   * SNAP write them.
   */
  public static Optional<Header> find(Sample sample, Predicate<Header> test) {
    List<String> keys = sample.separator().keys();
    if (keys != null) {
      List<String> names = Stream.concat(Stream.of("source", "target"), keys.stream()).toList();
      return Optional.of(new Header(0, names)).filter(test);
    }
    int width = sample.width();
    Stream<Header> rows =
        sample.rows().stream()
            .limit(DEEPEST)
            .takeWhile(
                row ->
                    row.line() == sample.first().line()
                        || row.marked()
                        || row.count() < width
                        || row.fields().stream().noneMatch(Dates::looksLikeTime))
            .map(row -> new Header(row.line(), row.fields()));
    Stream<Header> comments =
        sample.comments().stream()
            .map(comment -> comment.replaceFirst("^[#%]+\\s*", "").split("[\\s,;|]+"))
            .map(words -> new Header(0, List.of(words)))
            .filter(header -> header.names.size() == width);
    return Stream.concat(rows, comments)
        .filter(test)
        .findFirst()
        .map(header -> header.overRowNames(sample));
  }

  /** Returns the first header with common names for a source and a target. */
  public static Optional<Header> common(Sample sample) {
    return find(sample, header -> EndNames.in(header).complete());
  }

  /** Returns the header, if it is a row of the table. */
  public static Optional<Header> above(Sample sample) {
    return sample.headed()
        ? Optional.of(new Header(1, sample.first().fields()))
        : any(sample).filter(header -> header.line > 0);
  }

  /** Returns the header, whether or not its names are common. */
  static Optional<Header> any(Sample sample) {
    int width = sample.width();
    Predicate<Header> fullRow = header -> header.line > 0 && header.names.size() >= width - 1;
    Predicate<Header> noData = header -> sample.headed() || header.looksLikeNames(sample);
    return common(sample).or(() -> find(sample, fullRow.and(noData)));
  }

  private boolean looksLikeNames(Sample sample) {
    return names.stream().noneMatch(Dates::looksLikeTime)
        && (names.stream().anyMatch(Role::isAnyCalled)
            || sample.last().fields().stream().anyMatch(Dates::looksLikeTime));
  }

  /**
   * Tells whether a table lists vertices with their attributes, as Gephi exports beside the edges.
   */
  public static boolean listsVertices(Sample sample) {
    return !sample.rows().isEmpty()
        && common(sample).isEmpty()
        && sample.first().fields().stream()
            .limit(2)
            .anyMatch(name -> Role.folded(name).matches("id|(node|vertex)(id|name)?"))
        && sample.column(0, 0).stream().distinct().count() == sample.column(0, 0).size();
  }

  /** Tells whether there are headers over more rows of numbers than a square matrix could have. */
  public static boolean topsLongTable(Sample sample) {
    List<String> first = any(sample).map(top -> sample.column(0, top.line)).orElse(List.of());
    return first.size() > sample.width() + 1 && first.stream().allMatch(Dates::looksLikeTime);
  }

  /** Tells whether the first row recurs down the first column, as a matrix's names do. */
  public static boolean recursAsRowNames(Sample sample) {
    return sample.rows().size() >= 3
        && new HashSet<>(sample.first().fields())
            .containsAll(sample.column(0, sample.first().line()));
  }

  /** Returns the name of a column, or nothing past the last. */
  public String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /**
   * Tells whether a column has no name, or the one that R or pandas gives to row numbers read back.
   */
  boolean isUnnamed(int column) {
    return name(column).matches("|Unnamed: \\d+|\\.\\.\\.1");
  }

  /** Tells whether a column has this name, in any case. */
  boolean has(String name) {
    return names.stream().anyMatch(name::equalsIgnoreCase);
  }

  /** Names some columns for a message. */
  String quoted(List<Integer> columns, String joint) {
    return columns.stream().map(k -> Spelling.quote(name(k))).collect(Collectors.joining(joint));
  }

  List<Integer> columns(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(k -> test.test(names.get(k))).boxed().toList();
  }

  /** R's write.table has no header for its row names, which count the rows. */
  private Header overRowNames(Sample sample) {
    List<String> first = sample.column(0, line);
    boolean shifted =
        names.size() == sample.width() - 1
            && first.stream().allMatch(name -> name.matches("\\d+"))
            && new HashSet<>(first).size() == first.size();
    return shifted ? shifted() : this;
  }

  /** Returns this header with a column that has no name before the others. */
  public Header shifted() {
    return new Header(line, Stream.concat(Stream.of(""), names.stream()).toList());
  }
}
