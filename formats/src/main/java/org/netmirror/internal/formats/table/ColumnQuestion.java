package org.netmirror.internal.formats.table;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.words.Spelling;

/**
 * Asks what the columns hold. It shows their values and the readings that fit, and favours none: a
 * sorted column may be a source, and a spare number need not be a weight.
 */
final class ColumnQuestion {
  private static final int MOST_COLUMNS = 20;
  private static final int MOST_OFFERS = 4;

  private final ColumnValues values;
  private final Optional<Header> found;
  private final Header header;
  private final List<Integer> usable;

  ColumnQuestion(ColumnValues values, Optional<Header> found) {
    this.values = values;
    this.found = found;
    this.header = found.orElse(new Header(0, List.of()));
    this.usable =
        IntStream.range(0, Math.min(values.sample().width(), 10 * MOST_COLUMNS))
            .filter(k -> found.isEmpty() || !header.isUnnamed(k))
            .filter(k -> k > 0 || values.sample().width() < 4 || !values.countsRows(k))
            .boxed()
            .toList();
  }

  BadInputException ask(String why, boolean needsTime, boolean weighted) {
    List<Integer> times = header.columns(ColumnValues::looksLikeTime);
    if (times.size() >= 3) {
      return values
          .sample()
          .file()
          .error(
              "it seems to have a column for each time, from "
                  + Spelling.quote(header.name(times.get(0)))
                  + " on; reshape it to a row for each time and edge, as pandas' melt and tidyr's"
                  + " pivot_longer do");
    }
    ReadingLog.TableSeen table = values.describe(found, Map.of(), null);
    int width = table.names().size();
    StringBuilder text =
        new StringBuilder("cannot tell what its columns hold: " + why + ". They are");
    for (int k = 0; k < Math.min(width, MOST_COLUMNS); k++) {
      text.append("\n  ")
          .append(k + 1)
          .append(header.name(k).isEmpty() ? "" : " " + Spelling.quote(header.name(k)))
          .append(": ")
          .append(
              table.samples().get(k).stream()
                  .map(Spelling::quote)
                  .collect(Collectors.joining(", ")));
    }
    text.append(width > MOST_COLUMNS ? "\n  and " + (width - MOST_COLUMNS) + " more" : "");
    text.append(
        "\n"
            + "Give their roles in order with --columns: time (or start and end), source, target,"
            + " weight, or _ to skip one.");
    List<String> offers =
        ends()
            .flatMap(roles -> withTime(roles, needsTime))
            .flatMap(roles -> withWeight(roles, weighted))
            .map(Layout::spell)
            .distinct()
            .limit(MOST_OFFERS)
            .toList();
    text.append(offers.isEmpty() ? "" : " Check these candidates against the values:");
    offers.forEach(offer -> text.append("\n  --columns ").append(offer));
    return values.sample().file().error(text.toString());
  }

  /** Prefers named ends, then a numbered pair such as code1 and code2, then neighbours. */
  private Stream<Map<Role, Integer>> ends() {
    EndNames.Columns named = EndNames.in(header);
    if (named.complete()) {
      return named.sources().stream()
          .flatMap(
              source ->
                  named.targets().stream()
                      .sorted(
                          Comparator.comparingInt(
                              target ->
                                  Math.abs(
                                      named.targets().indexOf(target)
                                          - named.sources().indexOf(source))))
                      .limit(named.sources().size() == named.targets().size() ? 1 : MOST_OFFERS)
                      .map(target -> pair(source, target)));
    }
    List<Integer> free =
        usable.stream().filter(k -> !isTime(k) && !Role.WEIGHT.isCalled(header.name(k))).toList();
    List<Map<Role, Integer>> neighbours =
        IntStream.range(1, free.size()).mapToObj(k -> pair(free.get(k - 1), free.get(k))).toList();
    List<Map<Role, Integer>> numbered =
        IntStream.range(1, free.size())
            .filter(k -> isNumberedPair(free.get(k - 1), free.get(k)))
            .mapToObj(k -> neighbours.get(k - 1))
            .toList();
    return (numbered.isEmpty() ? neighbours : numbered).stream().limit(2);
  }

  private boolean isNumberedPair(int first, int second) {
    String name = header.name(first);
    return name.contains("1")
        && name.replace('1', '2').equals(header.name(second))
        && !header.names().contains(name.replace('1', '3'));
  }

  private Stream<Map<Role, Integer>> withTime(Map<Role, Integer> roles, boolean needsTime) {
    List<Integer> starts = header.columns(Role.START::isCalled);
    List<Integer> stops = header.columns(Role.END::isCalled);
    if (starts.size() == 1
        && stops.size() == 1
        && !roles.containsValue(starts.get(0))
        && !roles.containsValue(stops.get(0))) {
      return Stream.of(with(with(roles, Role.START, starts.get(0)), Role.END, stops.get(0)));
    }
    List<Integer> clear = spare(roles).filter(this::isTime).toList();
    if (clear.isEmpty() && !needsTime) {
      return Stream.of(roles);
    }
    return (clear.isEmpty()
            ? spare(roles).filter(k -> values.all(k, ColumnValues::looksLikeTime)).limit(2)
            : clear.stream())
        .map(k -> with(roles, Role.TIME, k));
  }

  private Stream<Map<Role, Integer>> withWeight(Map<Role, Integer> roles, boolean weighted) {
    List<Integer> named = spare(roles).filter(k -> Role.WEIGHT.isCalled(header.name(k))).toList();
    if (!named.isEmpty()) {
      return named.stream().map(k -> with(roles, Role.WEIGHT, k));
    }
    return Stream.concat(
        spare(roles)
            .filter(k -> weighted && values.all(k, NumberColumn::looksNumeric))
            .limit(2)
            .map(k -> with(roles, Role.WEIGHT, k)),
        Stream.of(roles));
  }

  private boolean isTime(int column) {
    return Role.TIME.isCalled(header.name(column))
        || values.all(column, Dates::looksLikeDate)
        || values.all(column, value -> value.matches("1\\d{9}(\\d{3}|\\.\\d*)?"));
  }

  private Stream<Integer> spare(Map<Role, Integer> roles) {
    return usable.stream().filter(k -> !roles.containsValue(k));
  }

  private static Map<Role, Integer> pair(int source, int target) {
    return Map.of(Role.SOURCE, source, Role.TARGET, target);
  }

  private static Map<Role, Integer> with(Map<Role, Integer> roles, Role role, int column) {
    Map<Role, Integer> more = new EnumMap<>(roles);
    more.put(role, column);
    return more;
  }
}
