package org.netmirror.internal.formats.signals;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;
import org.netmirror.internal.formats.time.DateOrder;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.Present;
import org.netmirror.internal.formats.time.TimeScale;
import org.netmirror.internal.formats.time.TimeWarnings;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Readings of signals, cut into runs that do not overlap.
 *
 * @param timeline the time at which each window or bin starts
 * @param rows the readings of each window
 * @param partial the first or last bin, if it has far fewer readings than the others
 */
record Windows(Timeline timeline, List<List<Integer>> rows, List<Integer> partial) {
  /** Two readings are always perfectly correlated. */
  private static final int FEWEST = 3;

  /**
   * A chosen window holds at least so many readings, if that leaves the 8 snapshots of a search.
   */
  private static final int STEADY = 20;

  /** Chosen windows make at most about so many edges, 300 MB. */
  private static final double MOST_EDGES = 25e6;

  /** Cuts by --window or --bin, or else chooses a window. */
  static Windows of(Place origin, List<String> written, int signals, ReadContext reading) {
    ReadOptions options = reading.options;
    boolean binned = Grid.isAskedFor(options);
    if (binned && options.window() > 0) {
      throw new Refusal("give %s or %s, not both", Option.WINDOW, Option.BIN);
    }
    Growth growth = reading.growth;
    if (growth != null && !binned && options.window() == 0) {
      throw new Refusal(
          "to monitor signals, give %s or %s; a chosen window would depend on their length",
          Option.WINDOW, Option.BIN);
    }
    List<String> filled = written.stream().filter(time -> !time.isEmpty()).toList();
    Grid grid = Grid.ofColumn(filled, Optional.empty(), () -> dateOrder(filled, origin), reading);
    TimeScale scale = grid.scale;
    reading.log.note("times: %s", scale.description());
    TimeWarnings.ofSpreadsheetDays(scale, reading.log);
    double[] times =
        Vectors.of(written.size(), row -> time(origin, row, written.get(row), scale, reading));

    List<Integer> order =
        IntStream.range(0, times.length)
            .filter(row -> grid.window.test(times[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .toList();
    reading.log.countOutside(
        "readings", Arrays.stream(times).filter(Double::isFinite).count() - order.size());
    long distinct = order.stream().mapToDouble(row -> times[row]).distinct().count();
    checkRepeats(origin, distinct, order.size(), reading.log);
    List<List<Integer>> rows =
        !binned
            ? byCount(order, signals, reading)
            : byBin(order, row -> grid.key(times[row]), reading.log);
    if (growth != null) {
      if (!binned || order.isEmpty()) {
        Growth.requireSeries(rows.size());
      }
      Present present = new Present(grid, times[order.get(0)]);
      if (binned) {
        double latest = times[order.get(order.size() - 1)];
        double dropped =
            Arrays.stream(times)
                .filter(time -> time > latest)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double[] complete = present.complete(times[order.get(0)], latest, dropped, origin);
        Map<Double, List<Integer>> byStart =
            Maps.uniqueIndex(rows, run -> grid.start(times[run.get(0)]));
        List<List<Integer>> runs =
            Arrays.stream(complete)
                .mapToObj(start -> byStart.getOrDefault(start, List.of()))
                .toList();
        return new Windows(scale.timeline(complete), runs, List.of());
      }
      present.ignoreNow(Message.of("%s counts readings and not time", Option.WINDOW));
      present.ofComplete(
          rows.stream().mapToDouble(run -> times[run.get(run.size() - 1)]).toArray());
    }
    if (rows.size() < 3) {
      Message remedy =
          binned
              ? Message.of("%s that holds several readings, or %s", Option.BIN, Option.WINDOW)
              : Message.of("smaller %s", Option.WINDOW);
      Message turned =
          Message.of(", or %s if each signal is a row", Option.AXES.with("vertex,time"));
      throw new Refusal(
          origin,
          "a changepoint needs at least 3 snapshots, but %s make %s; give a %s%s",
          Numbers.count(order.size(), "reading"),
          rows.size(),
          remedy,
          turned.onlyIf(signals > order.size()));
    }
    double[] starts =
        rows.stream().mapToDouble(run -> times[run.get(0)]).map(grid::start).toArray();
    if (Arrays.stream(starts).distinct().count() < starts.length) {
      throw new Refusal(
          "%s: two windows start at the same time; give a larger %s, or %s",
          origin, Option.WINDOW, Option.BIN);
    }
    if (binned) {
      grid.warnOfGaps(starts, "readings");
    }
    return new Windows(scale.timeline(starts), rows, partial(rows, reading.log));
  }

  private static Dates.Order dateOrder(List<String> dates, Place origin) {
    DateOrder order = new DateOrder();
    for (String date : dates) {
      if (order.see(date, problem -> new Refusal(origin, "%s", problem))) {
        break;
      }
    }
    return order.settled();
  }

  private static double time(
      Place origin, int row, String text, TimeScale scale, ReadContext reading) {
    double time = scale.parse(NumberColumn.looksNumeric(text) ? text.replace(',', '.') : text);
    if (Double.isNaN(time)) {
      if (!text.isEmpty() && !reading.options.isOn(Option.SKIP_BAD_ROWS)) {
        throw new Refusal(
            "%s, reading %s: %s (%s passes over such rows)",
            origin, row + 1, scale.unreadable(text), Option.SKIP_BAD_ROWS);
      }
      reading.log.drop("readings dropped for a blank or unreadable time: #", 1);
    }
    return time;
  }

  private static void checkRepeats(Place origin, long distinct, int all, ReadingLog log) {
    if (distinct < all) {
      log.warn(
          "%s: %s have only %s; if a row holds one signal's value, reshape the table to a column"
              + " for each, as pandas' pivot and tidyr's pivot_wider do",
          origin, Numbers.count(all, "reading"), Numbers.count(distinct, "time"));
    }
  }

  private static List<List<Integer>> byCount(
      List<Integer> order, int signals, ReadContext reading) {
    int all = order.size();
    int size = reading.options.window();
    if (size == 0) {
      double windows =
          Math.min(Math.sqrt(all), Math.max(12, MOST_EDGES / (signals * (signals - 1.0) / 2)));
      size = Math.max(FEWEST, Math.max(Math.min(STEADY, all / 8), (int) (all / windows)));
      reading.log.note("no window was given, so %s was chosen", Option.WINDOW.with(size));
    }
    reading.log.count("readings dropped after the last whole window: #", all % size);
    return Lists.partition(order.subList(0, all - all % size), size);
  }

  private static List<List<Integer>> byBin(
      List<Integer> order, Function<Integer, Long> bin, ReadingLog log) {
    Collection<List<Integer>> all =
        order.stream()
            .collect(Collectors.groupingBy(bin, TreeMap::new, Collectors.toList()))
            .values();
    log.drop(
        "readings dropped in bins of fewer than " + FEWEST + ": #",
        all.stream().mapToInt(List::size).filter(size -> size < FEWEST).sum());
    return all.stream().filter(run -> run.size() >= FEWEST).toList();
  }

  /** Correlations of fewer readings are larger by chance. */
  private static List<Integer> partial(List<List<Integer>> rows, ReadingLog log) {
    double usual = Quantiles.median().compute(rows.stream().map(List::size).toList());
    List<Integer> uneven =
        IntStream.range(0, rows.size())
            .filter(t -> Math.abs(Math.log(rows.get(t).size() / usual)) > Math.log(1.5))
            .boxed()
            .toList();
    if (!uneven.isEmpty()) {
      log.warn(
          "a bin usually holds %s readings, but %s of %s hold far fewer or more, which can pose as"
              + " a change; %s makes them equal",
          Numbers.rounded(usual, 6), uneven.size(), rows.size(), Option.WINDOW);
    }
    return uneven.stream().filter(t -> t == 0 || t == rows.size() - 1).toList();
  }
}
