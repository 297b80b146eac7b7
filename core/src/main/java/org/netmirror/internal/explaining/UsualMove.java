package org.netmirror.internal.explaining;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;
import org.netmirror.internal.work.Workers;

/**
 * How much traffic moves where nothing was found: the median over copies of a comparison at other
 * times.
 */
public final class UsualMove {
  /** Each place costs as much as the comparison itself. */
  private static final int MOST_PLACES = 15;

  private final NetworkSeries series;
  private final List<Span> steady;
  private final Set<Integer> odd;
  private final Workers workers;

  /** Findings of one shape have the same places. */
  private final Map<List<?>, Double> known = new ConcurrentHashMap<>();

  /**
   * Takes each change as a span from the last snapshot of its old state to the first of its new,
   * the last index to look at, and the snapshots to pass over.
   */
  public UsualMove(
      NetworkSeries series, List<Span> changes, int last, Set<Integer> odd, Workers workers) {
    this.series = series;
    this.odd = odd;
    this.workers = workers;
    this.steady = new ArrayList<>();
    int from = 0;
    for (Span change :
        Stream.concat(changes.stream(), Stream.of(new Span(last, last)))
            .sorted(Comparator.comparingInt(Span::from))
            .toList()) {
      if (from < change.from()) {
        steady.add(new Span(from, change.from()));
      }
      from = Math.max(from, change.to());
    }
  }

  /**
   * Returns the usual share for a comparison, among some vertices or all; NaN if it fits nowhere.
   * One that is too long for every regime is halved until it fits, with the transition between its
   * sides.
   */
  double of(Compared compared, int transition, List<Integer> vertices) {
    int longest =
        Math.max(transition + 1, Math.max(compared.before().size(), compared.after().size()));
    for (int divisor = 1; divisor < 2 * longest; divisor *= 2) {
      List<Compared> places =
          places(shortened(compared, divisor, transition - transition / divisor));
      double[] moves =
          workers
              .map("sizing the changes", places.size(), k -> moved(places.get(k), vertices))
              .stream()
              .mapToDouble(Double::doubleValue)
              .filter(move -> !Double.isNaN(move))
              .toArray();
      if (moves.length > 0) {
        return Quantiles.median().computeInPlace(moves);
      }
    }
    return Double.NaN;
  }

  private double moved(Compared place, List<Integer> vertices) {
    return known.computeIfAbsent(List.of(place, vertices), unused -> place.moved(series, vertices));
  }

  /** Keeps the snapshots of each side that are nearest to the other, and moves the sides closer. */
  private static Compared shortened(Compared whole, int divisor, int closer) {
    int first = whole.after().get(0);
    return new Compared(
        whole.before().stream()
            .sorted(Comparator.comparingInt(t -> Math.abs(t - first)))
            .limit((whole.before().size() + divisor - 1) / divisor)
            .sorted()
            .toList(),
        whole.after().stream()
            .limit((whole.after().size() + divisor - 1) / divisor)
            .map(t -> t - closer)
            .toList());
  }

  /** Returns copies that lie within one regime, evenly spread over all that do. */
  private List<Compared> places(Compared shape) {
    IntSummaryStatistics ends =
        Stream.concat(shape.before().stream(), shape.after().stream())
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    int[] shifts =
        steady.stream()
            .flatMapToInt(
                span ->
                    IntStream.rangeClosed(span.from() - ends.getMin(), span.to() - ends.getMax()))
            .toArray();
    int count = Math.min(MOST_PLACES, shifts.length);
    return IntStream.range(0, count)
        .map(k -> shifts[(2 * k + 1) * shifts.length / (2 * count)])
        .mapToObj(
            shift -> new Compared(shifted(shape.before(), shift), shifted(shape.after(), shift)))
        .filter(place -> !place.before().isEmpty() && !place.after().isEmpty())
        .toList();
  }

  private List<Integer> shifted(List<Integer> side, int shift) {
    return side.stream().map(t -> t + shift).filter(t -> !odd.contains(t)).toList();
  }
}
