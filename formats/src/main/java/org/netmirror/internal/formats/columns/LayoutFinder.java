package org.netmirror.internal.formats.columns;

import com.google.common.primitives.Booleans;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/**
 * Works out the {@link Layout} of an edge list from --columns, its header or its values; or asks.
 */
public final class LayoutFinder {

  private final Sample sample;
  private final ColumnValues values;
  private final ReadOptions options;
  private final ReadingLog log;
  private final Format.Table traits;
  private final Optional<Header> names;
  private final boolean needsTime;
  private final boolean sharesFirstRow;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private final HeaderRoles byHeader;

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
    this.options = reading.options;
    this.log = reading.log;
    this.traits = traits;
    this.names = Header.any(sample);
    this.needsTime = needsTime;
    this.sharesFirstRow = sharesFirstRow;
    this.byHeader = new HeaderRoles(values, reading, needsTime, columns);
  }

  public Layout find() {
    see(names.orElse(Header.NONE), columns);
    if (sample.rows().isEmpty() && needsTime) {
      throw sample.error("it has no rows");
    }
    if (sample.rows().isEmpty()) {
      return new Layout(sample, Map.of(Role.SOURCE, 0, Role.TARGET, 1), 0, 2, false, traits, null);
    }
    if (sample.width() < 2) {
      throw new Refusal(
          new Place(sample.file().name(), sample.first().line()),
          "expected columns separated by commas, semicolons, tabs or spaces, found %s",
          sample.first().quoted());
    }

    HeadlessTable byValues = new HeadlessTable(sample, values);
    Optional<Header> header = Header.common(sample);
    GivenColumns given = new GivenColumns(sample, options.text(Option.COLUMNS), byHeader, columns);
    if (options.text(Option.COLUMNS).contains("=")) {
      header = Optional.of(given.fromPairs());
    } else if (!options.text(Option.COLUMNS).isEmpty()) {
      given.fromOrder(names);
    } else if (header.isPresent()) {
      byHeader.assign(header.get(), this::ask);
    } else if (!sample.konect().isEmpty()) {
      List<Role> order = List.of(Role.SOURCE, Role.TARGET, Role.WEIGHT, Role.TIME);
      IntStream.range(0, Math.min(4, sample.width())).forEach(k -> columns.put(order.get(k), k));
    } else {
      columns.putAll(byValues.roles(needsTime, names, this::ask));
    }
    Header shown = header.or(() -> names).orElse(Header.NONE);
    see(shown, columns);
    names.ifPresent(byHeader::warnOfPartialTime);
    for (Role role : required()) {
      if (!columns.containsKey(role)) {
        throw sample.error(
            "no column has the role '%s'; give %s, as in %s%s",
            role.key(),
            Option.COLUMNS,
            Option.COLUMNS.with("time,source,target"),
            role == Role.TIME && !columns.containsKey(Role.CHANGE)
                ? ", or one file for each snapshot"
                : "");
      }
    }
    long lastTitle =
        header.isPresent() ? shown.line() : byValues.lastLineBeforeData(columns, sharesFirstRow);
    long afterLine = Math.max(lastTitle, sample.headed() ? 1 : 0);
    String source = shown.name(columns.getOrDefault(Role.SOURCE, 0));
    String target = shown.name(columns.getOrDefault(Role.TARGET, 0));
    boolean twoMode =
        options.isOn(Option.TWO_MODE)
            || sample.konect().contains("bip")
            || EndNames.differInKind(source, target);
    int width = header.isPresent() ? shown.names().size() : sample.width();
    Layout layout =
        new Layout(sample, columns, afterLine, width, twoMode, traits, byHeader.split());
    Header above = shown.line() <= afterLine ? shown : Header.NONE;
    if (!layout.timed() && options.texts(Option.TIMES).isEmpty()) {
      warnOfUnusedDates(above, layout);
    }
    Layout settled = new ChangeColumn(layout, above, options).settle(log);
    see(shown, settled.columns());
    return settled;
  }

  private void see(Header header, Map<Role, Integer> roles) {
    log.see(sample.file().name(), values.describe(header, roles, byHeader.split()));
  }

  private void warnOfUnusedDates(Header header, Layout layout) {
    if (sample.column(0, layout.afterLine()).isEmpty()) {
      return;
    }
    for (int k = 0; k < header.names().size(); k++) {
      if (!layout.uses(k) && values.all(k, Dates::looksLikeDate)) {
        log.warn(
            "each file is one snapshot, timed by its name, though the column %s holds dates; to"
                + " time the rows by those, give it the role time with %s",
            Spelling.quote(header.name(k)), Option.COLUMNS);
        return;
      }
    }
  }

  private List<Role> required() {
    boolean spell = !Collections.disjoint(columns.keySet(), Role.SPELL);
    if (Booleans.countTrue(spell, columns.containsKey(Role.TIME), columns.containsKey(Role.TIMESET))
        > 1) {
      throw new Refusal("%s: give only one of time, timeset, or start and end", Option.COLUMNS);
    }
    if (columns.containsKey(Role.CHANGE)) {
      return List.of(Role.TIME, Role.SOURCE, Role.TARGET);
    }
    return spell
        ? List.of(Role.START, Role.END, Role.SOURCE, Role.TARGET)
        : needsTime && !columns.containsKey(Role.TIMESET)
            ? List.of(Role.TIME, Role.SOURCE, Role.TARGET)
            : List.of(Role.SOURCE, Role.TARGET);
  }

  private BadInputException ask(String why) {
    return new ColumnQuestion(sample, values, names.orElse(Header.NONE))
        .ask(why, needsTime, options.isOn(Option.WEIGHTED));
  }
}
