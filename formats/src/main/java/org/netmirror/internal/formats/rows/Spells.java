package org.netmirror.internal.formats.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.formats.time.Grid;
import org.netmirror.internal.formats.time.PartialBins;
import org.netmirror.internal.formats.time.Present;
import org.netmirror.internal.formats.time.RawTimes;
import org.netmirror.internal.formats.time.SeriesSize;
import org.netmirror.internal.formats.time.Slice;
import org.netmirror.internal.formats.time.TimeWindow;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/**
 * Edges that last, and the snapshots that they make. Those depend on all the times, so the spells
 * are kept until the last is read.
 */
final class Spells {
  private static final Place ORIGIN = new Place("the spells");

  /** Whole times below this, such as years or waves, count steps. */
  private static final int SMALL = 10_000;

  /** More distinct times than this are raw timestamps, where the reader may choose a width. */
  private static final int RAW = 200;

  /** The heap that a spell takes, or an edge as read and in its graph. */
  private static final int BYTES_AN_EDGE = 64;

  /**
   * An edge from one time to another, either of which may be infinite. Equal ones make an instant.
   */
  record Spell(
      int source,
      int target,
      double weight,
      double start,
      double end,
      boolean withStart,
      boolean withEnd) {}

  final Grid grid;
  final ReadContext reading;
  private final TimeWindow window;
  private final List<Spell> spells = new ArrayList<>();

  Spells(ReadContext reading, Grid grid) {
    this.reading = reading;
    this.grid = grid;
    this.window = grid.window;
  }

  static void requireRoom(long edges) {
    if (edges > Runtime.getRuntime().maxMemory() / BYTES_AN_EDGE) {
      throw new Refusal(
          "the spells make at least %s, too many for Java's memory limit; give a wider %s, or %s"
              + " and %s, or more memory, as in JAVA_OPTS=-Xmx8g",
          Numbers.count(edges, "edge"), Option.BIN, Option.FROM, Option.TO);
    }
  }

  void add(Spell spell) {
    requireRoom(spells.size());
    spells.add(spell);
  }

  RawSeries finish(Place origin) {
    double[] times = distinctTimes();
    boolean growing = reading.growth != null;
    double[] starts =
        growing ? completeBins(times, origin) : times.length == 0 ? times : starts(times, origin);
    requireRoom(edges(starts));
    requireRoomForVertices(starts, origin);
    List<Slice> slices = fill(starts, times);
    if (growing) {
      return grid.series(slices, List.of());
    }
    List<Slice> kept = slices.stream().filter(slice -> slice.raw.size() > 0).toList();
    if (kept.size() < 3) {
      throw new Refusal(
          origin,
          "a changepoint needs at least 3 snapshots, but the spells make %s%s",
          kept.size(),
          Message.of("; give a narrower %s", Option.BIN).onlyIf(grid.binned()));
    }
    SpellWarnings warnings = new SpellWarnings(grid, reading.log);
    if (grid.binned()) {
      grid.warnOfGaps(Slice.times(kept), "spells");
    } else {
      warnings.ofGaps(
          slices.subList(slices.indexOf(kept.get(0)), slices.indexOf(kept.get(kept.size() - 1))));
    }
    warnings.ofLateEnd(times);
    if (!reading.options.has(Option.SPELLS)) {
      warnings.ofSlots(spells, times);
    }
    return grid.series(
        kept, PartialBins.find(kept, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, grid));
  }

  /** Puts each spell in its snapshots, and notes how much of each the spells cover. */
  private List<Slice> fill(double[] starts, double[] times) {
    List<Slice> slices =
        Arrays.stream(starts).mapToObj(start -> grid.slice(start, ORIGIN)).toList();
    // A spell that includes its last day lasts until the next.
    double tick =
        IntStream.range(1, times.length).mapToDouble(k -> times[k] - times[k - 1]).min().orElse(0);
    long unused = 0;
    long outside = 0;
    for (Spell spell : spells) {
      int first = first(spell, starts);
      int after = after(spell, starts);
      if (first >= after && (spell.start < window.from() || spell.end > window.to())) {
        outside++;
      } else if (first >= after && (reading.growth == null || first < starts.length)) {
        unused++;
      }
      double from = Math.max(spell.start, window.from());
      double to = Math.min(spell.end + (spell.withEnd ? tick : 0), window.to());
      for (int t = first; t < after; t++) {
        slices.get(t).raw.add(spell.source, spell.target, spell.weight);
        slices.get(t).cover(Math.min(from, to), Math.max(from, to));
      }
    }
    for (Slice slice : slices) {
      double end = grid.end(slice.time);
      slice.first = Math.max(slice.time, slice.first);
      slice.last = Math.min(end - Math.min(tick, (end - slice.time) / 1000), slice.last);
    }
    reading.log.countOutside("spells", outside);
    reading.log.drop("spells dropped outside all snapshots: #", unused);
    return slices;
  }

  /** Only a start shows how far the input has come: an end may lie in the future. */
  private double[] completeBins(double[] times, Place origin) {
    if (!grid.binned()) {
      throw new Refusal(
          "%s: to monitor edges that last, give %s; their snapshots would else depend on later"
              + " rows",
          origin, Option.BIN);
    }
    if (times.length == 0) {
      throw new Growth.TooShort("there are no rows yet");
    }
    double[] starts = spells.stream().mapToDouble(Spell::start).toArray();
    double latest = Arrays.stream(starts).filter(Double::isFinite).max().orElse(times[0]);
    double dropped =
        Arrays.stream(starts)
            .filter(start -> start > window.to())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Present(grid, times[0])
        .complete(
            Math.max(times[0], window.from()), Math.min(latest, window.to()), dropped, origin);
  }

  /** Counts only the snapshots and vertices that a spell is in. */
  private void requireRoomForVertices(double[] starts, Place origin) {
    int[] covering = new int[starts.length + 1];
    BitSet vertices = new BitSet();
    for (Spell spell : spells) {
      int first = first(spell, starts);
      int after = after(spell, starts);
      if (first < after) {
        covering[first]++;
        covering[after]--;
        vertices.set(spell.source);
        vertices.set(spell.target);
      }
    }
    Arrays.parallelPrefix(covering, Integer::sum);
    double[] filled =
        IntStream.range(0, starts.length)
            .filter(t -> covering[t] > 0)
            .mapToDouble(t -> starts[t])
            .toArray();
    new SeriesSize(filled.length, vertices.cardinality())
        .requireMemory(origin, most -> grid.width(filled, most));
  }

  private long edges(double[] starts) {
    return spells.stream()
        .mapToLong(spell -> Math.max(0, after(spell, starts) - first(spell, starts)))
        .sum();
  }

  private double[] distinctTimes() {
    double[] all =
        spells.stream()
            .flatMapToDouble(spell -> DoubleStream.of(spell.start, spell.end))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return IntStream.range(0, all.length)
        .filter(k -> k == 0 || all[k] > all[k - 1])
        .mapToDouble(k -> all[k])
        .toArray();
  }

  /** Returns the times at which there may be a snapshot. */
  private double[] starts(double[] times, Place origin) {
    double from = times[0];
    double to = times[times.length - 1];
    boolean steps =
        !grid.scale.dated
            && Arrays.stream(times)
                .allMatch(time -> time == Math.rint(time) && Math.abs(time) < SMALL);
    DoubleStream all;
    if (!grid.binned()) {
      all =
          steps
              ? IntStream.rangeClosed((int) from, (int) to).asDoubleStream()
              : Arrays.stream(times);
      all = all.filter(window);
      String every = steps ? "whole number" : "start and end";
      reading.log.note("a snapshot stands at every %s that a spell covers", every);
    } else {
      all = grid.starts(from, to).orElseThrow(() -> tooMany(times, origin));
    }
    double[] starts = all.limit(NetworkSeries.MAX_SNAPSHOTS + 1).toArray();
    if (!steps && starts.length > RAW && grid.mayChooseBins() && !even(starts)) {
      throw new RawTimes(suggestion(times, Grid.BINS_IF_CHOSEN));
    }
    if (starts.length > NetworkSeries.MAX_SNAPSHOTS) {
      throw tooMany(times, origin);
    }
    return starts;
  }

  /** Tells whether the times are those of snapshots already, and these fit the memory. */
  private boolean even(double[] starts) {
    double bounds = 2.0 * spells.size() / starts.length;
    return starts.length <= NetworkSeries.MAX_SNAPSHOTS
        && grid.areSnapshots(starts, bounds)
        && edges(starts) < Runtime.getRuntime().maxMemory() / BYTES_AN_EDGE / 2;
  }

  private BadInputException tooMany(double[] times, Place origin) {
    return new Refusal(
        "%s: its spells, from %s to %s, make more than %s, which is the limit; give %s and %s, or"
            + " group them, as with %s",
        origin,
        grid.scale.label(times[0]),
        grid.scale.label(times[times.length - 1]),
        Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"),
        Option.FROM,
        Option.TO,
        Option.BIN.with(suggestion(times, Grid.BINS_IF_SUGGESTED)));
  }

  private String suggestion(double[] times, int most) {
    double[] inside = Arrays.stream(times).filter(window).toArray();
    return grid.width(inside.length < 2 ? times : inside, most);
  }

  /** Returns the first snapshot that a spell is in. */
  private int first(Spell spell, double[] starts) {
    if (!grid.binned() || Double.isInfinite(spell.start)) {
      return below(starts, spell.start, !spell.withStart && spell.start < spell.end);
    }
    double bin = grid.start(spell.start);
    // --to may cut the bin before the spell starts.
    return below(starts, bin, window.test(bin) && !window.test(Math.max(bin, spell.start)));
  }

  /** Returns the snapshot after the last that a spell is in. */
  private int after(Spell spell, double[] starts) {
    boolean withEnd = spell.withEnd || spell.start == spell.end;
    if (!grid.binned() || Double.isInfinite(spell.end)) {
      return below(starts, spell.end, withEnd);
    }
    double bin = grid.start(spell.end);
    // --from may cut the bin after the spell ends.
    boolean cut =
        window.test(Math.nextDown(grid.end(spell.end)))
            && !window.test(withEnd ? Math.max(bin, spell.end) : Math.nextDown(spell.end));
    return below(starts, bin, !cut && (withEnd || bin < spell.end));
  }

  /** Counts the snapshots that lie below one, or also at it. */
  private static int below(double[] starts, double time, boolean orAt) {
    int at = Arrays.binarySearch(starts, time);
    return at < 0 ? -at - 1 : orAt ? at + 1 : at;
  }
}
