package org.netmirror.internal.formats.rows;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;

/** Reads spells from a start and an end column, or from Gephi's timeset. */
final class SpellColumns extends LastingRows {
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final Pattern GROUP = Pattern.compile("([\\[(])([^\\[\\]()]*)([\\])])");
  private static final Splitter VALUES = Splitter.on(',').trimResults(CharMatcher.anyOf(" \"'"));

  private final boolean closed;

  /** Gephi brackets a list of instants as it does an interval; only a length other than 2 tells. */
  private final boolean instants;

  SpellColumns(Layout layout, Spells spells) {
    super(layout, spells);
    this.closed = reading.options.closedSpells(layout.traits().closedSpells());
    this.instants =
        layout.column(Role.TIMESET) >= 0
            && layout.sample().column(layout.column(Role.TIMESET), layout.afterLine()).stream()
                .flatMap(cell -> GROUP.matcher(cell).results())
                .anyMatch(group -> VALUES.splitToList(group.group(2)).size() != 2);
  }

  /** Returns the finite times in a cell of a role. */
  static Stream<String> times(Role role, String cell) {
    return (role == Role.TIMESET
            ? GROUP.matcher(cell).results().flatMap(group -> VALUES.splitToStream(group.group(2)))
            : Stream.of(cell))
        .filter(time -> !INFINITE.matcher(time).matches());
  }

  @Override
  void take(Rows rows, int source, int target, double weight) {
    if (layout.column(Role.TIMESET) >= 0) {
      takeTimeset(rows, source, target, weight);
      return;
    }
    double start = time(rows, layout.column(Role.START), Double.NEGATIVE_INFINITY);
    double end = time(rows, layout.column(Role.END), Double.POSITIVE_INFINITY);
    spells.add(checked(rows, new Spells.Spell(source, target, weight, start, end, true, closed)));
  }

  @Override
  void finish() {
    numbers.finish();
    ReadingLog log = reading.log;
    if (instants) {
      log.note("the timeset lists instants");
    } else if (layout.column(Role.TIMESET) >= 0 && !reading.options.has(Option.SPELLS)) {
      log.note("rows are spells; a square bracket includes its time");
    } else if (closed) {
      log.note(
          "rows are spells that include their end; %s leaves it out",
          Option.SPELLS.with("half-open"));
    } else {
      log.note(
          "rows are spells that stop before their end; %s includes it",
          Option.SPELLS.with("closed"));
    }
  }

  private void takeTimeset(Rows rows, int source, int target, double weight) {
    String cell = rows.text(layout.column(Role.TIMESET));
    Matcher group = GROUP.matcher(cell);
    if (!CharMatcher.anyOf("<>;, ").matchesAllOf(group.replaceAll("")) || !group.reset().find()) {
      throw noTimeset(rows, cell);
    }
    // A row counts whole or not at all.
    List<Spells.Spell> found = new ArrayList<>();
    do {
      List<Double> times =
          VALUES.splitToStream(group.group(2)).map(text -> time(rows, text)).toList();
      if (instants) {
        times.forEach(
            time -> found.add(new Spells.Spell(source, target, weight, time, time, true, true)));
      } else if (times.size() == 2) {
        boolean withEnd = reading.options.closedSpells(group.group(3).equals("]"));
        boolean withStart = group.group(1).equals("[");
        Spells.Spell spell =
            new Spells.Spell(
                source, target, weight, times.get(0), times.get(1), withStart, withEnd);
        found.add(checked(rows, spell));
      } else {
        throw noTimeset(rows, cell);
      }
    } while (group.find());
    found.forEach(spells::add);
  }

  private static BadInputException noTimeset(Rows rows, String cell) {
    return rows.badRow(
        "cannot read the timeset %s; write intervals as in <[2001, 2003]; [2005, 2006]>",
        Spelling.quote(cell));
  }

  private static Spells.Spell checked(Rows rows, Spells.Spell spell) {
    if (spell.end() < spell.start()) {
      throw rows.badRow(
          "the spell ends before it starts; mend it, or check the roles with %s", Option.COLUMNS);
    }
    return spell;
  }

  private double time(Rows rows, int column, double ifAbsent) {
    String text = rows.text(column);
    if (missing.isAbsent(text)) {
      return ifAbsent;
    }
    return INFINITE.matcher(text).matches() || NumberColumn.looksMissing(text)
        ? time(rows, text)
        : scale.read(rows, column, numbers);
  }

  private double time(Rows rows, String text) {
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double time = scale.parse(text);
    if (Double.isNaN(time)) {
      throw rows.badRow("%s%s", scale.unreadable(text), NumberColumn.hint(text));
    }
    return time;
  }
}
