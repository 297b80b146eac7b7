package org.netmirror.internal.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.snapshots.Growth;
import org.netmirror.internal.formats.snapshots.RawSeries;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.formats.snapshots.ReadContext;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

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

  /** Enough for days up to the year 9999, which --to may then cut. */
  private static final int MOST_BINS_SCANNED = 4_000_000;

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

  private final ReadContext reading;
  private final TimeScale scale;
  private final @Nullable Bins bins;
  private final TimeWindow window;
  private final List<Spell> spells = new ArrayList<>();

  Spells(ReadContext reading, TimeScale scale, @Nullable Bins bins) {
    this.reading = reading;
    this.scale = scale;
    this.bins = bins;
    this.window = TimeWindow.of(scale, reading.options());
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
    Growth growth = reading.growth();
    double[] grid =
        growth != null
            ? completeBins(growth, times, origin)
            : times.length == 0 ? times : grid(times, origin);
    requireRoom(edges(grid));
    requireRoomForVertices(grid, origin);
    List<RawSnapshot> snapshots =
        Stream.generate(
                () ->
                    new RawSnapshot(
                        ORIGIN, Format.Direction.UNSAID, reading.options().isOn(Option.WEIGHTED)))
            .limit(grid.length)
            .toList();
    long unused = 0;
    long outside = 0;
    for (Spell spell : spells) {
      int first = first(spell, grid);
      int after = after(spell, grid);
      if (first >= after && (spell.start < window.from() || spell.end > window.to())) {
        outside++;
      } else if (first >= after && (growth == null || first < grid.length)) {
        unused++;
      }
      for (int t = first; t < after; t++) {
        snapshots.get(t).add(spell.source, spell.target, spell.weight);
      }
    }
    reading
        .log()
        .count(Message.of("spells dropped outside %s and %s: #", Option.FROM, Option.TO), outside);
    reading.log().drop("spells dropped outside all snapshots: #", unused);
    if (growth != null) {
      return new RawSeries(scale.timeline(grid), snapshots, List.of());
    }
    int[] kept = IntStream.range(0, grid.length).filter(t -> snapshots.get(t).size() > 0).toArray();
    if (kept.length < 3) {
      throw new Refusal(
          "%s: a changepoint needs at least 3 snapshots, but the spells make %s%s",
          origin,
          kept.length,
          bins == null ? Message.NONE : Message.of("; give a narrower %s", Option.BIN));
    }
    SpellWarnings warnings = new SpellWarnings(scale, reading.log());
    if (bins == null) {
      warnings.ofGaps(grid, kept);
    } else {
      long[] filled =
          Arrays.stream(kept).mapToDouble(t -> grid[t]).mapToLong(bins::index).toArray();
      Gaps.amongBins(filled, bins, scale, reading.log());
    }
    warnings.ofLateEnd(times, window);
    if (!reading.options().has(Option.SPELLS)) {
      warnings.ofSlots(spells, times, bins);
    }
    return new RawSeries(
        scale.timeline(Arrays.stream(kept).mapToDouble(t -> grid[t]).toArray()),
        Arrays.stream(kept).mapToObj(snapshots::get).toList(),
        bins == null ? List.of() : partial(bins, times, grid, kept));
  }

  /** Only a start shows how far the input has come: an end may lie in the future. */
  private double[] completeBins(Growth growth, double[] times, Place origin) {
    if (bins == null) {
      throw new Refusal(
          "%s: to monitor edges that last, give %s; their snapshots would else depend on later"
              + " rows",
          origin, Option.BIN);
    }
    if (times.length == 0) {
      throw new Growth.TooShort("there are no rows yet");
    }
    double latest =
        spells.stream().mapToDouble(Spell::start).filter(Double::isFinite).max().orElse(times[0]);
    double dropped =
        spells.stream()
            .mapToDouble(Spell::start)
            .filter(start -> start > window.to())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Present(growth, reading, scale, times[0])
        .complete(
            bins,
            Math.max(times[0], window.from()),
            Math.min(latest, window.to()),
            dropped,
            origin);
  }

  /** Counts only the snapshots and vertices that a spell is in. */
  private void requireRoomForVertices(double[] grid, Place origin) {
    int[] covering = new int[grid.length + 1];
    BitSet vertices = new BitSet();
    for (Spell spell : spells) {
      int first = first(spell, grid);
      int after = after(spell, grid);
      if (first < after) {
        covering[first]++;
        covering[after]--;
        vertices.set(spell.source);
        vertices.set(spell.target);
      }
    }
    Arrays.parallelPrefix(covering, Integer::sum);
    double[] filled =
        IntStream.range(0, grid.length)
            .filter(t -> covering[t] > 0)
            .mapToDouble(t -> grid[t])
            .toArray();
    new SeriesSize(filled.length, vertices.cardinality())
        .requireMemory(origin, most -> Bins.suggest(filled, scale.dated, most));
  }

  private long edges(double[] grid) {
    return spells.stream()
        .mapToLong(spell -> Math.max(0, after(spell, grid) - first(spell, grid)))
        .sum();
  }

  private List<Integer> partial(Bins cut, double[] times, double[] grid, int[] kept) {
    double from = window.from();
    double to = window.to();
    // A spell that includes its last day lasts until the next.
    double tick =
        IntStream.range(1, times.length).mapToDouble(k -> times[k] - times[k - 1]).min().orElse(0);
    DoubleSummaryStatistics[] held = new DoubleSummaryStatistics[grid.length];
    Arrays.setAll(held, t -> new DoubleSummaryStatistics());
    for (Spell spell : spells) {
      for (int t = first(spell, grid), after = after(spell, grid); t < after; t++) {
        held[t].accept(Math.max(spell.start, from));
        held[t].accept(Math.min(spell.end + (spell.withEnd ? tick : 0), to));
      }
    }
    return PartialBins.find(
        Arrays.stream(kept)
            .mapToObj(
                t -> {
                  double end = cut.start(cut.index(grid[t]) + 1);
                  return new PartialBins.Cover(
                      grid[t],
                      end,
                      Math.max(grid[t], held[t].getMin()),
                      Math.min(end - Math.min(tick, (end - grid[t]) / 1000), held[t].getMax()),
                      held[t].getCount() / 2);
                })
            .toList(),
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        scale,
        reading.log());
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
  private double[] grid(double[] times, Place origin) {
    double from = times[0];
    double to = times[times.length - 1];
    boolean steps =
        !scale.dated
            && Arrays.stream(times)
                .allMatch(time -> time == Math.rint(time) && Math.abs(time) < SMALL);
    DoubleStream all;
    if (bins == null) {
      all =
          (steps
                  ? IntStream.rangeClosed((int) from, (int) to).asDoubleStream()
                  : Arrays.stream(times))
              .filter(window);
      reading
          .log()
          .note(
              "a snapshot stands at every %s that a spell covers",
              steps ? "whole number" : "start and end");
    } else if (bins.index(to) - bins.index(from) < MOST_BINS_SCANNED) {
      Bins cut = bins;
      all =
          LongStream.rangeClosed(cut.index(from), cut.index(to))
              .filter(
                  k -> window.test(cut.start(k)) || window.test(Math.nextDown(cut.start(k + 1))))
              .mapToDouble(cut::start);
    } else {
      throw tooMany(times, origin);
    }
    double[] grid = all.limit(NetworkSeries.MAX_SNAPSHOTS + 1).toArray();
    if (!steps
        && grid.length > RAW
        && reading.options().text(Option.BIN).equals(RawTimes.AUTO)
        && !even(grid)) {
      throw new RawTimes(suggestion(times, TimeSlices.BINS_IF_CHOSEN));
    }
    if (grid.length > NetworkSeries.MAX_SNAPSHOTS) {
      throw tooMany(times, origin);
    }
    return grid;
  }

  /** Tells whether the times are those of snapshots already, and these fit the memory. */
  private boolean even(double[] grid) {
    double bounds = 2.0 * spells.size() / grid.length;
    return grid.length <= NetworkSeries.MAX_SNAPSHOTS
        && TimeGrid.of(grid).filter(even -> even.ofSnapshots(scale.dated, bounds)).isPresent()
        && new SeriesSize(grid.length, reading.ids().size()).fitsWell()
        && edges(grid) < Runtime.getRuntime().maxMemory() / BYTES_AN_EDGE / 2;
  }

  private BadInputException tooMany(double[] times, Place origin) {
    return new Refusal(
        "%s: its spells, from %s to %s, make more than %s, which is the limit; give %s and %s, or"
            + " group them, as with %s",
        origin,
        scale.label(times[0]),
        scale.label(times[times.length - 1]),
        Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot"),
        Option.FROM,
        Option.TO,
        Option.BIN.with(suggestion(times, TimeSlices.BINS_IF_SUGGESTED)));
  }

  private String suggestion(double[] times, int most) {
    double[] inside = Arrays.stream(times).filter(window).toArray();
    return Bins.suggest(inside.length < 2 ? times : inside, scale.dated, most);
  }

  /** Returns the first snapshot that a spell is in. */
  private int first(Spell spell, double[] grid) {
    if (bins == null || Double.isInfinite(spell.start)) {
      return below(grid, spell.start, !spell.withStart && spell.start < spell.end);
    }
    double bin = bins.start(bins.index(spell.start));
    // --to may cut the bin before the spell starts.
    return below(grid, bin, window.test(bin) && !window.test(Math.max(bin, spell.start)));
  }

  /** Returns the snapshot after the last that a spell is in. */
  private int after(Spell spell, double[] grid) {
    boolean withEnd = spell.withEnd || spell.start == spell.end;
    if (bins == null || Double.isInfinite(spell.end)) {
      return below(grid, spell.end, withEnd);
    }
    long index = bins.index(spell.end);
    double bin = bins.start(index);
    // --from may cut the bin after the spell ends.
    boolean cut =
        window.test(Math.nextDown(bins.start(index + 1)))
            && !window.test(withEnd ? Math.max(bin, spell.end) : Math.nextDown(spell.end));
    return below(grid, bin, !cut && (withEnd || bin < spell.end));
  }

  /** Counts the times of the grid that lie below one, or also at it. */
  private static int below(double[] grid, double time, boolean orAt) {
    int at = Arrays.binarySearch(grid, time);
    return at < 0 ? -at - 1 : orAt ? at + 1 : at;
  }
}
