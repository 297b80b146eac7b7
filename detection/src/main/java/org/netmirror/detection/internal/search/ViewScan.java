package org.netmirror.detection.internal.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Trace;

/** All that one view shows in some blocks of a series. Its indices are those of the series. */
public final class ViewScan {
  /** A noise cannot be estimated from fewer blocks. */
  private static final int SHORTEST_RECHECK = 16;

  private final Trace trace;
  private final Blocks blocks;
  private final Clock clock;
  private final List<Sign> signs;
  private final Map<Finding.Kind, double[]> profiles = new EnumMap<>(Finding.Kind.class);

  /** Takes for each shape how many searches like this one share the level. */
  public ViewScan(
      Trace trace, Blocks blocks, Clock clock, ToDoubleFunction<Finding.Kind> searches) {
    this.trace = trace;
    this.blocks = blocks;
    this.clock = clock;
    FittedSigns fitted = new FittedSigns(trace.scales(), clock, trace.shows(Finding.Kind.KINK));
    trace.shapes().forEach(kind -> profiles.put(kind, fitted.profile(kind)));
    signs =
        fitted.signs().stream()
            .filter(sign -> trace.shows(sign.kind()))
            .map(sign -> sign.inSeries(blocks, searches.applyAsDouble(sign.kind())))
            .toList();
  }

  public Trace trace() {
    return trace;
  }

  public Blocks blocks() {
    return blocks;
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

  /** Returns the signs of a part alone, with a noise of its own. If it is too short, all signs. */
  public List<Sign> signsWithin(Span part) {
    int from = Math.max(0, blocks.holding(part.from()));
    int to = Math.min(blocks.count(), blocks.holding(part.to()) + 1);
    if (to - from == blocks.count() || to - from < SHORTEST_RECHECK) {
      return signs;
    }
    List<double[][]> scales =
        trace.scales().stream().map(y -> Arrays.copyOfRange(y, from, to)).toList();
    Blocks own = new Blocks(blocks.first(from), blocks.length(), to - from);
    return new FittedSigns(scales, clock.part(from, to), trace.shows(Finding.Kind.KINK))
        .signs().stream().map(sign -> sign.inSeries(own, 1)).toList();
  }
}
