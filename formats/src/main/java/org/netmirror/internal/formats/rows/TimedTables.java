package org.netmirror.internal.formats.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmirror.internal.formats.columns.ChangeColumn;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.MissingCells;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.columns.RowFilter;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.formats.time.DateOrder;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.RawTimes;
import org.netmirror.internal.formats.time.YearLabels;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/** Reads tables with times or spells, which together hold one series. */
public final class TimedTables {
  private static final int FIRST_TIMES = 200;

  private TimedTables() {}

  public static RawSeries read(List<Layout> tables, ReadContext reading) {
    List<Layout> layouts = ChangeColumn.inAll(tables);
    ReadOptions options = reading.options;
    if (!options.texts(Option.TIMES).isEmpty()) {
      throw new Refusal(
          "%s is for snapshots without times, but %s has a time column",
          Option.TIMES, layouts.get(0).file().place());
    }

    MissingCells missing = new MissingCells(options);
    List<String> first = firstTimes(layouts, options, missing);
    String header = Role.folded(layouts.get(0).name(layouts.get(0).column(Role.TIME)));
    Grid grid =
        Grid.ofColumn(
            first,
            YearLabels.scale(header, first),
            () -> dateOrder(layouts, options, missing),
            reading);
    boolean lasting = layouts.stream().anyMatch(Layout::lasting);
    String bins =
        grid.binned()
            ? "; bins of " + options.text(Option.BIN)
            : lasting ? "" : "; one snapshot for each";
    reading.log.note("times: %s%s", grid.scale.description(), bins);
    Place origin = layouts.size() == 1 ? layouts.get(0).file().place() : new Place("the files");
    if (lasting) {
      Spells spells = new Spells(reading, grid);
      readSpells(layouts, spells, reading);
      return withTraits(spells.finish(origin), layouts, reading);
    }
    Optional<String> width =
        layouts.size() == 1 ? BinGuess.of(layouts.get(0), reading, grid) : Optional.empty();
    if (width.isPresent()) {
      throw new RawTimes(width.get(), true);
    }
    TimeSlices slices = new TimeSlices(reading, grid);
    layouts.forEach(layout -> PiecewiseEdgeList.read(layout, reading, slices));
    return withTraits(slices.finish(origin), layouts, reading);
  }

  private static void readSpells(List<Layout> layouts, Spells spells, ReadContext reading) {
    List<ChangeRows.Change> changes = new ArrayList<>();
    long left = layouts.stream().filter(Layout::changes).count();
    for (Layout layout : layouts) {
      if (!layout.lasting()) {
        throw layout.file().error("it has one time a row, though other files have spells");
      }
      new EdgeList(layout, reading)
          .readSpells(
              layout.changes()
                  ? new ChangeRows(layout, spells, changes, --left == 0)
                  : new SpellColumns(layout, spells));
    }
  }

  /** Adds what the formats say of directions and of vertices without edges. */
  private static RawSeries withTraits(RawSeries series, List<Layout> layouts, ReadContext reading) {
    Format.Direction direction = Format.Direction.UNSAID;
    for (Layout layout : layouts) {
      Format.Direction own = layout.traits().direction();
      if (own != Format.Direction.UNSAID) {
        if (direction != Format.Direction.UNSAID
            && direction != own
            && !Objects.equals(reading.options.directed(), false)) {
          throw layout
              .file()
              .error("only some of the files are directed; give %s", Option.UNDIRECTED);
        }
        direction = own;
      }
      // A list for the whole series does not say when a vertex is present.
      EdgeList.listVertices(layout, series.snapshots().get(0), reading);
    }
    for (RawSnapshot snapshot : series.snapshots()) {
      snapshot.direction = direction;
    }
    return series;
  }

  /** Returns the times in a row, as written. */
  private static Stream<String> times(
      Layout layout, IntFunction<String> cells, MissingCells missing) {
    if (layout.split() != null) {
      return Stream.of(layout.split().text(cells, missing)).filter(time -> !time.isEmpty());
    }
    return Stream.of(Role.TIME, Role.START, Role.END, Role.TIMESET)
        .filter(role -> layout.column(role) >= 0)
        .flatMap(role -> SpellColumns.times(role, cells.apply(layout.column(role))))
        .filter(time -> !missing.isAbsent(time));
  }

  private static Stream<String> times(Layout layout, Rows rows, MissingCells missing) {
    return times(layout, k -> k < rows.count() ? rows.text(k) : "", missing);
  }

  /** Returns the times that choose the scale. Rows that will not be read have no say. */
  private static List<String> firstTimes(
      List<Layout> layouts, ReadOptions options, MissingCells missing) {
    List<String> first = new ArrayList<>();
    for (Layout layout : layouts) {
      if (options.where.isEmpty()) {
        layout
            .sample()
            .body()
            .filter(row -> row.line() > layout.afterLine())
            .forEach(row -> times(layout, row::get, missing).forEach(first::add));
      } else {
        RowFilter filter = new RowFilter(layout, options.where);
        int enough = first.size() + FIRST_TIMES;
        filter.scan(
            rows -> {
              if (filter.keeps(rows)
                  && (!rows.marked() || layout.sample().body().allMatch(Sample.Row::marked))) {
                times(layout, rows, missing).forEach(first::add);
              }
              return first.size() >= enough;
            });
      }
    }
    if (!options.isOn(Option.SKIP_BAD_ROWS)) {
      return first;
    }
    return Stream.<Predicate<String>>of(
            Dates::looksLikeDate, Dates::isTimeOfDay, NumberColumn::looksNumeric)
        .map(kind -> first.stream().filter(kind).toList())
        .filter(alike -> 2 * alike.size() > first.size())
        .findFirst()
        .orElse(first);
  }

  /** Scans ahead until a date such as 25/03/2020 shows which number is the day. */
  private static Dates.Order dateOrder(
      List<Layout> layouts, ReadOptions options, MissingCells missing) {
    DateOrder order = new DateOrder();
    for (Layout layout : layouts) {
      RowFilter filter = new RowFilter(layout, options.where);
      if (filter.scan(
          rows ->
              filter.keeps(rows)
                  && times(layout, rows, missing).anyMatch(time -> order.see(time, rows::error)))) {
        break;
      }
    }
    return order.settled();
  }
}
