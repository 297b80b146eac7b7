package org.netmirror.internal.formats.signals;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.snapshots.MatrixEntries;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.snapshots.ReadOptions;
import org.netmirror.internal.formats.snapshots.ReadingLog;
import org.netmirror.internal.formats.snapshots.Readings;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.internal.words.Spelling;

/** Makes a series of signed, weighted networks from signals: one for each window of readings. */
public final class SignalSeries {
  /** A target and a weight. */
  private static final int BYTES_AN_EDGE = 12;

  /**
   * The squared steps of a random walk add up to about 6 times its variance, and rarely to this
   * many.
   */
  private static final double WANDERING = 30;

  private SignalSeries() {}

  /** Takes the tables and the matrices that the files hold. */
  public static NetworkSeries of(
      List<Readings> tables, List<Readings> matrices, ReadContext reading) {
    ReadOptions options = reading.options;
    if (Boolean.TRUE.equals(options.directed())
        || options.isOn(Option.TWO_MODE)
        || options.match()
        || (!options.where.isEmpty() && !matrices.isEmpty())) {
      throw new Refusal(
          "%s goes with none of %s, %s and %s, and with %s only for tables",
          Option.SIGNALS, Option.DIRECTED, Option.TWO_MODE, Option.MATCH, Option.WHERE);
    }
    List<Readings> parts = new ArrayList<>();
    tables.forEach(table -> parts.add(SignalColumns.settle(table, reading)));
    for (Readings matrix : matrices) {
      parts.add(SignalColumns.settle(SignalColumns.asGiven(matrix, options), reading));
    }
    Readings all = SignalColumns.joined(parts);
    markMissing(all, reading);
    // Whether a signal is constant depends on readings that are yet to come.
    int[] kept =
        reading.growth == null
            ? varying(all, reading.log)
            : IntStream.range(0, all.names.size()).toArray();
    Windows windows = Windows.of(all.origin, times(all, reading), kept.length, reading);
    int m = windows.rows().size();
    requireRoom(all.origin, m, kept.length);
    if (kept.length < all.names.size()) {
      all.rows.replaceAll(row -> Vectors.of(kept.length, k -> row[kept[k]]));
    }
    AtomicLong silent = new AtomicLong();
    List<Graph> graphs =
        options.workers.map(
            "correlating",
            m,
            t -> {
              List<Integer> rows = windows.rows().get(t);
              if (rows.isEmpty()) {
                return new GraphBuilder(kept.length, false, true).build();
              }
              Correlations window = new Correlations(rows.stream().map(all.rows::get).toList());
              silent.addAndGet(window.silent());
              return options.signals() == ReadOptions.Signals.CORRELATION
                  ? window.pearson()
                  : window.partial();
            });
    if (silent.get() > 0) {
      reading.log.warn(
          "in %s a signal is constant or mostly missing in a window, and has no edges there,"
              + " which can pose as a change",
          Numbers.count(silent.get(), "case"));
    }
    reading.log.note(
        "%ss of %s over %s; a snapshot has the time at which its window starts",
        Spelling.of(options.signals()).replace('-', ' '),
        Numbers.count(kept.length, "signal"),
        Numbers.count(all.rows.size(), "reading"));
    return new NetworkSeries(
            windows.timeline(), graphs, Arrays.stream(kept).mapToObj(all.names::get).toList())
        .withPartial(windows.partial());
  }

  private static List<String> times(Readings all, ReadContext reading) {
    ReadOptions options = reading.options;
    List<String> given = options.texts(Option.TIMES);
    if (!given.isEmpty()) {
      if (given.size() != all.rows.size()) {
        throw new Refusal(
            "with %s, %s gives the time of each reading, but it has %s for %s",
            Option.SIGNALS, Option.TIMES, given.size(), Numbers.count(all.rows.size(), "reading"));
      }
      return given;
    }
    if (!all.times.isEmpty()) {
      return all.times;
    }
    if (Grid.isAskedFor(options)) {
      throw new Refusal(
          "%s: %s needs a time column; name it with %s, or give %s",
          all.origin, Option.BIN, Option.COLUMNS.with("time=NAME"), Option.WINDOW);
    }
    reading.log.note("the readings have no times, and are numbered from 1");
    return IntStream.rangeClosed(1, all.rows.size()).mapToObj(Integer::toString).toList();
  }

  private static void markMissing(Readings all, ReadContext reading) {
    double[] codes =
        reading.options.texts(Option.MISSING).stream().mapToDouble(MatrixEntries::number).toArray();
    long missing = 0;
    for (int t = 0; t < all.rows.size(); t++) {
      double[] row = all.rows.get(t);
      for (int k = 0; k < row.length; k++) {
        for (double code : codes) {
          row[k] = row[k] == code ? Double.NaN : row[k];
        }
        if (Double.isInfinite(row[k])) {
          throw new Refusal(
              "%s: reading %s of %s is infinite; if that means not observed, give %s",
              all.origin,
              t + 1,
              Spelling.quote(all.names.get(k)),
              Option.MISSING.with(row[k] > 0 ? "Inf" : "-Inf"));
        }
        missing += Double.isNaN(row[k]) ? 1 : 0;
      }
    }
    reading.log.count("missing readings: #", missing);
  }

  /** Returns the signals that are not constant throughout. */
  private static int[] varying(Readings all, ReadingLog log) {
    List<String> constant = new ArrayList<>();
    IntStream.Builder kept = IntStream.builder();
    int wandering = 0;
    for (int k = 0; k < all.names.size(); k++) {
      int column = k;
      double[] signal =
          all.rows.stream().mapToDouble(row -> row[column]).filter(Double::isFinite).toArray();
      if (Arrays.stream(signal).allMatch(value -> value == signal[0])) {
        constant.add(Spelling.quote(all.names.get(k)));
        continue;
      }
      kept.add(k);
      double[] steps = Vectors.of(signal.length - 1, t -> signal[t + 1] - signal[t]);
      double bound =
          Math.min(0.3, WANDERING / signal.length) * Stats.of(signal).populationVariance();
      wandering += Vectors.dot(steps, steps) / steps.length < bound ? 1 : 0;
    }
    int[] signals = kept.build().toArray();
    if (!constant.isEmpty()) {
      log.warn(
          "%s left out for being constant or empty: %s%s",
          Numbers.count(constant.size(), "column"),
          String.join(", ", constant.subList(0, Math.min(10, constant.size()))),
          constant.size() > 10 ? " and more" : "");
    }
    if (signals.length < 2) {
      throw new Refusal(
          "%s: %s needs at least 2 columns of numbers that vary, but it has %s",
          all.origin, Option.SIGNALS, signals.length);
    }
    if (2 * wandering > signals.length) {
      log.warn(
          "most signals wander, as prices do, so their correlations mostly show trends; take their"
              + " differences or returns first");
    }
    if (signals.length > all.rows.size()) {
      log.warn(
          "there are more signals than readings; if each signal is a row, give %s",
          Option.AXES.with("vertex,time"));
    }
    return signals;
  }

  private static void requireRoom(Place origin, int m, int n) {
    double bytes = (m + 8.0) * n * (n - 1) / 2 * BYTES_AN_EDGE;
    if (m > NetworkSeries.MAX_SNAPSHOTS
        || bytes > Runtime.getRuntime().maxMemory() / 2.0
        || n > 1 << 15) {
      throw new Refusal(
          "%s: %s of %s take %s MB, past half of Java's memory limit or the limits of %s and 32,768"
              + " signals; give a larger %s, or more memory, as in JAVA_OPTS=-Xmx8g, or %s if each"
              + " signal is a row",
          origin,
          Numbers.count(m, "window"),
          Numbers.count(n, "signal"),
          Numbers.grouped((long) bytes >> 20),
          Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"),
          Option.WINDOW,
          Option.AXES.with("vertex,time"));
    }
  }
}
