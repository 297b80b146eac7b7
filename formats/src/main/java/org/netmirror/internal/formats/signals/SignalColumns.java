package org.netmirror.internal.formats.signals;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.columns.GivenSignals;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.Readings;
import org.netmirror.internal.formats.snapshots.VertexIds;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.NaturalOrder;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Tells the signals of a matrix from its time, and puts several matrices one after another. */
final class SignalColumns {
  private SignalColumns() {}

  /** Applies --columns to a matrix, as is done to a table while it is read. */
  static Readings asGiven(Readings matrix, ReadOptions options) {
    GivenSignals given = GivenSignals.of(matrix.origin, matrix.names, width(matrix), options);
    return options.text(Option.COLUMNS).isEmpty()
        ? matrix
        : select(matrix, given::keeps, given.time());
  }

  /** Returns readings whose columns all have a name and are signals. */
  static Readings settle(Readings found, ReadContext reading) {
    Readings readings = GivenSignals.inRows(reading.options) ? transposed(found) : found;
    if (readings.times.stream()
        .noneMatch(time -> time.matches(".*\\d.*") && !time.matches("\\p{L}{1,2}\\d+"))) {
      readings.times.clear();
    }
    List<Integer> clocks =
        IntStream.range(0, width(readings)).filter(k -> isClock(readings, k)).boxed().toList();
    Stream<Integer> called =
        clocks.stream().filter(k -> name(readings, k).matches("(?i).*(time|date).*"));
    int last = clocks.isEmpty() ? -1 : clocks.get(clocks.size() - 1);
    int time = readings.times.isEmpty() ? called.findFirst().orElse(last) : -1;
    for (int k : clocks) {
      String name = name(readings, k);
      String column = name.isEmpty() ? "column " + (k + 1) : "the column " + Spelling.quote(name);
      reading.log.note(
          "%s %s, and no signal", column, k == time ? "is the time" : "counts the readings");
    }
    Readings signals =
        clocks.isEmpty() ? readings : select(readings, k -> !clocks.contains(k), time);
    Set<String> names = new LinkedHashSet<>();
    for (int k = 0; k < width(signals); k++) {
      String given = name(signals, k);
      String name = given.isEmpty() ? Integer.toString(k + 1) : VertexIds.canonical(given);
      if (!names.add(name)) {
        throw new Refusal(
            found.origin, "two signals are called %s; rename one", Spelling.quote(name));
      }
    }
    Readings named = new Readings(found.origin, List.copyOf(names));
    named.rows.addAll(signals.rows);
    named.times.addAll(signals.times);
    return named;
  }

  /**
   * Returns the rows of all, with the columns sorted by name, so that their order changes no
   * result.
   */
  static Readings joined(List<Readings> parts) {
    Readings first = parts.get(0);
    Readings all =
        new Readings(
            parts.size() == 1 ? first.origin : new Place("the files"),
            first.names.stream().sorted(NaturalOrder::compare).toList());
    for (Readings part : parts) {
      if (!Set.copyOf(part.names).equals(Set.copyOf(first.names))
          || part.times.isEmpty() != first.times.isEmpty()) {
        throw new Refusal("%s: its columns are not those of %s", part.origin, first.origin);
      }
      Map<String, Integer> places =
          IntStream.range(0, part.names.size())
              .boxed()
              .collect(Collectors.toMap(part.names::get, k -> k));
      int[] order = all.names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
      for (double[] row : part.rows) {
        double[] before = row.clone();
        Arrays.setAll(row, k -> before[order[k]]);
        all.rows.add(row);
      }
      all.times.addAll(part.times);
    }
    return all;
  }

  /** A column is no signal if it runs one way, and stands first or is named as a time. */
  private static boolean isClock(Readings readings, int column) {
    String name = name(readings, column);
    return name.matches("(?i)time|date|datetime|timestamp")
        || (runsOneWay(readings, column)
            && ((!name.isEmpty() && GivenSignals.namesTime(name) && !name.matches("\\d"))
                || (column == 0
                    && IntStream.range(0, width(readings))
                        .anyMatch(k -> !runsOneWay(readings, k)))));
  }

  private static boolean runsOneWay(Readings readings, int column) {
    List<double[]> rows = readings.rows;
    double way = Math.signum(rows.get(rows.size() - 1)[column] - rows.get(0)[column]);
    return IntStream.range(1, rows.size())
        .allMatch(t -> way * (rows.get(t)[column] - rows.get(t - 1)[column]) > 0);
  }

  private static Readings select(Readings readings, IntPredicate keeps, int time) {
    int[] kept = IntStream.range(0, width(readings)).filter(keeps).toArray();
    List<String> names = Arrays.stream(kept).mapToObj(k -> name(readings, k)).toList();
    Readings chosen = new Readings(readings.origin, readings.names.isEmpty() ? List.of() : names);
    chosen.times.addAll(
        time < 0 ? readings.times : Lists.transform(readings.rows, row -> spelled(row[time])));
    readings.rows.replaceAll(row -> Vectors.of(kept.length, k -> row[kept[k]]));
    chosen.rows.addAll(readings.rows);
    return chosen;
  }

  private static String spelled(double time) {
    return Double.isFinite(time)
        ? BigDecimal.valueOf(time).stripTrailingZeros().toPlainString()
        : "";
  }

  private static Readings transposed(Readings across) {
    Readings readings = new Readings(across.origin, List.copyOf(across.times));
    IntStream.range(0, width(across))
        .forEach(
            t -> readings.rows.add(Vectors.of(across.rows.size(), k -> across.rows.get(k)[t])));
    readings.times.addAll(across.names);
    across.rows.clear();
    return readings;
  }

  private static String name(Readings readings, int column) {
    return readings.names.isEmpty() ? "" : readings.names.get(column);
  }

  private static int width(Readings readings) {
    if (readings.rows.isEmpty()) {
      throw new Refusal("%s: it has no readings", readings.origin);
    }
    return readings.rows.get(0).length;
  }
}
