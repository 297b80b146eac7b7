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
  /** So many are taken on either side. Each costs as much as the comparison itself. */
  private static final int PLACES = 8;

  /** The share of so many edges hardly varies by chance, and one place on either side will do. */
  private static final long MANY_EDGES = 2_000_000;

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
   *
   * @param near two snapshots, whose regimes are taken if it fits there: sparse graphs move more
   *     than dense ones
   */
  double of(Compared compared, int transition, List<Integer> near, List<Integer> vertices) {
    int longest =
        Math.max(transition + 1, Math.max(compared.before().size(), compared.after().size()));
    for (int divisor = 1; divisor < 2 * longest; divisor *= 2) {
      Compared shape = shortened(compared, divisor, transition - transition / divisor);
      List<Compared> nearby =
          steady.stream()
              .filter(span -> near.stream().anyMatch(span::contains))
              .flatMap(span -> places(shape, List.of(span)))
              .toList();
      for (List<Compared> places : List.of(nearby, places(shape, steady).toList())) {
        List<Double> moves =
            workers
                .map("sizing the changes", places.size(), k -> moved(places.get(k), vertices))
                .stream()
                .filter(move -> !move.isNaN())
                .toList();
        if (!moves.isEmpty()) {
          return Quantiles.median().compute(moves);
        }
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

  /**
   * Returns copies that each lie within one of some regimes, evenly spread over all that do; few
   * are repeated.
   */
  private Stream<Compared> places(Compared shape, List<Span> regimes) {
    IntSummaryStatistics ends =
        Stream.concat(shape.before().stream(), shape.after().stream())
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    int[] shifts =
        regimes.stream()
            .flatMapToInt(
                span ->
                    IntStream.rangeClosed(span.from() - ends.getMin(), span.to() - ends.getMax()))
            .toArray();
    long edges =
        Stream.concat(shape.before().stream(), shape.after().stream())
            .mapToLong(t -> series.graph(t).edges())
            .sum();
    int count = shifts.length == 0 ? 0 : edges > MANY_EDGES ? 1 : PLACES;
    return IntStream.range(0, count)
        .map(k -> shifts[(2 * k + 1) * shifts.length / (2 * count)])
        .mapToObj(
            shift -> new Compared(shifted(shape.before(), shift), shifted(shape.after(), shift)))
        .filter(place -> !place.before().isEmpty() && !place.after().isEmpty());
  }

  private List<Integer> shifted(List<Integer> side, int shift) {
    return side.stream().map(t -> t + shift).filter(t -> !odd.contains(t)).toList();
  }
}
