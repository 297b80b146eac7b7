package org.netmirror.detection.internal.describing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.detection.internal.views.Trace;

/**
 * Tells which regimes are alike. The separation of two regimes in a view is their mean squared
 * distance, less that between the halves of each; so neither noise nor a regime's own drift adds to
 * it. StatesTest sets the constants.
 */
public final class States {
  /** Chance seldom separates two regimes by so many times the noise of their means. */
  private static final double CHANCE = 16;

  /**
   * A state has come back if less than this share of the changes that led away and back is left.
   */
  private static final double LEFT = 0.5;

  /**
   * Regimes that are alike vary alike, so a restless one counts with at most this multiple of a
   * calm one's variation.
   */
  private static final double MOST_RESTLESS = 3;

  /**
   * A short regime tells its autocorrelation badly, so that multiplies the noise by at most this.
   */
  private static final double MOST_LASTING = 5;

  /** A regime of fewer blocks has at least the spread that all regimes have. */
  private static final int FEWEST_FOR_A_SPREAD = 8;

  /** The tolerance is so many times as large between regimes that only describe the series. */
  private static final double CHOSEN = 2;

  private final List<Trace> traces;
  private final List<Integer> starts;
  private final List<Finding> findings;
  private final List<Span> episodes;

  /** The blocks that show each regime. */
  private final List<int[]> members;

  private final Map<String, Double> usualSpreads = new HashMap<>();

  public States(
      List<Trace> traces,
      Blocks blocks,
      List<Integer> starts,
      List<Finding> findings,
      List<Span> episodes) {
    this.traces = traces;
    this.starts = starts;
    this.findings = findings;
    this.episodes = episodes;
    this.members =
        IntStream.range(0, starts.size()).mapToObj(regime -> members(regime, blocks)).toList();
  }

  /** Gives each regime the state of the nearest earlier one that it is like, or else a new one. */
  public List<Integer> numbers() {
    List<Integer> states = new ArrayList<>();
    for (int later = 0; later < starts.size(); later++) {
      int regime = later;
      int left = regime > 0 && changeTo(regime).isPresent() ? states.get(regime - 1) : -1;
      states.add(
          IntStream.range(0, regime)
              .filter(earlier -> states.get(earlier) != left && apart(earlier, regime) <= 1)
              // Steps that are each small must not add up to one state.
              .filter(earlier -> apart(states.indexOf(states.get(earlier)), regime) <= 2)
              .boxed()
              .min(Comparator.comparingDouble(earlier -> apart(earlier, regime)))
              .map(states::get)
              .orElse((int) states.stream().distinct().count()));
    }
    return states;
  }

  /** Leaves out odd snapshots and transitions, if two blocks remain. */
  private int[] members(int regime, Blocks blocks) {
    int end = regime + 1 < starts.size() ? starts.get(regime + 1) : Integer.MAX_VALUE;
    int[] all =
        IntStream.range(0, blocks.count())
            .filter(k -> blocks.first(k) >= starts.get(regime) && blocks.last(k) < end)
            .toArray();
    int[] usual =
        IntStream.of(all)
            .filter(
                k ->
                    findings.stream()
                        .noneMatch(found -> disturbs(found, blocks.first(k), blocks.last(k))))
            .toArray();
    return usual.length >= 2 ? usual : all;
  }

  private static boolean disturbs(Finding found, int first, int last) {
    return found.kind() == Finding.Kind.EVENT
        ? first <= found.index() && found.index() <= last
        : found.transition().filter(move -> move.from() < last && first < move.to()).isPresent();
  }

  private Optional<Finding> changeTo(int regime) {
    return findings.stream()
        .filter(
            found -> found.kind() != Finding.Kind.EVENT && found.index() + 1 == starts.get(regime))
        .findFirst();
  }

  /** Returns the largest separation of two regimes, in units of what is tolerated. */
  private double apart(int earlier, int later) {
    // The distances of the whole network do not show a few vertices, but an episode says that they
    // are back.
    Span between =
        new Span(starts.get(earlier + 1), Math.max(starts.get(earlier + 1), starts.get(later) - 1));
    boolean ofFew =
        changeTo(later).filter(change -> change.scope() == Finding.Scope.VERTICES).isPresent();
    if (members.get(earlier).length < 2
        || members.get(later).length < 2
        || (ofFew && !episodes.contains(between))) {
      return Double.POSITIVE_INFINITY;
    }
    double most = 0;
    for (Trace trace : traces) {
      Pair pair = new Pair(trace, members.get(earlier), members.get(later));
      // Without a significant change, the regimes were cut where chance parts them most.
      double tolerated =
          (changeTo(earlier + 1).isEmpty() && changeTo(later).isEmpty() ? CHOSEN : 1)
              * CHANCE
              * pair.noise(usualSpread(trace));
      for (int start : List.of(earlier + 1, later)) {
        if (members.get(start - 1).length > 1
            && members.get(start).length > 1
            && changeTo(start)
                .filter(
                    change ->
                        change.scope() == Finding.Scope.NETWORK
                            && change.views().get(0).equals(trace.view()))
                .isPresent()) {
          double step = new Pair(trace, members.get(start - 1), members.get(start)).separation();
          tolerated = Math.min(tolerated, LEFT * step);
        }
      }
      most = Math.max(most, pair.separation() / Math.max(tolerated, Double.MIN_NORMAL));
    }
    return most;
  }

  /** Returns the spread within all regimes. */
  private double usualSpread(Trace trace) {
    return usualSpreads.computeIfAbsent(
        trace.view(),
        unused ->
            members.stream()
                    .filter(blocks -> blocks.length > 1)
                    .mapToDouble(
                        blocks -> blocks.length * new Pair(trace, blocks, blocks).spread(blocks))
                    .sum()
                / members.stream()
                    .mapToInt(blocks -> blocks.length - 1)
                    .filter(free -> free > 0)
                    .sum());
  }

  /** Two regimes in one view. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Pair(Trace trace, int[] one, int[] other) {
    double separation() {
      double a = betweenHalves(one);
      double b = betweenHalves(other);
      return meanSquare(one, other) - (capped(a, b) + capped(b, a)) / 2;
    }

    /** In a view of one number, this is the variance of the difference of the two means. */
    double noise(double usualSpread) {
      double a =
          one.length < FEWEST_FOR_A_SPREAD ? Math.max(usualSpread, spread(one)) : spread(one);
      double b =
          other.length < FEWEST_FOR_A_SPREAD ? Math.max(usualSpread, spread(other)) : spread(other);
      return (lasting(one) + lasting(other))
          / 2
          * (capped(a, b) / one.length + capped(b, a) / other.length);
    }

    private double capped(double own, double others) {
      return Math.min(
          own, MOST_RESTLESS * Math.max(others, trace.leastNoise() * trace.leastNoise()));
    }

    /**
     * Returns (1 + r)/(1 - r) for the autocorrelation r, by which that multiplies the variance of a
     * mean.
     */
    private double lasting(int[] blocks) {
      double step = step(blocks);
      return step > 0
          ? Math.max(1, Math.min(MOST_LASTING, 2 * betweenHalves(blocks) / step - 1))
          : 1;
    }

    private double step(int[] blocks) {
      return Vectors.mean(
          Vectors.of(
              blocks.length - 1,
              k -> Math.pow(trace.distances().get(blocks[k], blocks[k + 1]), 2)));
    }

    private double betweenHalves(int[] blocks) {
      int half = blocks.length / 2;
      return meanSquare(
          Arrays.copyOf(blocks, half), Arrays.copyOfRange(blocks, half, blocks.length));
    }

    /** Returns the root mean square of the inner products of different blocks about their mean. */
    private double spread(int[] blocks) {
      int n = blocks.length;
      double[] rows = Vectors.of(n, k -> meanSquare(new int[] {blocks[k]}, blocks));
      double all = Vectors.mean(rows);
      double squares = 0;
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < a; b++) {
          double d = trace.distances().get(blocks[a], blocks[b]);
          squares += Math.pow((rows[a] + rows[b] - all - d * d) / 2, 2);
        }
      }
      return Math.sqrt(2 * squares / n / (n - 1));
    }

    private double meanSquare(int[] some, int[] others) {
      double sum = 0;
      for (int s : some) {
        for (int t : others) {
          sum += trace.distances().get(s, t) * trace.distances().get(s, t);
        }
      }
      return sum / some.length / others.length;
    }
  }
}
