package org.netmirror.internal.formats.columns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.text.Dates;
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
      Stream<Integer> times = rest.stream().filter(k -> values.all(k, Dates::looksLikeTime));
      Integer time =
          Stream.concat(dated.stream(), times)
              .findFirst()
              .orElseThrow(() -> question.apply("it has no header with common names"));
      columns.put(Role.TIME, time);
      rest.remove(time);
    }
    columns.put(Role.SOURCE, rest.get(0));
    columns.put(Role.TARGET, rest.get(1));
    if (rest.size() > 2 && values.areNumbers(rest.get(2))) {
      columns.put(Role.WEIGHT, rest.get(2));
    }
    boolean named = !values.areNumbers(rest.get(0)) && !values.areNumbers(rest.get(1));
    boolean plain =
        rest.size() == 2
            || (rest.size() == 3
                && (columns.containsKey(Role.WEIGHT)
                    ? named || !values.areWhole(rest.get(2))
                    : values.all(rest.get(2), "{}"::equals)));
    Sample.Row top = sample.first();
    for (Role role : columns.keySet()) {
      String name = top.get(requireNonNull(columns.get(role)));
      if (Role.isAnyCalled(name)
          && !role.isCalled(name)
          && !(role == Role.TIME && Role.START.isCalled(name))) {
        throw question.apply(
            "its header " + top.quoted() + " does not name both a source and a target");
      }
    }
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
                  .map(row::get)
                  .noneMatch(cell -> Dates.looksLikeTime(cell) || cell.matches("(?i)|\\d.*|nan?"));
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
