package org.netmirror.internal.formats.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;

/** What the values at the top of a file say about its columns. */
public record ColumnValues(Sample sample) {

  boolean all(int column, Predicate<String> test) {
    List<String> values = below(column);
    List<String> filled = values.stream().filter(value -> !value.isEmpty()).toList();
    return filled.isEmpty() == values.isEmpty() && filled.stream().allMatch(test);
  }

  boolean areNumbers(int column) {
    return all(column, NumberColumn::looksNumeric);
  }

  boolean areWhole(int column) {
    return all(column, value -> value.matches("\\d+"));
  }

  public boolean mostly(int column, Predicate<String> test) {
    List<String> values = below(column);
    return 2 * values.stream().filter(test).count() > values.size();
  }

  /** Tells whether a column counts the rows. */
  boolean countsRows(int column) {
    double[] values = below(column).stream().mapToDouble(NumberColumn::plain).toArray();
    return values.length > 8
        && IntStream.range(1, values.length).allMatch(k -> values[k] == values[k - 1] + 1);
  }

  /** Returns the columns with their names, some values, and the roles known so far. */
  public List<ReadingLog.Column> describe(
      Header header, Map<Role, Integer> columns, @Nullable SplitTime split) {
    Map<Integer, String> roles = new HashMap<>();
    columns.forEach((role, column) -> roles.put(column, role.key()));
    if (split != null) {
      split.columns().forEach(column -> roles.put(column, Role.TIME.key()));
    }
    List<Sample.Row> rows =
        sample.rows().stream().filter(row -> row.line() > header.line() && !row.marked()).toList();
    return IntStream.range(0, Math.max(sample.width(), header.names().size()))
        .mapToObj(
            k -> new ReadingLog.Column(header.name(k), samples(rows, k), roles.getOrDefault(k, "")))
        .toList();
  }

  private static List<String> samples(List<Sample.Row> rows, int column) {
    Stream<String> values = rows.stream().map(row -> row.get(column));
    return values.filter(value -> !value.isEmpty()).distinct().limit(3).toList();
  }

  /** Returns the values of a column below any title and header. */
  private List<String> below(int column) {
    List<String> values = sample.column(column, 0);
    return values.subList(Math.min(values.size() / 2, 10), values.size());
  }
}
