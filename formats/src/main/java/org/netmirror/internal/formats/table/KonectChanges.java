package org.netmirror.internal.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.BadRow;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.words.Spelling;

/** Makes spells of a dynamic KONECT file, where +1 adds an edge and -1 removes it. */
final class KonectChanges implements LastingRows {
  private record Change(double time, int source, int target, boolean adds) {}

  private record Pair(int source, int target) {}

  private final Layout layout;
  private final Spells spells;
  private final TimeScale scale;
  private final ReadingLog log;
  private final NumberColumn numbers;
  private final List<Change> changes = new ArrayList<>();

  KonectChanges(Layout layout, Spells spells, TimeScale scale, ReadContext reading) {
    this.layout = layout;
    this.spells = spells;
    this.scale = scale;
    this.log = reading.log();
    this.numbers = new NumberColumn("time", reading.options().decimal());
  }

  @Override
  public void take(Rows rows, int source, int target, double weight) {
    if (Math.abs(weight) != 1) {
      throw BadRow.of(
          rows,
          "a dynamic KONECT file has +1 to add an edge and -1 to remove it, not "
              + Spelling.quote(rows.text(layout.column(Role.WEIGHT))));
    }
    Spells.requireRoom(changes.size());
    changes.add(
        new Change(
            scale.read(rows, layout.column(Role.TIME), numbers), source, target, weight > 0));
  }

  @Override
  public void finish() {
    numbers.finish();
    boolean symmetric = layout.sample().konect().contains("sym");
    Map<Pair, Double> since = new LinkedHashMap<>();
    long repeated = 0;
    long unmatched = 0;
    // The sort is stable, so changes of one time keep the order of the file.
    changes.sort(Comparator.comparingDouble(Change::time));
    for (Change change : changes) {
      Pair pair =
          symmetric && change.source > change.target
              ? new Pair(change.target, change.source)
              : new Pair(change.source, change.target);
      if (change.adds) {
        repeated += since.putIfAbsent(pair, change.time) == null ? 0 : 1;
      } else {
        Double start = since.remove(pair);
        if (start == null) {
          unmatched++;
        } else {
          add(pair, start, change.time);
        }
      }
    }
    since.forEach((pair, start) -> add(pair, start, Double.POSITIVE_INFINITY));
    log.note("KONECT's +1 and -1 add and remove an edge, which lasts in between");
    log.count("additions of an edge that was there: #", repeated);
    log.drop("rows dropped for removing an edge that was not there: #", unmatched);
  }

  private void add(Pair pair, double start, double end) {
    spells.add(new Spells.Spell(pair.source, pair.target, 1, start, end, true, false));
  }
}
