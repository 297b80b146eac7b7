package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.internal.formats.text.Dates;

/** The values of --columns that fit a table whose headers do not settle the roles. */
final class ColumnOffers {

  private static final int MOST_COLUMNS = 200;

  /** The ends are sought among all pairs of so many columns. */
  private static final int MOST_PAIRED = 16;

  private static final int MOST_OFFERS = 4;

  /** Headers too loose to settle the weight, but that over numbers name no vertex and no time. */
  private static final Pattern AMOUNTS =
      Pattern.compile(
          "n|num|qty|.*(flows?|volume|weight|amount|total|value|quantity|duration|strength|intensity)(usd|eur)?|(n|num|numberof)?(trade|exports|imports|migrants|passengers|trips|calls|messages|contacts|interactions)");

  private record Ends(int source, int target, ColumnKinship.Likeness likeness) {}

  private final ColumnValues values;
  private final Header header;
  private final ColumnKinship kinship;
  private final List<Integer> usable;

  ColumnOffers(ColumnValues values, Header header) {
    this.values = values;
    this.header = header;
    this.kinship = new ColumnKinship(values.sample(), header);
    this.usable =
        IntStream.range(0, Math.min(values.sample().width(), MOST_COLUMNS))
            .filter(k -> header.names().isEmpty() || !header.isUnnamed(k))
            .filter(k -> k > 0 || values.sample().width() < 4 || !values.countsRows(k))
            .boxed()
            .toList();
  }

  List<String> list(boolean needsTime, boolean weighted) {
    return ends()
        .map(ends -> Map.of(Role.SOURCE, ends.source, Role.TARGET, ends.target))
        .flatMap(roles -> withTime(roles, needsTime))
        .map(this::withChange)
        .flatMap(roles -> withWeight(roles, weighted))
        .map(Layout::spell)
        .distinct()
        .limit(MOST_OFFERS)
        .toList();
  }

  /**
   * Prefers named ends, then a numbered pair such as code1 and code2, then columns that are alike.
   */
  private Stream<Ends> ends() {
    EndNames.Columns named = EndNames.in(header);
    if (named.complete()) {
      return named.sources().stream().flatMap(source -> withTargets(source, named));
    }
    List<Integer> times = usable.stream().filter(this::isTime).toList();
    List<Integer> free =
        usable.stream()
            .filter(k -> !times.contains(k) && !isAmount(k) && !isChange(k))
            .filter(k -> times.stream().noneMatch(time -> repeatsTime(k, time)))
            .limit(MOST_PAIRED)
            .toList();
    List<Ends> all = new ArrayList<>();
    for (int source : free) {
      for (int target : free) {
        if (target > source
            && (isNumberedPair(source, target) || !kinship.sayTheSame(source, target))) {
          all.add(pair(source, target));
        }
      }
    }
    all.sort(
        Comparator.comparing(Ends::likeness).thenComparingInt(ends -> ends.target - ends.source));
    List<Ends> numbered =
        all.stream().filter(ends -> isNumberedPair(ends.source, ends.target)).toList();
    boolean shared =
        all.stream().anyMatch(ends -> ends.likeness == ColumnKinship.Likeness.SHARED_NAMES);
    return (numbered.isEmpty()
            ? all.stream().filter(ends -> !shared || ends.likeness != ColumnKinship.Likeness.NONE)
            : numbered.stream())
        .limit(2);
  }

  /** Pairs a source with the targets that are most like it, and then stand at its own rank. */
  private Stream<Ends> withTargets(int source, EndNames.Columns named) {
    int rank = named.sources().indexOf(source);
    ToIntFunction<Ends> offset = ends -> Math.abs(named.targets().indexOf(ends.target) - rank);
    return named.targets().stream()
        .map(target -> pair(source, target))
        .sorted(Comparator.comparing(Ends::likeness).thenComparingInt(offset))
        .limit(named.sources().size() == named.targets().size() ? 1 : MOST_OFFERS);
  }

  private boolean repeatsTime(int k, int time) {
    return kinship.isNumeric(k) && kinship.distinct(k).size() > 1 && kinship.sayTheSame(time, k);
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
    Stream<Integer> possible =
        unrelated(roles)
            .filter(k -> !isAmount(k) && !isChange(k) && values.all(k, Dates::looksLikeTime));
    return (clear.isEmpty() ? possible.limit(2) : clear.stream())
        .map(k -> with(roles, Role.TIME, k));
  }

  private Map<Role, Integer> withChange(Map<Role, Integer> roles) {
    return spare(roles)
        .filter(k -> roles.containsKey(Role.TIME) && isChange(k))
        .findFirst()
        .map(k -> with(roles, Role.CHANGE, k))
        .orElse(roles);
  }

  /** Leaves the weight out only if no column evidently holds it. A label of 0 and 1 does not. */
  private Stream<Map<Role, Integer>> withWeight(Map<Role, Integer> roles, boolean weighted) {
    List<Integer> named = spare(roles).filter(this::isAmount).toList();
    if (!named.isEmpty()) {
      return named.stream().map(k -> with(roles, Role.WEIGHT, k));
    }
    List<Integer> numbers =
        unrelated(roles).filter(k -> !isTime(k) && values.areNumbers(k)).toList();
    List<Integer> evident =
        numbers.stream()
            .filter(k -> kinship.distinct(k).size() > 2)
            .filter(k -> !Role.folded(header.name(k)).matches(".*(id|code)"))
            .filter(k -> weighted || (numbers.size() == 1 && !values.areWhole(k)))
            .toList();
    List<Integer> offered = evident.isEmpty() && weighted ? numbers : evident;
    Stream<Map<Role, Integer>> offers =
        offered.stream().limit(2).map(k -> with(roles, Role.WEIGHT, k));
    return evident.isEmpty() ? Stream.concat(offers, Stream.of(roles)) : offers;
  }

  private boolean isTime(int column) {
    return Role.TIME.isCalled(header.name(column))
        || values.all(column, Dates::looksLikeDate)
        || values.all(column, value -> value.matches("1\\d{9}(\\d{3}|\\.\\d*)?"));
  }

  private boolean isAmount(int column) {
    return Role.WEIGHT.isCalled(header.name(column))
        || (AMOUNTS.matcher(Role.folded(header.name(column))).matches()
            && kinship.isNumeric(column));
  }

  private boolean isChange(int column) {
    return ChangeColumn.isCalled(header.name(column))
        && values.all(column, value -> ChangeColumn.sign(value) != 0);
  }

  private Stream<Integer> spare(Map<Role, Integer> roles) {
    return usable.stream().filter(k -> !roles.containsValue(k));
  }

  /** Returns the spare columns that do not repeat one with a role. */
  private Stream<Integer> unrelated(Map<Role, Integer> roles) {
    return spare(roles)
        .filter(
            k ->
                kinship.distinct(k).size() < 2
                    || roles.values().stream().noneMatch(used -> kinship.sayTheSame(used, k)));
  }

  private Ends pair(int source, int target) {
    return new Ends(source, target, kinship.likeness(source, target));
  }

  private static Map<Role, Integer> with(Map<Role, Integer> roles, Role role, int column) {
    Map<Role, Integer> more = new EnumMap<>(roles);
    more.put(role, column);
    return more;
  }
}
