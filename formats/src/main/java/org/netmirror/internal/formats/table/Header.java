package org.netmirror.internal.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.internal.formats.text.Sample;

/**
 * A line that names the columns.
 *
 * @param line 0 if the names stand in a comment
 */
public record Header(long line, List<String> names) {
  private static final int DEEPEST = 30;

  /**
   * Returns the first row near the top that passes a test, or else such a comment, as NumPy and
   * SNAP write them.
   */
  static Optional<Header> find(Sample sample, Predicate<Header> test) {
    int width = sample.width();
    Stream<Header> rows =
        sample.rows().stream()
            .limit(DEEPEST)
            .takeWhile(
                row ->
                    row.line() == sample.rows().get(0).line()
                        || row.marked()
                        || row.count() < width
                        || row.fields().stream().noneMatch(ColumnValues::looksLikeTime))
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
    return find(
        sample,
        header ->
            !header.columns(Role.SOURCE::isCalled).isEmpty()
                && !header.columns(Role.TARGET::isCalled).isEmpty());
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
