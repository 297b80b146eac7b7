package org.netmirror.detection.internal.search;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Trace;

/** All that one view shows in some blocks of a series. Its indices are those of the series. */
public final class ViewScan {
  /** A noise cannot be estimated from fewer blocks; set by peers.yaml. */
  private static final int SHORTEST_RECHECK = 16;

  private final Trace trace;
  private final Blocks blocks;
  private final Clock clock;
  private final Supplier<Matrix> coordinates;
  private final List<Sign> signs = new ArrayList<>();
  private final Map<Finding.Kind, double[]> profiles = new EnumMap<>(Finding.Kind.class);

  /** Scans one of several traces that share the level, in one of so many passes. */
  public ViewScan(Trace trace, List<Trace> all, Blocks blocks, Clock clock, double passes) {
    this.trace = trace;
    this.blocks = blocks;
    this.clock = clock;
    coordinates = Suppliers.memoize(trace::coordinates);
    FittedSigns fitted = fit(trace.scales(), clock);
    trace.shapes().forEach(kind -> profiles.put(kind, fitted.profile(kind)));
    Stream.of(
            fitted.signs(Search.FIT),
            Search.ABRUPT.finds(Finding.Kind.JUMP, trace)
                ? fitted.abruptSigns(trace.leastNoise())
                : List.<Sign>of(),
            Search.PACE.finds(Finding.Kind.KINK, trace)
                ? Journey.kinks(trace.scales().get(0), clock)
                : List.<Sign>of(),
            VertexSigns.of(trace.vertexSteps(), blocks.count()))
        .flatMap(List::stream)
        .filter(
            sign ->
                sign.search().finds(sign.kind(), trace)
                    && (sign.lasting() || trace.standsOut(sign.index())))
        .forEach(
            sign -> {
              double views =
                  (double)
                      all.stream().filter(each -> sign.search().finds(sign.kind(), each)).count();
              signs.add(sign.inSeries(blocks, passes * views / sign.search().share));
            });
  }

  /**
   * A number that bends with the volume must not excuse an odd value by the noise that it brings.
   */
  private FittedSigns fit(List<double[][]> scales, Clock own) {
    return new FittedSigns(scales, own, trace.bends());
  }

  public Trace trace() {
    return trace;
  }

  public Blocks blocks() {
    return blocks;
  }

  /** Returns the mirror that shows best what happens after a snapshot. */
  public Mirror mirror(int index) {
    return trace.mirror(coordinates.get(), blocks.holding(index));
  }

  /** Returns the signs, significant or not. */
  public List<Sign> signs() {
    return signs;
  }

  /** Returns the evidence for a shape at one place; 0 if this scan cannot show it there. */
  public double evidence(Finding.Kind kind, int index) {
    double[] profile = profiles.get(kind);
    int block = blocks.holding(index);
    return profile == null || block < 0 || block >= profile.length ? 0 : profile[block];
  }

  /** Tells whether a part, which is not the whole, is too short for a noise of its own. */
  public boolean tooShort(Span part) {
    int count =
        Math.min(blocks.count(), blocks.holding(part.to()) + 1)
            - Math.max(0, blocks.holding(part.from()));
    return count < Math.min(SHORTEST_RECHECK, blocks.count());
  }

  /**
   * Returns what a search finds in a part alone, with a noise of its own; nothing if there is
   * nothing to check, as in a search that fits no noise to the whole.
   */
  public Optional<List<Sign>> again(Search search, Span part) {
    int from = Math.max(0, blocks.holding(part.from()));
    int to = Math.min(blocks.count(), blocks.holding(part.to()) + 1);
    boolean room = !tooShort(part);
    if (to - from == blocks.count() || !(search == Search.PACE || (search == Search.FIT && room))) {
      return Optional.empty();
    }
    List<double[][]> scales =
        trace.scales().stream().map(y -> Arrays.copyOfRange(y, from, Math.max(from, to))).toList();
    List<Sign> found =
        !room
            ? List.of()
            : search == Search.PACE
                ? Journey.kinks(scales.get(0), clock.part(from, to))
                : fit(scales, clock.part(from, to)).signs(search);
    return Optional.of(
        found.stream()
            .map(
                sign ->
                    sign.inSeries(new Blocks(blocks.first(from), blocks.length(), to - from), 1))
            .toList());
  }
}
