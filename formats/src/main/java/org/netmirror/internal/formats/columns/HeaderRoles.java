package org.netmirror.internal.formats.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;

/** Gives roles to the columns whose headers are common names. */
final class HeaderRoles {

  private final ColumnValues values;
  private final ReadingLog log;
  private final boolean weighted;
  private final boolean needsTime;
  private final Map<Role, Integer> columns;
  private @Nullable SplitTime split;

  /** Takes the roles that are to be filled in. */
  HeaderRoles(
      ColumnValues values, ReadContext reading, boolean needsTime, Map<Role, Integer> columns) {
    this.values = values;
    this.log = reading.log;
    this.weighted = reading.options.isOn(Option.WEIGHTED);
    this.needsTime = needsTime;
    this.columns = columns;
  }

  /** Returns the columns that were joined into one time, if any were. */
  @Nullable SplitTime split() {
    return split;
  }

  /**
   * Returns the columns that a header gives a role. A plain time outranks spells, and a start
   * without an end is a time.
   */
  List<Integer> called(Header header, Role role) {
    List<Integer> starts = header.columns(Role.START::isCalled);
    List<Integer> times = header.columns(Role.TIME::isCalled);
    // Where each file is a snapshot, a start and an end describe the edge and do not place it.
    boolean own = needsTime || values.sample().headed() || !times.isEmpty();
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
      case WEIGHT, CHANGE -> header.columns(role::isCalled);
      case START, END -> spells ? header.columns(role::isCalled) : List.of();
      case TIMESET -> timeset ? header.columns(role::isCalled) : List.of();
      case TIME -> spells || timeset ? List.of() : times.isEmpty() && needsTime ? starts : times;
    };
  }

  void assign(Header header, Function<String, BadInputException> question) {
    List<String> doubts = new ArrayList<>();
    for (Role role : Role.values()) {
      List<Integer> found = called(header, role);
      if (role == Role.TIME && found.size() > 1) {
        found = outsideFolders(header, joined(header, found));
      }
      if (role == Role.WEIGHT
          && found.size() > 1
          && header.columns("weight"::equalsIgnoreCase).size() == 1) {
        found = header.columns("weight"::equalsIgnoreCase);
      }
      if (found.size() > 1) {
        doubts.add("the " + role.key() + " could be " + header.quoted(found, " or "));
      }
      found.stream().findFirst().ifPresent(column -> columns.put(role, column));
    }
    List<Integer> rest =
        IntStream.range(0, header.names().size())
            .filter(k -> !columns.containsValue(k) && !header.isUnnamed(k))
            .filter(k -> split == null || !split.columns().contains(k))
            .boxed()
            .toList();
    if (needsTime && Collections.disjoint(columns.keySet(), Role.CLOCKS) && !rest.isEmpty()) {
      List<Integer> dated = rest.stream().filter(k -> values.all(k, Dates::looksLikeDate)).toList();
      if (dated.size() == 1) {
        columns.put(Role.TIME, dated.get(0));
      } else {
        doubts.add("no header is a common name for the time");
      }
    }
    if (weighted
        && !columns.containsKey(Role.WEIGHT)
        && rest.stream().anyMatch(k -> !columns.containsValue(k) && values.areNumbers(k))) {

      doubts.add("no header is a common name for the weight");
    }
    if (!columns.containsKey(Role.START)
        && !header.columns(Role.START::isCalled).isEmpty()
        && !header.columns(Role.END::isCalled).isEmpty()) {
      log.warn(
          "the start and end columns are not used; to read spells, give them the roles start and"
              + " end with %s",
          Option.COLUMNS);
    }
    if (!doubts.isEmpty()) {
      throw question.apply(String.join(", and ", doubts));
    }
  }

  /** Returns just the first of several time columns, if together they are one time. */
  List<Integer> joined(Header header, List<Integer> times) {
    split =
        SplitTime.find(header, values).filter(all -> all.columns().containsAll(times)).orElse(null);
    if (split == null) {
      return times;
    }
    log.note("the time is joined from the columns %s", header.quoted(split.columns(), " and "));
    return split.columns().subList(0, 1);
  }

  /** Folders such as year=2024 only sort the rows, whose own time is finer. */
  private List<Integer> outsideFolders(Header header, List<Integer> times) {
    int firstFolder = header.names().size() - values.sample().folderColumns();
    List<Integer> own = times.stream().filter(k -> k < firstFolder).toList();
    if (times.size() < 2 || own.size() != 1) {
      return times;
    }
    log.note(
        "the time is the column %s, not one from the names of folders",
        Spelling.quote(header.name(own.get(0))));
    return own;
  }

  /** A month without its year, say, would lay different times on each other. */
  void warnOfPartialTime(Header header) {
    List<Integer> all = SplitTime.find(header, values).map(SplitTime::columns).orElse(List.of());
    if (all.indexOf(columns.getOrDefault(Role.TIME, -1)) > 0) {
      log.warn(
          "the time is only one of the columns %s, so different times may fall together; give each"
              + " of them the role time",
          header.quoted(all, " and "));
    }
  }
}
