package org.netmirror.internal.formats.table;

import com.google.common.collect.Comparators;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.words.NaturalOrder;

/** What the values at the top of a file say about its columns. */
public record ColumnValues(Sample sample) {
  public static boolean looksLikeTime(String field) {
    return NumberColumn.looksNumeric(field) || Dates.looksLikeDate(field);
  }

  boolean all(int column, Predicate<String> test) {
    return below(column).stream().allMatch(test);
  }

  /** Prefers Unix times, then a column in order, then one with few values. */
  int likeliestTime(List<Integer> candidates) {
    return Collections.min(
        candidates,
        Comparator.<Integer, Boolean>comparing(k -> !all(k, ColumnValues::looksLikeTime))
            .thenComparing(k -> !all(k, value -> value.matches("\\d{9,}.*")))
            .thenComparing(k -> !Comparators.isInOrder(below(k), NaturalOrder::compare))
            .thenComparing(k -> new HashSet<>(below(k)).size()));
  }

  /** Returns the values of a column below any title and header. */
  private List<String> below(int column) {
    List<String> values = sample.column(column, 0);
    return values.subList(Math.min(values.size() / 2, 10), values.size());
  }
}
