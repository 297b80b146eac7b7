package org.netmirror.internal.formats.columns;

import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;

/** How the columns of a table are related, by their headers and their first values. */
record ColumnKinship(Sample sample, Header header) {

  /** What two columns have in common, from the best sign of a source and a target to none. */
  enum Likeness {
    SHARED_NAMES,
    SHARED_NUMBERS,
    ONE_KIND,
    NONE
  }

  Likeness likeness(int one, int other) {
    if (isNumeric(one) != isNumeric(other)) {
      return Likeness.NONE;
    }
    if (Collections.disjoint(distinct(one), distinct(other))) {
      return Likeness.ONE_KIND;
    }
    return isNumeric(one) ? Likeness.SHARED_NUMBERS : Likeness.SHARED_NAMES;
  }

  /** Tells whether two columns say the same, as a name and its code do. */
  boolean sayTheSame(int one, int other) {
    String stem = stem(one);
    if (!stem.isEmpty()
        && stem.equals(stem(other))
        && !header.name(one).equals(header.name(other))) {
      return true;
    }
    List<String> left = cells(one);
    List<String> right = cells(other);
    long pairs = Streams.zip(left.stream(), right.stream(), List::of).distinct().count();
    // Values that never recur determine each other trivially, and a ring's ends share their values.
    return left.equals(right)
        || (pairs < left.size()
            && pairs == new HashSet<>(left).size()
            && pairs == new HashSet<>(right).size()
            && Collections.disjoint(distinct(one), distinct(other)));
  }

  /** Tells whether a column holds numbers, and else only signs for a missing one. */
  boolean isNumeric(int column) {
    Set<String> values = distinct(column);
    return !values.isEmpty() && values.stream().allMatch(NumberColumn::looksNumeric);
  }

  /** Returns the values of a column, without the signs for a missing one. */
  Set<String> distinct(int column) {
    return cells(column).stream()
        .distinct()
        .filter(cell -> !cell.isEmpty() && !cell.equals("..") && !NumberColumn.looksMissing(cell))
        .collect(Collectors.toSet());
  }

  private List<String> cells(int column) {
    return sample.column(column, header.line());
  }

  private String stem(int column) {
    return Role.folded(header.name(column)).replaceFirst("(name|label|code|id|iso[23]?)$", "");
  }
}
