package org.netmirror.internal.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/**
 * Works out the {@link Layout} of an edge list from --columns, its header or its values; or asks.
 */
public final class LayoutFinder {

  private static final Set<Role> SPELL = Set.of(Role.START, Role.END);
  private static final Set<Role> CLOCKS = Set.of(Role.TIME, Role.START, Role.END, Role.TIMESET);

  private final Sample sample;
  private final ColumnValues values;
  private final ReadOptions options;
  private final ReadingLog log;
  private final Format.Table traits;
  private final Optional<Header> names;
  private final boolean needsTime;
  private final boolean sharesFirstRow;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private @Nullable SplitTime split;

  /**
   * Prepares to look at one file.
   *
   * @param needsTime whether it is the only file, and so must have a time column
   * @param sharesFirstRow whether all files of the series start with the same row
   */
  public LayoutFinder(
      Sample sample,
      Format.Table traits,
      ReadContext reading,
      boolean needsTime,
      boolean sharesFirstRow) {
    this.sample = sample;
    this.values = new ColumnValues(sample);
    this.options = reading.options();
    this.log = reading.log();
    this.traits = traits;
    this.names = Header.any(sample);
    this.needsTime = needsTime;
    this.sharesFirstRow = sharesFirstRow;
  }

  public Layout find() {
    log.see(values.describe(names, columns, null));
    if (sample.rows().isEmpty() && needsTime) {
      throw sample.file().error("it has no rows");
    }
    if (sample.rows().isEmpty()) {
      return new Layout(sample, Map.of(Role.SOURCE, 0, Role.TARGET, 1), 0, 2, false, traits, null);
    }
    if (sample.width() < 2) {
      throw sample
          .file()
          .error(
              sample.rows().get(0).line(),
              "expected columns separated by commas, semicolons, tabs or spaces, found "
                  + sample.rows().get(0).quoted());
    }

    HeadlessTable byValues = new HeadlessTable(sample, values);
    Optional<Header> header = Header.common(sample);
    if (options.columns().contains("=")) {
      header = Optional.of(fromPairs());
    } else if (!options.columns().isEmpty()) {
      fromOrder();
    } else if (header.isPresent()) {
      fromHeader(header.get());
    } else if (!sample.konect().isEmpty()) {
      List<Role> order = List.of(Role.SOURCE, Role.TARGET, Role.WEIGHT, Role.TIME);
      IntStream.range(0, Math.min(4, sample.width())).forEach(k -> columns.put(order.get(k), k));
    } else {
      columns.putAll(byValues.roles(needsTime, names, this::ask));
    }
    log.see(values.describe(header.or(() -> names), columns, split));
    names.ifPresent(this::warnOfPartialTime);
    for (Role role : required()) {
      if (!columns.containsKey(role)) {
        throw sample
            .file()
            .error(
                "no column has the role '"
                    + role.key()
                    + "'; give --columns, as in --columns time,source,target"
                    + (role == Role.TIME ? ", or one file for each snapshot" : ""));
      }
    }
    long afterLine =
        Math.max(
            header
                .map(Header::line)
                .orElseGet(() -> byValues.lastLineBeforeData(columns, sharesFirstRow)),
            sample.headed() ? 1 : 0);
    boolean twoMode =
        options.twoMode()
            || sample.konect().contains("bip")
            || header
                .or(() -> names)
                .filter(
                    found ->
                        EndNames.differInKind(
                            found.name(columns.getOrDefault(Role.SOURCE, 0)),
                            found.name(columns.getOrDefault(Role.TARGET, 0))))
                .isPresent();
    return new Layout(
        sample,
        columns,
        afterLine,
        header.map(found -> found.names().size()).orElse(sample.width()),
        twoMode,
        traits,
        split);
  }

  private List<Role> required() {
    boolean spell = !Collections.disjoint(columns.keySet(), SPELL);
    if (Stream.of(spell, columns.containsKey(Role.TIME), columns.containsKey(Role.TIMESET))
            .filter(given -> given)
            .count()
        > 1) {
      throw new BadInputException("--columns: give only one of time, timeset, or start and end");
    }
    return spell
        ? List.of(Role.START, Role.END, Role.SOURCE, Role.TARGET)
        : needsTime && !columns.containsKey(Role.TIMESET)
            ? List.of(Role.TIME, Role.SOURCE, Role.TARGET)
            : List.of(Role.SOURCE, Role.TARGET);
  }

  /**
   * Returns the columns that a header gives a role. A plain time outranks spells, and a start
   * without an end is a time.
   */
  private List<Integer> called(Header header, Role role) {
    List<Integer> starts = header.columns(Role.START::isCalled);
    List<Integer> times = header.columns(Role.TIME::isCalled);
    // Where each file is a snapshot, a start and an end describe the edge and do not place it.
    boolean own = needsTime || sample.headed() || !times.isEmpty();
    boolean spells =
        own
            && !starts.isEmpty()
            && !header.columns(Role.END::isCalled).isEmpty()
            && starts.containsAll(times);
    boolean timeset =
        own && !spells && times.isEmpty() && !header.columns(Role.TIMESET::isCalled).isEmpty();
    return switch (role) {
      case SOURCE -> EndNames.in(header).sources();
      case TARGET -> EndNames.in(header).targets();
      case WEIGHT -> header.columns(role::isCalled);
      case START, END -> spells ? header.columns(role::isCalled) : List.of();
      case TIMESET -> timeset ? header.columns(role::isCalled) : List.of();
      case TIME -> spells || timeset ? List.of() : times.isEmpty() && needsTime ? starts : times;
    };
  }

  private void assign(Role role, int column) {
    if (columns.containsValue(column) || columns.put(role, column) != null) {
      throw new BadInputException("--columns gives a role or a column twice: " + options.columns());
    }
  }

  private void fromOrder() {
    String[] words = options.columns().split(",", -1);
    List<Integer> times = new ArrayList<>();
    for (int k = 0; k < words.length; k++) {
      if (words[k].strip().equals(Role.TIME.key())) {
        times.add(k);
      } else if (!words[k].strip().equals("_")) {
        assign(Role.named(words[k]), k);
      }
    }
    (times.size() > 1 && names.isPresent() ? joined(names.get(), times) : times)
        .forEach(column -> assign(Role.TIME, column));
  }

  private Header fromPairs() {
    Map<Role, String> wanted = new EnumMap<>(Role.class);
    for (String pair : options.columns().split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2) {
        throw new BadInputException(
            "--columns: give either all roles in order or all as role=header, not "
                + Spelling.quote(pair));
      }
      wanted.put(Role.named(parts[0]), parts[1].strip());
    }
    Header header =
        Header.find(
                sample,
                row ->
                    wanted.values().stream()
                            .filter(name -> !row.columns(name::equalsIgnoreCase).isEmpty())
                            .count()
                        >= Math.min(2, wanted.size()))
            .orElse(new Header(sample.rows().get(0).line(), sample.rows().get(0).fields()));
    wanted.forEach(
        (role, name) -> {
          List<Integer> found = header.columns(name::equalsIgnoreCase);
          if (found.size() != 1) {
            throw sample
                .file()
                .error(
                    header.line(),
                    found.isEmpty()
                        ? Spelling.unknown("header", name, header.names())
                        : "the header " + Spelling.quote(name) + " stands twice");
          }
          assign(role, found.get(0));
        });
    for (Role role : Role.values()) {
      List<Integer> found =
          SPELL.contains(role) && wanted.keySet().stream().anyMatch(SPELL::contains)
              ? header.columns(role::isCalled)
              : called(header, role);
      boolean otherClock =
          CLOCKS.contains(role)
              && wanted.keySet().stream().anyMatch(CLOCKS::contains)
              && !(SPELL.contains(role) && wanted.keySet().stream().anyMatch(SPELL::contains));
      if (!otherClock
          && !wanted.containsKey(role)
          && found.size() == 1
          && !columns.containsValue(found.get(0))) {
        assign(role, found.get(0));
      }
    }
    return header;
  }

  private void fromHeader(Header header) {
    List<String> doubts = new ArrayList<>();
    for (Role role : Role.values()) {
      List<Integer> found = called(header, role);
      if (role == Role.TIME && found.size() > 1) {
        found = joined(header, found);
      }
      if (role == Role.WEIGHT
          && found.size() > 1
          && header.columns("weight"::equalsIgnoreCase).size() == 1) {
        found = header.columns("weight"::equalsIgnoreCase);
      }
      if (found.size() > 1) {
        doubts.add(
            "the "
                + role.key()
                + " could be "
                + found.stream()
                    .map(k -> Spelling.quote(header.names().get(k)))
                    .collect(Collectors.joining(" or ")));
      }
      found.stream().findFirst().ifPresent(column -> columns.put(role, column));
    }
    List<Integer> rest =
        IntStream.range(0, header.names().size())
            .filter(k -> !columns.containsValue(k) && !header.isUnnamed(k))
            .filter(k -> split == null || !split.columns().contains(k))
            .boxed()
            .toList();
    if (needsTime && Collections.disjoint(columns.keySet(), CLOCKS) && !rest.isEmpty()) {
      List<Integer> dated = rest.stream().filter(k -> values.all(k, Dates::looksLikeDate)).toList();
      if (dated.size() == 1) {
        columns.put(Role.TIME, dated.get(0));
      } else {
        doubts.add("no header is a common name for the time");
      }
    }
    Optional<Integer> numeric =
        rest.stream()
            .filter(k -> !columns.containsValue(k) && values.all(k, NumberColumn::looksNumeric))
            .findFirst();
    if (options.weighted() && !columns.containsKey(Role.WEIGHT) && numeric.isPresent()) {

      doubts.add("no header is a common name for the weight");
    }
    if (!columns.containsKey(Role.START)
        && !header.columns(Role.START::isCalled).isEmpty()
        && !header.columns(Role.END::isCalled).isEmpty()) {
      log.warn(
          "the start and end columns are not used; to read spells, give them the roles start and"
              + " end with --columns");
    }
    if (!doubts.isEmpty()) {
      throw ask(String.join(", and ", doubts));
    }
  }

  /** Returns just the first of several time columns, if together they are one time. */
  private List<Integer> joined(Header header, List<Integer> times) {
    split =
        SplitTime.find(header, values).filter(all -> all.columns().containsAll(times)).orElse(null);
    if (split == null) {
      return times;
    }
    log.note("the time is joined from the columns " + split.names(header));
    return split.columns().subList(0, 1);
  }

  /** A month without its year, say, would lay different times on each other. */
  private void warnOfPartialTime(Header header) {
    SplitTime.find(header, values)
        .filter(all -> all.columns().indexOf(columns.getOrDefault(Role.TIME, -1)) > 0)
        .ifPresent(
            all ->
                log.warn(
                    "the time is only one of the columns "
                        + all.names(header)
                        + ", so different times may fall together; give each of them the role"
                        + " time"));
  }

  private BadInputException ask(String why) {
    return new ColumnQuestion(values, names).ask(why, needsTime, options.weighted());
  }
}
