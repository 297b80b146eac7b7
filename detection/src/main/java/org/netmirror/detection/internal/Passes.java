package org.netmirror.detection.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.Cycles;
import org.netmirror.detection.internal.search.ViewScan;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.detection.internal.views.Trace;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.SeededContext;

/**
 * Scans a whole series. A long one is taken in overlapping windows, so that time and memory grow
 * with m and not with its square. It is scanned once more in blocks, for what is too slow for a
 * window and for a change of the cycle itself.
 */
final class Passes {
  /** Telling a change from noise needs this many blocks. */
  static final int FEWEST_BLOCKS = 8;

  /** A window holds this many snapshots, or four rounds of a longer cycle. */
  private static final int WINDOW = 300;

  /** Each pass but that over the whole series gets this small a share of the level. */
  private static final double FURTHER_PASS = 4;

  private final Source source;
  private final Context context;
  private final int m;
  private final Map<Blocks, List<Trace>> measured = new HashMap<>();
  final int period;

  Passes(Source source, @Nullable Integer givenPeriod, Context context) {
    this.source = source;
    this.context = context;
    this.m = source.timeline().size();
    Blocks head = Blocks.of(0, Math.min(m, 4 * Cycles.LONGEST), 1);
    period =
        givenPeriod != null
            ? givenPeriod
            : Cycles.find(
                traces(head).stream()
                    .filter(trace -> trace.shows(Finding.Kind.EVENT))
                    .map(trace -> trace.scales().get(0))
                    .toList(),
                clock(head, 1));
  }

  List<ViewScan> scans() {
    int window = Math.max(WINDOW, 4 * period);
    List<ViewScan> scans = new ArrayList<>();
    if (m <= window) {
      Blocks all = Blocks.of(0, m, 1);
      scans.addAll(scan(traces(all), all, period, 1, context));
    } else {
      int count = (int) Math.ceil((m - window) / (2.0 * window / 3)) + 1;
      context
          .map(
              count,
              k -> {
                Blocks own = new Blocks(k * (m - window) / (count - 1), 1, window);
                Context serial = new SeededContext(context.random(k).nextLong());
                return scan(
                    source.traces(own, serial), own, period, FURTHER_PASS * m / window, serial);
              })
          .forEach(scans::addAll);
    }
    Blocks coarse = coarse();
    if (coarse.length() > 1 && coarse.length() % period == 0) {
      scans.addAll(scan(traces(coarse), coarse, 1, FURTHER_PASS * coarse.length(), context));
    }
    return scans;
  }

  /** Returns blocks of which one window holds all: of whole rounds, if there are enough. */
  private Blocks coarse() {
    int length = overview().length();
    return Blocks.of(
        0, m, m / period >= FEWEST_BLOCKS ? (length + period - 1) / period * period : length);
  }

  /** Returns the shortest blocks of which one window holds all. */
  Blocks overview() {
    return Blocks.of(0, m, (m + WINDOW - 1) / WINDOW);
  }

  List<Trace> traces(Blocks blocks) {
    return measured.computeIfAbsent(blocks, unused -> source.traces(blocks, context));
  }

  private List<ViewScan> scan(
      List<Trace> traces, Blocks blocks, int cycle, double passes, Context own) {
    Clock clock = clock(blocks, cycle);
    ToDoubleFunction<Finding.Kind> searches =
        kind -> passes * traces.stream().filter(trace -> trace.shows(kind)).count();
    return own.map(traces.size(), k -> new ViewScan(traces.get(k), blocks, clock, searches));
  }

  private Clock clock(Blocks blocks, int cycle) {
    return Clock.of(
        blocks.timeline(source.timeline()).values(),
        Vectors.of(
            blocks.count(),
            k ->
                IntStream.rangeClosed(blocks.first(k), blocks.last(k))
                    .mapToDouble(source::volume)
                    .sum()),
        cycle);
  }
}
