package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;

/** A table without a header of common names, which only its values describe. */
record HeadlessTable(Sample sample, ColumnValues values) {
  /** Returns the roles that the values settle, or throws the question that a reason leads to. */
  Map<Role, Integer> roles(
      boolean needsTime, Optional<Header> names, Function<String, BadInputException> question) {
    Map<Role, Integer> columns = new EnumMap<>(Role.class);
    List<Integer> rest = new ArrayList<>(IntStream.range(0, sample.width()).boxed().toList());
    if (rest.size() > 2
        && names.filter(header -> header.isUnnamed(0)).isPresent()
        && values.countsRows(0)) {
      rest.remove(0);
    }
    List<Integer> dated = rest.stream().filter(k -> values.all(k, Dates::looksLikeDate)).toList();
    if (rest.size() > 2 && (needsTime || !dated.isEmpty())) {
      Integer time =
          dated.isEmpty()
              ? rest.stream()
                  .filter(k -> values.all(k, Dates::looksLikeTime))
                  .findFirst()
                  .orElseThrow(() -> question.apply("it has no header with common names"))
              : dated.get(0);
      columns.put(Role.TIME, time);
      rest.remove(time);
    }
    columns.put(Role.SOURCE, rest.get(0));
    columns.put(Role.TARGET, rest.get(1));
    if (rest.size() > 2 && values.all(rest.get(2), NumberColumn::looksNumeric)) {
      columns.put(Role.WEIGHT, rest.get(2));
    }
    boolean named =
        !values.all(rest.get(0), NumberColumn::looksNumeric)
            && !values.all(rest.get(1), NumberColumn::looksNumeric);
    boolean plain =
        rest.size() == 2
            || (rest.size() == 3
                && (columns.containsKey(Role.WEIGHT)
                    ? named || !values.all(rest.get(2), value -> value.matches("\\d+"))
                    : values.all(rest.get(2), "{}"::equals)));
    Sample.Row top = sample.first();
    columns.forEach(
        (role, column) -> {
          if (top.get(column).length() > 3
              && !role.isCalled(top.get(column))
              && !(role == Role.TIME && Role.START.isCalled(top.get(column)))
              && Arrays.stream(Role.values()).anyMatch(other -> other.isCalled(top.get(column)))) {
            throw question.apply(
                "its header " + top.quoted() + " does not name both a source and a target");
          }
        });
    if (!plain
        || (columns.containsKey(Role.TIME) && dated.size() != 1 && !(named && rest.size() == 2))) {
      throw question.apply("it has no header with common names");
    }
    return columns;
  }

  /**
   * Passes over rows at the top that have no digit where the rows below have numbers or dates, or
   * too few fields.
   */
  long lastLineBeforeData(Map<Role, Integer> columns, boolean sharesFirstRow) {
    List<Integer> numeric =
        columns.values().stream().filter(k -> values.all(k, Dates::looksLikeTime)).toList();
    long last = 0;
    for (Sample.Row row : sample.rows().subList(0, (sample.rows().size() + 1) / 2)) {
      boolean title =
          row.count() <= Collections.max(columns.values()) && !Dates.looksLikeTime(row.get(0));
      boolean wordy =
          !numeric.isEmpty()
              && numeric.stream()
                  .noneMatch(
                      k ->
                          row.get(k).isEmpty()
                              || Dates.looksLikeTime(row.get(k))
                              || row.get(k).matches("(?i)\\d.*|nan?"));
      boolean repeated =
          last == 0
              && sharesFirstRow
              && sample.rows().size() > 3
              && numeric.isEmpty()
              && sample.rows().stream()
                  .skip(1)
                  .allMatch(other -> Collections.disjoint(other.fields(), row.fields()));
      if (!title && !wordy && !repeated) {
        break;
      }
      last = row.line();
    }
    return last;
  }
}
