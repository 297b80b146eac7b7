package org.netmirror.internal.formats.columns;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.Sample;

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
      return Optional.of(
              new Header(0, Stream.concat(Stream.of("source", "target"), keys.stream()).toList()))
          .filter(test);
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
            .map(
                comment ->
                    new Header(
                        0, List.of(comment.replaceFirst("^[#%]+\\s*", "").split("[\\s,;|]+"))))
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
    return common(sample)
        .or(
            () ->
                find(
                    sample,
                    header ->
                        header.line > 0
                            && header.names.size() >= width - 1
                            && (sample.headed()
                                || (header.names.stream().noneMatch(Dates::looksLikeTime)
                                    && (header.names.stream()
                                            .anyMatch(
                                                name ->
                                                    name.length() > 3
                                                        && Stream.of(Role.values())
                                                            .anyMatch(role -> role.isCalled(name)))
                                        || sample.last().fields().stream()
                                            .anyMatch(Dates::looksLikeTime))))));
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
    return any(sample)
        .map(header -> sample.column(0, header.line))
        .filter(
            first ->
                first.size() > sample.width() + 1 && first.stream().allMatch(Dates::looksLikeTime))
        .isPresent();
  }

  /** Tells whether the first row recurs down the first column, as a matrix's names do. */
  public static boolean recursAsRowNames(Sample sample) {
    if (sample.rows().size() < 3) {
      return false;
    }
    Sample.Row top = sample.first();
    List<String> first = sample.column(0, top.line());
    return new HashSet<>(top.fields()).containsAll(first);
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
    return shifted ? new Header(line, Stream.concat(Stream.of(""), names.stream()).toList()) : this;
  }
}
