package org.netmirror.internal.formats.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.data.Progress;
import org.netmirror.internal.formats.columns.ChangeColumn;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.MissingCells;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.columns.RowFilter;
import org.netmirror.internal.formats.snapshots.PendingEdges;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.EightBytes;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Spelling;
import org.netmirror.plugin.Format;

/** Streams the rows of one edge list into snapshots. */
public final class EdgeList {
  private static final int ROWS_AN_UPDATE = 1 << 18;

  private final Layout layout;
  private final ReadContext reading;
  private final InputFile file;
  private final int source;
  private final int target;
  private final int time;
  private final int weight;
  private final int change;
  private final int needed;

  /** The column that places a row in time and must be filled, or -1. */
  private final int clock;

  /** A networkx edge is there whether or not it has a weight. */
  private final boolean weightIsOptional;

  private final MissingCells missing;
  private final RowFilter filter;
  private final SkippedRows skipped;
  private byte[] secondMode = VertexIds.SECOND_MODE.getBytes(StandardCharsets.UTF_8);
  private @Nullable LastingRows lasting;
  private final RowTally tally;
  private final PendingEdges pending;
  private byte[] lastTime = new byte[32];
  private int lastLength = -1;
  private long lastShortTime;
  private String lastJoined = "";
  private @Nullable RawSnapshot current;

  /** Whether two rows that differ only in their ids are sure to be treated alike. */
  private final boolean idsDecideNothing;

  public EdgeList(Layout layout, ReadContext reading) {
    this.layout = layout;
    this.reading = reading;
    this.file = layout.file();
    this.source = layout.column(Role.SOURCE);
    this.target = layout.column(Role.TARGET);
    this.time = layout.column(Role.TIME);
    this.weight = layout.column(Role.WEIGHT);
    this.change = layout.column(Role.CHANGE);
    this.needed = layout.needed();
    // In a graph format, a spell without a start has always been there.
    int start =
        layout.traits().direction() == Format.Direction.UNSAID ? layout.column(Role.START) : -1;
    this.clock = Math.max(time, Math.max(start, layout.column(Role.TIMESET)));
    this.weightIsOptional =
        layout.sample().separator().keys() != null && !reading.options.isOn(Option.WEIGHTED);
    this.missing = new MissingCells(reading.options);
    this.filter = new RowFilter(layout, reading.options.where);
    this.skipped = new SkippedRows(reading.options.isOn(Option.SKIP_BAD_ROWS));
    this.pending = new PendingEdges(reading.ids);
    this.tally = new RowTally(reading.options.decimal());
    this.idsDecideNothing =
        !layout.twoMode()
            && reading.options.where.isEmpty()
            && reading.options.texts(Option.MISSING).isEmpty();
  }

  /** Reads an edge list without times as one snapshot. */
  public RawSnapshot readSnapshot() {
    RawSnapshot snapshot =
        new RawSnapshot(
            file.place(), layout.traits().direction(), reading.options.isOn(Option.WEIGHTED));
    current = snapshot;
    listVertices(layout, snapshot, reading);
    read(null);
    return snapshot;
  }

  void readSpells(LastingRows spells) {
    lasting = spells;
    read(null);
    spells.finish();
  }

  /** Adds the vertices that the format lists; in two-mode data their side is unknown. */
  static void listVertices(Layout layout, RawSnapshot snapshot, ReadContext reading) {
    if (!layout.twoMode()) {
      layout.traits().vertices().forEach(name -> snapshot.listed.set(reading.ids.intern(name)));
    }
  }

  void read(@Nullable TimeSlices slices) {
    try (Rows rows = layout.sample().open()) {
      read(rows, layout.afterLine(), slices, file::position);
      skipped.report(tally.read - tally.filtered, reading.log);
      tally.report(layout, reading);
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  /** Reads the rows after a line, and returns what they held beside edges. */
  RowTally read(Rows rows, long afterLine, @Nullable TimeSlices slices, LongSupplier position)
      throws IOException {
    while (next(rows)) {
      if (rows.line() <= afterLine) {
        continue;
      }
      if (rows.marked() && !isData(rows)) {
        tally.comments++;
        continue;
      }
      long updates = tally.read / ROWS_AN_UPDATE;
      try {
        take(rows, slices);
      } catch (BadInputException e) {
        skipped.add(e);
        // The next row may have the same bad time.
        lastLength = -1;
        lastShortTime = 0;
      }
      if (++tally.read / ROWS_AN_UPDATE > updates) {
        Progress progress = reading.options.workers.progress();
        progress.update("reading (MB)", position.getAsLong() >> 20, file.size() >> 20);
      }
    }
    pending.flush();
    tally.comments += rows.comments();
    return tally;
  }

  private boolean next(Rows rows) throws IOException {
    while (true) {
      try {
        return rows.next();
      } catch (BadInputException e) {
        skipped.add(e);
        tally.read++;
      }
    }
  }

  private void take(Rows rows, @Nullable TimeSlices slices) {
    if (rows.width() < needed || rows.count() > layout.width()) {
      throw wrongWidth(rows);
    }
    if (!filter.keeps(rows)) {
      tally.filtered++;
      return;
    }
    // A row that removes an edge need not weigh it.
    boolean unweighed =
        (weightIsOptional && MissingCells.isBlank(rows, weight))
            || (change >= 0 && ChangeColumn.sign(rows.text(change)) < 0);
    int weighed = unweighed ? -1 : weight;
    if (MissingCells.isBlank(rows, source)
        || MissingCells.isBlank(rows, target)
        || MissingCells.isBlank(rows, clock)
        || MissingCells.isBlank(rows, change)
        || MissingCells.isBlank(rows, weighed)) {
      tally.blanks++;
      noteBlankRoles(rows, weighed);
      return;
    }
    if (missing.isWord(rows, source)
        || missing.isWord(rows, target)
        || missing.isWord(rows, clock)
        || missing.isWord(rows, change)
        || missing.isWord(rows, weighed)) {
      tally.unobserved++;
      return;
    }
    if (weighed >= 0 && reading.options.isOn(Option.SKIP_BAD_ROWS)) {
      // A bad weight must show before the row's time starts a snapshot.
      tally.weights.read(rows, weighed);
    }
    if (slices != null && layout.split() != null) {
      if (!moveTo(layout.split().text(rows::text, missing), rows, slices)) {
        tally.blanks++;
        tally.blankRoles.add(Role.TIME);
        return;
      }
    } else if (slices != null && !sameTime(rows)) {
      current = slices.at(slices.scale().read(rows, time, tally.times));
    }
    RawSnapshot snapshot = current;
    if (snapshot == null && lasting == null) {
      tally.outside++;
      return;
    }
    double value = weighed < 0 ? 1 : tally.weights.read(rows, weighed);
    if (weighed >= 0 && missing.isCode(value)) {
      tally.unobserved++;
      return;
    }
    if (value != 1) {
      tally.zeros += value == 0 ? 1 : 0;
      tally.negatives += value < 0 ? 1 : 0;
      tally.weightsVary |= value != 0;
    }
    if (snapshot != null && !layout.twoMode()) {
      pending.add(snapshot, rows, source, target, value);
      if (pending.isEmpty() && idsDecideNothing && weight < 0 && Math.abs(source - target) == 1) {
        tally.read += takeAlike(rows, snapshot);
      }
    } else if (snapshot != null) {
      snapshot.add(vertex(rows, source), vertex(rows, target), value);
    } else if (lasting != null) {
      lasting.take(rows, vertex(rows, source), vertex(rows, target), value);
    }
  }

  private void noteBlankRoles(Rows rows, int weighed) {
    for (Role role : layout.columns().keySet()) {
      int k = layout.column(role);
      boolean used = k == clock || k == weighed || k == change || k == source || k == target;
      if (used && MissingCells.isBlank(rows, k)) {
        tally.blankRoles.add(role);
      }
    }
  }

  /**
   * Adds the edges of the next rows while only their short ids differ from this row's, which spares
   * most rows of a file in order of time every other check. Returns their number.
   */
  private int takeAlike(Rows rows, RawSnapshot snapshot) {
    VertexIds ids = reading.ids;
    return rows.takeAlike(
        Math.min(source, target),
        source < target
            ? (bytes, from, middle, to) ->
                snapshot.add(ids.intern(bytes, from, middle), ids.intern(bytes, middle + 1, to), 1)
            : (bytes, from, middle, to) ->
                snapshot.add(
                    ids.intern(bytes, middle + 1, to), ids.intern(bytes, from, middle), 1));
  }

  /** Goes to the snapshot of a time that was joined from several cells, unless it is empty. */
  private boolean moveTo(String joined, Rows rows, TimeSlices slices) {
    if (!joined.isEmpty() && !joined.equals(lastJoined)) {
      double parsed = slices.scale().parse(joined);
      if (Double.isNaN(parsed)) {
        throw rows.badRow("%s", slices.scale().unreadable(joined));
      }
      current = slices.at(parsed);
      lastJoined = joined;
    }
    return !joined.isEmpty();
  }

  /** Rows mostly come in runs of one time, which is then parsed once. */
  private boolean sameTime(Rows rows) {
    byte[] bytes = rows.bytes();
    int start = rows.start(time);
    int length = rows.end(time) - start;
    if (length > 0 && length <= 8) {
      long before = lastShortTime;
      lastShortTime = EightBytes.at(bytes, start, length);
      return lastShortTime == before;
    }
    boolean same =
        lastShortTime == 0
            && length == lastLength
            && Arrays.equals(lastTime, 0, length, bytes, start, start + length);
    if (!same) {
      lastTime = lastTime.length < length ? new byte[length] : lastTime;
      System.arraycopy(bytes, start, lastTime, 0, length);
      lastLength = length;
    }
    lastShortTime = 0;
    return same;
  }

  private int vertex(Rows rows, int column) {
    if (!layout.twoMode() || column != target) {
      return reading.ids.intern(rows.bytes(), rows.start(column), rows.end(column));
    }
    int prefix = VertexIds.SECOND_MODE.length();
    int end = prefix + rows.end(column) - rows.start(column);
    secondMode = secondMode.length < end + 8 ? Arrays.copyOf(secondMode, 2 * end + 8) : secondMode;
    System.arraycopy(rows.bytes(), rows.start(column), secondMode, prefix, end - prefix);
    return reading.ids.intern(secondMode, 0, end);
  }

  /**
   * A line that starts with # or % is a row if an id stands first and all else fits, as with
   * hashtags.
   */
  private boolean isData(Rows rows) {
    boolean data =
        (source == 0 || target == 0)
            && rows.count() >= needed
            && rows.count() <= layout.width()
            && (time < 0 || Dates.looksLikeTime(rows.text(time)))
            && (weight < 0 || NumberColumn.looksNumeric(rows.text(weight)));
    tally.marked |= data;
    return data;
  }

  private BadInputException wrongWidth(Rows rows) {
    return rows.badRow(
        "the row %s has %s between %s, but %s",
        Spelling.quote(String.join(" ", rows.texts())),
        Numbers.count(rows.count(), "field"),
        layout.sample().separator().plural(),
        rows.width() < needed
            ? needed + " are needed for " + Layout.spell(layout.columns())
            : "there are only "
                + layout.width()
                + " columns; put quotes around a field that holds the separator");
  }
}
