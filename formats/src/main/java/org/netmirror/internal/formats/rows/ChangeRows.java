package org.netmirror.internal.formats.rows;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netmirror.internal.formats.columns.ChangeColumn;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.columns.SplitTime;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Makes spells of rows in which +1 adds an edge and -1 removes it. */
final class ChangeRows extends LastingRows {

  /** One row. */
  record Change(double time, int source, int target, double weight, boolean adds) {}

  private record Pair(int source, int target) {}

  private final List<Change> changes;
  private final boolean last;

  /**
   * Prepares for one table.
   *
   * @param changes those of all tables, since one may remove what another added
   * @param last whether no more tables of changes follow
   */
  ChangeRows(Layout layout, Spells spells, List<Change> changes, boolean last) {
    super(layout, spells);
    this.changes = changes;
    this.last = last;
  }

  @Override
  void take(Rows rows, int source, int target, double weight) {
    String cell = rows.text(layout.column(Role.CHANGE));
    int sign = ChangeColumn.sign(cell);
    if (sign == 0) {
      throw rows.badRow(
          "a change is +1 to add an edge or -1 to remove it, not %s", Spelling.quote(cell));
    }
    Spells.requireRoom(changes.size());
    changes.add(new Change(time(rows), source, target, weight, sign > 0));
  }

  @Override
  void finish() {
    numbers.finish();
    if (!last) {
      return;
    }
    boolean symmetric = layout.sample().konect().contains("sym");
    boolean directed =
        layout.sample().konect().contains("asym")
            || layout.traits().direction() == Format.Direction.DIRECTED
            || Objects.equals(reading.options.directed(), true);
    Map<Pair, Change> present = new LinkedHashMap<>();
    long repeated = 0;
    long unmatched = 0;
    // The sort is stable, so changes of one time keep the order of the file.
    changes.sort(Comparator.comparingDouble(Change::time));
    for (Change change : changes) {
      Pair pair = new Pair(change.source, change.target);
      Pair reverse = new Pair(change.target, change.source);
      if (change.adds) {
        if ((symmetric && present.containsKey(reverse))
            || present.putIfAbsent(pair, change) != null) {
          repeated++;
        }
      } else {
        Change added =
            present.remove((directed && !symmetric) || present.containsKey(pair) ? pair : reverse);
        if (added == null) {
          unmatched++;
        } else {
          add(added, change.time);
        }
      }
    }
    present.values().forEach(added -> add(added, Double.POSITIVE_INFINITY));
    ReadingLog log = reading.log;
    log.note("+1 and -1 add and remove an edge, which lasts in between");
    log.count("additions of an edge that was there: #", repeated);
    log.drop("rows dropped for removing an edge that was not there: #", unmatched);
  }

  private double time(Rows rows) {
    SplitTime split = layout.split();
    if (split == null) {
      return scale.read(rows, layout.column(Role.TIME), numbers);
    }
    String joined = split.text(rows::text, missing);
    double time = scale.parse(joined);
    if (Double.isNaN(time)) {
      throw rows.badRow("%s", scale.unreadable(joined));
    }
    return time;
  }

  private void add(Change added, double end) {
    spells.add(
        new Spells.Spell(added.source, added.target, added.weight, added.time, end, true, false));
  }
}
