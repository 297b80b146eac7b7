package org.netmirror.internal.formats.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.EightBytes;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.words.Spelling;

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
  private final int needed;
  private final NumberColumn times;
  private final NumberColumn weights;
  private byte[] lastTime = {0};
  private long lastShortTime;
  private @Nullable RawSnapshot current;
  private long read;
  private long outside;
  private long zeros;
  private long negatives;
  private boolean weightsVary;

  public EdgeList(Layout layout, ReadContext reading) {
    this.layout = layout;
    this.reading = reading;
    this.file = layout.sample().file();
    this.source = layout.column(Role.SOURCE);
    this.target = layout.column(Role.TARGET);
    this.time = layout.column(Role.TIME);
    this.weight = layout.column(Role.WEIGHT);
    this.needed = Collections.max(layout.columns().values()) + 1;
    this.times = new NumberColumn("time", reading.options().decimal());
    this.weights = new NumberColumn("weight", reading.options().decimal());
  }

  /** Reads timed edge lists, which together hold one series. */
  public static RawSeries readTimed(List<Layout> layouts, ReadContext reading) {
    ReadOptions options = reading.options();
    if (!options.times().isEmpty()) {
      throw new BadInputException(
          "--times is for snapshots without times, but "
              + layouts.get(0).sample().file().name()
              + " has a time column");
    }
    Bins bins =
        options.bin().isEmpty() || options.bin().equals(RawTimes.AUTO)
            ? null
            : Bins.parse(options.bin());
    boolean calendar =
        (bins != null && bins.calendar())
            || Dates.looksLikeDate(options.from())
            || Dates.looksLikeDate(options.to());
    List<String> first =
        layouts.stream()
            .flatMap(
                layout ->
                    layout.sample().column(layout.column(Role.TIME), layout.afterLine()).stream())
            .toList();
    TimeScale scale = TimeScale.of(first, options.timeFormat(), calendar, () -> dateOrder(layouts));
    if (bins != null
        && !bins.calendar()
        && scale.dated
        && first.stream().noneMatch(value -> value.matches("\\d{9,10}(\\.\\d*)?"))) {
      throw new BadInputException(
          "--bin "
              + options.bin()
              + " has no unit, and the times are "
              + scale.description()
              + "; give one, as in --bin "
              + options.bin()
              + "d");
    }
    reading
        .log()
        .note(
            "times: "
                + scale.description()
                + (bins == null ? "; one snapshot for each" : "; bins of " + options.bin()));
    TimeSlices slices = new TimeSlices(reading, scale, bins);
    layouts.forEach(layout -> new EdgeList(layout, reading).read(slices));
    return slices.finish(layouts.size() == 1 ? layouts.get(0).sample().file().name() : "the files");
  }

  /** Reads an edge list without times as one snapshot. */
  public RawSnapshot readSnapshot() {
    RawSnapshot snapshot =
        new RawSnapshot(file.name(), RawSnapshot.Direction.UNSAID, reading.options().weighted());
    current = snapshot;
    read(null);
    return snapshot;
  }

  /** Scans ahead until a date such as 25/03/2020 shows which number is the day. */
  private static Dates.Order dateOrder(List<Layout> layouts) {
    DateOrder order = new DateOrder();
    for (Layout layout : layouts) {
      int column = layout.column(Role.TIME);
      try (Rows rows = layout.sample().open()) {
        String previous = "";
        while (rows.next()) {
          if (rows.line() > layout.afterLine()
              && rows.count() > column
              && !rows.text(column).equals(previous)) {
            previous = rows.text(column);
            if (order.see(previous, rows::error)) {
              return order.settled();
            }
          }
        }
      } catch (IOException e) {
        throw layout.sample().file().error(e);
      }
    }
    return order.settled();
  }

  private void read(@Nullable TimeSlices slices) {
    try (Rows rows = layout.sample().open()) {
      long comments = 0;
      while (rows.next()) {
        if (rows.line() <= layout.afterLine()) {
          continue;
        }
        if (rows.marked() && !isData(rows)) {
          comments++;
        } else {
          take(rows, slices);
        }
      }
      report(comments + rows.comments());
    } catch (IOException e) {
      throw file.error(e);
    }
  }

  private void take(Rows rows, @Nullable TimeSlices slices) {
    if (rows.count() < needed || rows.count() > layout.width()) {
      throw wrongWidth(rows);
    }
    if (++read % ROWS_AN_UPDATE == 0) {
      reading
          .options()
          .workers()
          .progress()
          .update("reading (MB)", file.position() >> 20, file.size() >> 20);
    }
    if (slices != null && !sameTime(rows)) {
      current = slices.at(slices.scale().read(rows, time, times));
    }
    RawSnapshot snapshot = current;
    if (snapshot == null) {
      outside++;
      return;
    }
    double value = weight < 0 ? 1 : weights.read(rows, weight);
    if (value != 1) {
      zeros += value == 0 ? 1 : 0;
      negatives += value < 0 ? 1 : 0;
      weightsVary |= value != 0;
    }
    snapshot.add(vertex(rows, source), vertex(rows, target), value);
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
            && Arrays.equals(lastTime, 0, lastTime.length, bytes, start, start + length);
    lastTime = same ? lastTime : Arrays.copyOfRange(bytes, start, start + length);
    lastShortTime = 0;
    return same;
  }

  private int vertex(Rows rows, int column) {
    if (rows.start(column) == rows.end(column)) {
      throw rows.error("the " + (column == source ? "source" : "target") + " is missing");
    }
    return layout.twoMode() && column == target
        ? reading.ids().intern("right " + rows.text(column))
        : reading.ids().intern(rows.bytes(), rows.start(column), rows.end(column));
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
            && (time < 0 || ColumnValues.looksLikeTime(rows.text(time)))
            && (weight < 0 || NumberColumn.looksNumeric(rows.text(weight)));
    if (data) {
      reading
          .log()
          .warn(
              "lines that start with # or % and look like rows were read as rows, with that sign in"
                  + " the id; put a space after the sign to make a comment");
    }
    return data;
  }

  private BadInputException wrongWidth(Rows rows) {
    return rows.error(
        "the row "
            + Spelling.quote(String.join(" ", rows.texts()))
            + " has "
            + Numbers.count(rows.count(), "field")
            + " between "
            + layout.sample().separator().plural()
            + ", but "
            + (rows.count() < needed
                ? needed + " are needed for " + Layout.spell(layout.columns())
                : "there are only "
                    + layout.width()
                    + " columns; put quotes around a field that holds the separator"));
  }

  private void report(long comments) {
    ReadingLog log = reading.log();
    log.note(
        "edge list separated by "
            + layout.sample().separator().plural()
            + "; columns "
            + Layout.spell(layout.columns()));
    if (List.of(times.finish(), weights.finish()).contains(true)) {
      log.note("numbers have decimal commas");
    }
    boolean namedHeader =
        Header.common(layout.sample()).isPresent() || reading.options().columns().contains("=");
    layout.sample().rows().stream()
        .filter(row -> !row.marked() && row.line() <= layout.afterLine() - (namedHeader ? 1 : 0))
        .forEach(
            row ->
                log.note("skipped line " + row.line() + " as a title or header: " + row.quoted()));
    if (reading.options().weighted() && weight < 0) {
      log.note("no weight column: a weight is the number of rows");
    }
    if (!reading.options().weighted() && weightsVary) {
      log.note("weights are ignored; --weighted uses them");
    }
    if (!reading.options().weighted() && negatives > 0) {
      log.warn("rows with a negative weight count as edges; --weighted keeps their sign");
    }
    log.count("rows read: #", read);
    log.count("comment lines skipped: #", comments);
    log.count("rows dropped outside --from and --to: #", outside);
    log.count("rows dropped for a weight of zero: #", zeros);
  }
}
