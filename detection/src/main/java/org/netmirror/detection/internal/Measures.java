package org.netmirror.detection.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.Cycles;
import org.netmirror.detection.internal.noise.Overlap;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Source;
import org.netmirror.detection.internal.views.Trace;
import org.netmirror.plugin.Context;

/** Measures parts of a series, each once, and finds what repeats in it. For use by one thread. */
final class Measures {
  final Source source;
  final int snapshots;
  private final Context context;
  private final Map<Blocks, List<Trace>> measured = new HashMap<>();

  Measures(Source source, Context context) {
    this.source = source;
    this.context = context;
    this.snapshots = source.timeline().size();
  }

  List<Trace> traces(Blocks blocks) {
    return measured.computeIfAbsent(blocks, unused -> source.traces(blocks, context));
  }

  Clock clock(Blocks blocks, int period) {
    Function<IntToDoubleFunction, double[]> means =
        value ->
            blocks.runs().stream()
                .mapToDouble(
                    run ->
                        IntStream.rangeClosed(run.from(), run.to())
                            .mapToDouble(value)
                            .average()
                            .orElseThrow())
                .toArray();
    return Clock.of(means.apply(source.timeline()::value), means.apply(source::volume), period);
  }

  /** Returns after how many snapshots the windows of the series no longer overlap; mostly 1. */
  int overlap() {
    return points(head(1)).stream().mapToInt(Overlap::length).max().orElse(1);
  }

  /** Returns the cycle, if any, and a longer one that shows in the sums of its rounds. */
  List<Integer> periods() {
    int inner = Cycles.find(points(head(1)), clock(head(1), 1));
    if (inner == 1) {
      return List.of();
    }
    Blocks rounds = head(inner);
    int outer =
        rounds.count() < Passes.FEWEST_BLOCKS ? 1 : Cycles.find(points(rounds), clock(rounds, 1));
    return outer == 1 ? List.of(inner) : List.of(inner, inner * outer);
  }

  /** The start of a long series stands for it. */
  private Blocks head(int length) {
    return Blocks.of(0, Math.min(snapshots, 4 * Cycles.LONGEST * length), length);
  }

  private List<double[][]> points(Blocks blocks) {
    return traces(blocks).stream()
        .filter(trace -> trace.shows(Finding.Kind.EVENT))
        .map(trace -> trace.scales().get(0))
        .toList();
  }
}
