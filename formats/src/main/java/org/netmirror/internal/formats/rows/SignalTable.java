package org.netmirror.internal.formats.rows;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.columns.ColumnValues;
import org.netmirror.internal.formats.columns.FilterCheck;
import org.netmirror.internal.formats.columns.GivenSignals;
import org.netmirror.internal.formats.columns.Header;
import org.netmirror.internal.formats.columns.Layout;
import org.netmirror.internal.formats.columns.MissingCells;
import org.netmirror.internal.formats.columns.Role;
import org.netmirror.internal.formats.columns.RowFilter;
import org.netmirror.internal.formats.columns.SplitTime;
import org.netmirror.internal.formats.snapshots.MatrixEntries;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.Readings;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.text.Rows;
import org.netmirror.internal.formats.text.Sample;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** Reads a table with a column for each vertex and a row for each reading. */
public final class SignalTable {
  private final Sample sample;
  private final int width;
  private final ColumnValues values;
  private final ReadContext reading;
  private final MissingCells missing;
  private final List<Sample.Row> top;
  private final Header header;

  public SignalTable(Sample sample, ReadContext reading) {
    this.sample = sample;
    this.width = sample.width();
    this.reading = reading;
    this.missing = new MissingCells(reading.options);
    this.values = new ColumnValues(sample);
    List<Integer> numeric =
        sample.columns(
            k -> values.mostly(k, cell -> isAbsent(cell) || NumberColumn.looksNumeric(cell)));
    this.top =
        sample.headed()
            ? sample.rows().subList(0, 1)
            : sample.rows().stream().takeWhile(row -> isAboveData(row, numeric)).toList();
    this.header = header();
  }

  /** Tells whether a table that could not be read otherwise has the looks of signals. */
  public static boolean resembles(Sample sample) {
    ColumnValues values = new ColumnValues(sample);
    Predicate<String> absent = MatrixEntries::isNotAvailable;
    int numeric = 0;
    int fractional = 0;
    int text = 0;
    for (int k = 0; k < Math.min(sample.width(), 50); k++) {
      numeric += values.mostly(k, absent.or(NumberColumn::looksNumeric)) ? 1 : 0;
      fractional += values.mostly(k, SignalTable::isFraction) ? 1 : 0;
      text += values.mostly(k, absent.or(Dates::looksLikeTime)) ? 0 : 1;
    }
    return sample.rows().size() > 3
        && Header.common(sample).isEmpty()
        && text < 2
        && (fractional >= 3 || numeric >= 7);
  }

  public Readings read() {
    GivenSignals given =
        GivenSignals.of(sample.file().place(), header.names(), width, reading.options);
    boolean across = GivenSignals.inRows(reading.options);
    SplitTime split =
        given.time() >= 0 || across ? null : SplitTime.find(header, values).orElse(null);
    Predicate<String> amount = cell -> NumberColumn.looksNumeric(cell.replaceAll("[()]|-$", ""));
    List<Integer> text = sample.columns(k -> given.keeps(k) && !holds(k, amount));
    int time = split != null ? split.columns().get(0) : given.time();
    if (time < 0) {
      // Where signals stand in rows, the column of text names them.
      Predicate<String> dated = cell -> Dates.looksLikeDate(cell) || Dates.isTimeOfDay(cell);
      time = text.stream().filter(k -> across || holds(k, dated)).findFirst().orElse(-1);
    }
    List<Integer> clocks = split != null ? split.columns() : List.of(time);
    int[] signals =
        Ints.toArray(
            sample.columns(k -> given.keeps(k) && !text.contains(k) && !clocks.contains(k)));
    Map<Role, Integer> roles = time < 0 ? Map.of() : Map.of(Role.TIME, time);
    Layout layout = new Layout(sample, roles, afterLine(), width, false, Layout.PLAIN, split);
    Header shown = new Header(afterLine(), header.names());
    reading.log.see(sample.file().name(), values.describe(shown, roles, split));
    for (Sample.Row row : top) {
      if (row.line() != header.line()) {
        reading.log.note("skipped line %s as a title or header: %s", row.line(), row.quoted());
      }
    }
    for (int k : text) {
      if (!clocks.contains(k)) {
        String name = header.name(k).isEmpty() ? "" : ", " + Spelling.quote(header.name(k)) + ",";
        reading.log.warn("column %s%s holds text, and is no signal", k + 1, name);
      }
    }
    FilterCheck.run(List.of(layout), reading);
    List<String> names = Arrays.stream(signals).mapToObj(header::name).toList();
    Readings readings =
        new Readings(sample.file().place(), header.names().isEmpty() ? List.of() : names);
    try (Rows rows = sample.open()) {
      fill(readings, rows, layout, signals);
    } catch (IOException e) {
      throw sample.file().error(e);
    }
    return readings;
  }

  private void fill(Readings readings, Rows rows, Layout layout, int[] signals) throws IOException {
    NumberColumn numbers = new NumberColumn("reading", reading.options.decimal());
    RowFilter filter = new RowFilter(layout, reading.options.where);
    SkippedRows skipped = new SkippedRows(reading.options.isOn(Option.SKIP_BAD_ROWS));
    int time = layout.column(Role.TIME);
    long tried = 0;
    for (boolean more = true; more; ) {
      try {
        more = rows.next();
        if (!more || rows.line() <= afterLine()) {
          continue;
        }
        if (rows.marked() && rows.width() < width) {
          reading.log.count("comment lines skipped: #", 1);
          continue;
        }
        if (!filter.keeps(rows)) {
          reading.log.count(Message.of("rows dropped by %s: #", Option.WHERE), 1);
          continue;
        }
        tried++;
        readings.rows.add(signals(rows, signals, numbers));
        if (time >= 0) {
          String written =
              layout.split() != null ? layout.split().text(rows::text, missing) : rows.text(time);
          readings.times.add(isAbsent(written) ? "" : written);
        }
        Readings.requireRoom(readings.origin, readings.rows.size(), signals.length);
      } catch (BadInputException e) {
        skipped.add(e);
      }
    }
    skipped.report(tried, reading.log);
    if (numbers.finish()) {
      reading.log.note("numbers have decimal commas");
    }
  }

  private double[] signals(Rows rows, int[] signals, NumberColumn numbers) {
    if (rows.width() < width || rows.count() > width) {
      throw rows.badRow(
          "the row has %s, but the others have %s", Numbers.count(rows.count(), "field"), width);
    }
    double[] row = new double[signals.length];
    for (int k = 0; k < signals.length; k++) {
      int field = signals[k];
      row[k] =
          !rows.endsInDigit(field) && isAbsent(rows.text(field))
              ? Double.NaN
              : numbers.read(rows, field);
    }
    return row;
  }

  private long afterLine() {
    return top.isEmpty() ? 0 : top.get(top.size() - 1).line();
  }

  private boolean isAbsent(String cell) {
    return MatrixEntries.isNotAvailable(cell)
        || (missing.isAbsent(cell) && !NumberColumn.looksNumeric(cell));
  }

  /** Tells whether most cells of a column that are not missing pass a test. */
  private boolean holds(int column, Predicate<String> test) {
    List<String> cells =
        sample.column(column, afterLine()).stream().filter(cell -> !isAbsent(cell)).toList();
    return 2 * cells.stream().filter(test).count() >= cells.size();
  }

  /**
   * Titles and headers have words where the rows below have numbers, or they number the columns.
   */
  private boolean isAboveData(Sample.Row row, List<Integer> numeric) {
    List<String> cells = numeric.stream().map(row::get).filter(cell -> !isAbsent(cell)).toList();
    if (cells.isEmpty()) {
      return !isAbsent(row.get(0)) && !Dates.looksLikeTime(row.get(0));
    }
    if (2 * cells.stream().filter(NumberColumn::looksNumeric).count() <= cells.size()) {
      return true;
    }
    List<String> ids = cells.subList(NumberColumn.looksNumeric(cells.get(0)) ? 0 : 1, cells.size());
    boolean topmost =
        sample.rows().stream()
            .noneMatch(other -> other.line() < row.line() && other.count() >= width - 1);
    if (!topmost
        || ids.size() < 2
        || !ids.stream().allMatch(id -> id.matches("\\d{1,9}"))
        || new HashSet<>(ids).size() < ids.size()
        || Dates.looksLikeDate(row.get(0))) {
      return false;
    }
    int first = Integer.parseInt(ids.get(0));
    boolean counting =
        IntStream.range(1, ids.size()).allMatch(k -> Integer.parseInt(ids.get(k)) == first + k);
    long fractions =
        numeric.stream().map(sample.last()::get).filter(SignalTable::isFraction).count();
    return (ids.size() > 2 && counting) || (!ids.contains("0") && 2 * fractions > numeric.size());
  }

  /** Of several rows of headers, the names are those with the fewest repeats. */
  private Header header() {
    return top.stream()
        .filter(row -> row.count() >= width - 1 && row.count() > 1)
        .max(Comparator.comparingLong(row -> row.fields().stream().distinct().count()))
        .map(row -> new Header(row.line(), row.fields()))
        .map(found -> found.names().size() == width - 1 ? found.shifted() : found)
        .or(() -> Header.find(sample, found -> found.line() == 0))
        .orElse(Header.NONE);
  }

  private static boolean isFraction(String cell) {
    return NumberColumn.looksNumeric(cell) && !cell.matches("[-+]?\\d+([.,]0+)?");
  }
}
