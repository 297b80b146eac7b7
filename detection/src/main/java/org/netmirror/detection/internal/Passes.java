package org.netmirror.detection.internal;

import java.util.ArrayList;
import java.util.List;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.search.ViewScan;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Trace;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.SeededContext;

/**
 * Scans a whole series. A long one is taken in overlapping windows, so that time and memory grow
 * with m and not with its square. It is scanned once more in blocks, for what is too slow for a
 * window and for a change of the cycle itself.
 *
 * <p>A cycle within a cycle has too many phases to estimate. So the rounds of the shorter, such as
 * days within weeks, then stand in for the snapshots.
 */
final class Passes {
  /** Telling a change from noise needs this many blocks. */
  static final int FEWEST_BLOCKS = 8;

  /** A window holds this many blocks, or four rounds of a longer cycle. */
  private static final int WINDOW = 300;

  /**
   * Each pass but that over the whole series gets this small a share of the level; set by
   * detect-nulls.yaml.
   */
  private static final double FURTHER_PASS = 4;

  private final Measures measures;
  private final Context context;
  private final int m;

  /** The snapshots in one of the finest blocks. */
  private final int unit;

  /** The snapshots in the longest cycle, or 1. */
  final int round;

  Passes(Measures measures, List<Integer> periods, Context context) {
    this.measures = measures;
    this.context = context;
    m = measures.snapshots;
    unit = periods.size() > 1 ? periods.get(0) : 1;
    round = periods.isEmpty() ? 1 : periods.get(periods.size() - 1);
  }

  /** Returns the scans, the finest first. */
  List<ViewScan> scans() {
    int period = round / unit;
    int window = Math.max(WINDOW, 4 * period);
    Blocks all = Blocks.of(0, m, unit);
    List<ViewScan> scans = new ArrayList<>();
    if (all.count() <= window) {
      scans.addAll(scan(measures.traces(all), all, period, 1, context));
    } else {
      int spare = all.count() - window;
      int count = (int) Math.ceil(spare / (2.0 * window / 3)) + 1;
      context
          .map(
              count,
              k -> {
                Blocks own = new Blocks(all.first(k * spare / (count - 1)), unit, window);
                Context serial = new SeededContext(context.random(k).nextLong());
                return scan(
                    measures.source.traces(own, serial),
                    own,
                    period,
                    FURTHER_PASS * all.count() / window,
                    serial);
              })
          .forEach(scans::addAll);
    }
    Blocks coarse = Blocks.of(0, m, (overview().length() + round - 1) / round * round);
    if (coarse.length() > unit && coarse.count() >= FEWEST_BLOCKS) {
      scans.addAll(
          scan(measures.traces(coarse), coarse, 1, FURTHER_PASS * coarse.length() / unit, context));
    }
    return scans;
  }

  /** Returns the shortest blocks of which one window holds all. */
  Blocks overview() {
    return Blocks.of(0, m, (m / unit + WINDOW - 1) / WINDOW * unit);
  }

  private List<ViewScan> scan(
      List<Trace> traces, Blocks blocks, int period, double passes, Context own) {
    Clock clock = measures.clock(blocks, period);
    return own.map(traces.size(), k -> new ViewScan(traces.get(k), traces, blocks, clock, passes));
  }
}
