package org.netmirror.internal.formats.table;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.text.Dates;
import org.netmirror.internal.formats.text.NumberColumn;

/**
 * Readings of signals, cut into runs that do not overlap.
 *
 * @param timeline the time at which each window or bin starts
 * @param rows the readings of each window
 * @param partial the first or last bin, if it has far fewer readings than the others
 */
public record Windows(Timeline timeline, List<List<Integer>> rows, List<Integer> partial) {
  /** Two readings are always perfectly correlated. */
  private static final int FEWEST = 3;

  /**
   * A chosen window holds at least so many readings, if that leaves the 8 snapshots of a search.
   */
  private static final int STEADY = 20;

  /** Chosen windows make at most about so many edges, 300 MB. */
  private static final double MOST_EDGES = 25e6;

  /** Cuts by --window or --bin, or else chooses a window. */
  public static Windows of(String origin, List<String> written, int signals, ReadContext reading) {
    ReadOptions options = reading.options();
    Bins bins =
        options.bin().isEmpty() || options.bin().equals(RawTimes.AUTO)
            ? null
            : Bins.parse(options.bin());
    if (bins != null && options.window() > 0) {
      throw new BadInputException("give --window or --bin, not both");
    }
    Growth growth = reading.growth();
    if (growth != null && bins == null && options.window() == 0) {
      throw new BadInputException(
          "to monitor signals, give --window or --bin; a chosen window would depend on their"
              + " length");
    }
    List<String> filled = written.stream().filter(time -> !time.isEmpty()).toList();
    TimeScale scale =
        TimeScale.of(
            filled,
            options.timeFormat(),
            (bins != null && bins.calendar())
                || Dates.looksLikeDate(options.from())
                || Dates.looksLikeDate(options.to()),
            () -> {
              DateOrder order = new DateOrder();
              for (String time : filled) {
                if (order.see(time, problem -> new BadInputException(origin + ": " + problem))) {
                  break;
                }
              }
              return order.settled();
            });
    if (bins != null && scale.dated && !bins.calendar()) {
      throw new BadInputException(
          "--bin "
              + options.bin()
              + " has no unit, and the times are dates; give one, as in --bin "
              + options.bin()
              + "d, or --window "
              + options.bin());
    }
    reading.log().note("times: " + scale.description());
    TimeWarnings.ofSpreadsheetDays(scale, reading.log());
    double[] times =
        Vectors.of(written.size(), row -> time(origin, row, written.get(row), scale, reading));
    DoublePredicate wanted = scale.window(options);
    List<Integer> order =
        IntStream.range(0, times.length)
            .filter(row -> wanted.test(times[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .toList();
    reading
        .log()
        .count(
            "readings dropped outside --from and --to: #",
            Arrays.stream(times).filter(Double::isFinite).count() - order.size());
    checkRepeats(
        origin,
        order.stream().mapToDouble(row -> times[row]).distinct().count(),
        order.size(),
        reading.log());
    List<List<Integer>> rows =
        bins == null
            ? byCount(order, signals, reading)
            : byBin(order, row -> bins.index(times[row]), reading.log());
    if (growth != null) {
      if (bins == null || order.isEmpty()) {
        Growth.requireSeries(rows.size());
      }
      Present present = new Present(growth, reading, scale, times[order.get(0)]);
      if (bins != null) {
        double latest = times[order.get(order.size() - 1)];
        double dropped =
            Arrays.stream(times)
                .filter(time -> time > latest)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double[] complete = present.complete(bins, times[order.get(0)], latest, dropped, origin);
        Map<Double, List<Integer>> byStart =
            Maps.uniqueIndex(rows, run -> bins.start(bins.index(times[run.get(0)])));
        return new Windows(
            scale.timeline(complete),
            Arrays.stream(complete)
                .mapToObj(start -> byStart.getOrDefault(start, List.of()))
                .toList(),
            List.of());
      }
      present.ignoreNow("--window counts readings and not time");
      present.ofComplete(
          rows.stream().mapToDouble(run -> times[run.get(run.size() - 1)]).toArray());
    }
    if (rows.size() < 3) {
      throw new BadInputException(
          origin
              + ": a changepoint needs at least 3 snapshots, but "
              + Numbers.count(order.size(), "reading")
              + " make "
              + rows.size()
              + "; give a "
              + (bins == null
                  ? "smaller --window"
                  : "--bin that holds several readings, or --window")
              + (signals > order.size() ? ", or --axes vertex,time if each signal is a row" : ""));
    }
    double[] starts =
        rows.stream()
            .mapToDouble(run -> times[run.get(0)])
            .map(time -> bins == null ? time : bins.start(bins.index(time)))
            .toArray();
    if (Arrays.stream(starts).distinct().count() < starts.length) {
      throw new BadInputException(
          origin + ": two windows start at the same time; give a larger --window, or --bin");
    }
    if (bins != null) {
      Gaps.amongBins(
          Arrays.stream(starts).mapToLong(bins::index).toArray(), bins, scale, reading.log());
    }
    return new Windows(scale.timeline(starts), rows, partial(rows, reading.log()));
  }

  private static double time(
      String origin, int row, String text, TimeScale scale, ReadContext reading) {
    double time = scale.parse(NumberColumn.looksNumeric(text) ? text.replace(',', '.') : text);
    if (Double.isNaN(time)) {
      if (!text.isEmpty() && !reading.options().skipBadRows()) {
        throw new BadInputException(
            origin
                + ", reading "
                + (row + 1)
                + ": "
                + scale.unreadable(text)
                + " (--skip-bad-rows passes over such rows)");
      }
      reading.log().drop("readings dropped for a blank or unreadable time: #", 1);
    }
    return time;
  }

  private static void checkRepeats(String origin, long distinct, int all, ReadingLog log) {
    if (distinct < all) {
      log.warn(
          origin
              + ": "
              + Numbers.count(all, "reading")
              + " have only "
              + Numbers.count(distinct, "time")
              + "; if a row holds one signal's value, reshape the table to a column for each, as"
              + " pandas' pivot and tidyr's pivot_wider do");
    }
  }

  private static List<List<Integer>> byCount(
      List<Integer> order, int signals, ReadContext reading) {
    int all = order.size();
    int size = reading.options().window();
    if (size == 0) {
      double windows =
          Math.min(Math.sqrt(all), Math.max(12, MOST_EDGES / (signals * (signals - 1.0) / 2)));
      size = Math.max(FEWEST, Math.max(Math.min(STEADY, all / 8), (int) (all / windows)));
      reading.log().note("no window was given, so --window " + size + " was chosen");
    }
    reading.log().count("readings dropped after the last whole window: #", all % size);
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
          "a bin usually holds "
              + Numbers.rounded(usual, 6)
              + " readings, but "
              + uneven.size()
              + " of "
              + rows.size()
              + " hold far fewer or more, which can pose as a change; --window makes them equal");
    }
    return uneven.stream().filter(t -> t == 0 || t == rows.size() - 1).toList();
  }
}
