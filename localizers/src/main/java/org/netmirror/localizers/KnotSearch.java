package org.netmirror.localizers;

import java.util.List;
import java.util.stream.Stream;
import org.netmirror.data.Vectors;

/**
 * Finds the knots with the smallest whitened residual plus a penalty for each.
 *
 * <p>A local search adds the best knot and then moves or drops each in turn. Its cost bounds how
 * many knots a better answer could have; where the sets of that size are few enough, all are tried.
 */
final class KnotSearch {
  static final int MAX_KNOTS = 40;

  private static final double EXACT_BUDGET = 2e6;

  /** A bump takes three knots, none of which pays alone. */
  private static final int PATIENCE = 3;

  private final Fit plain;
  private final double penalty;
  private Fit best;

  /** The same knots in each coordinate. */
  record Fit(List<KnotRegression> coordinates, List<Integer> knots) {
    Fit with(int knot) {
      return new Fit(
          coordinates.stream().map(fit -> fit.with(knot)).toList(),
          Stream.concat(knots.stream(), Stream.of(knot)).toList());
    }

    double squares() {
      return coordinates.stream().mapToDouble(KnotRegression::residualSquares).sum();
    }

    double[] gains() {
      double[] sum = coordinates.get(0).gains();
      coordinates.stream().skip(1).forEach(fit -> Vectors.addScaled(1, fit.gains(), sum));
      return sum;
    }

    /** Returns this with its best further knot, or unchanged if none gains. */
    Fit extended() {
      double[] losses = Vectors.scale(-1, gains());
      int knot = UnitCurve.earliestMinimum(losses, 0);
      return losses[knot] < 0 ? with(knot) : this;
    }
  }

  KnotSearch(List<KnotRegression> coordinates, double penalty) {
    this.plain = new Fit(coordinates, List.of());
    this.penalty = penalty;
    this.best = plain;
  }

  Fit best() {
    return best;
  }

  /** Searches, and tells whether the answer is certainly the best. */
  boolean run() {
    int candidates = plain.coordinates.get(0).freedom();
    Fit current = plain;
    while (current.knots.size()
        < Math.min(Math.min(candidates, MAX_KNOTS), best.knots.size() + PATIENCE)) {
      Fit longer = polished(current.extended());
      if (longer.knots.size() == current.knots.size()) {
        break;
      }
      current = longer;
      offer(current);
    }
    for (int k = best.knots.size() - 1; k >= 0; k--) {
      offer(polished(without(best, k)));
    }

    int most = (int) Math.min(candidates, cost(best) / penalty);
    double work = 0;
    double sets = 1;
    for (int size = 1; size < most && work <= EXACT_BUDGET; size++) {
      sets *= (candidates - size + 1.0) / size;
      work += sets * candidates * plain.coordinates.size();
    }
    if (work <= EXACT_BUDGET) {
      enumerate(plain, 1);
    }
    return work <= EXACT_BUDGET;
  }

  private double cost(Fit fit) {
    return fit.squares() + penalty * fit.knots.size();
  }

  private void offer(Fit fit) {
    best = cost(fit) < cost(best) ? fit : best;
  }

  private Fit without(Fit fit, int position) {
    Fit rest = plain;
    for (int k = 0; k < fit.knots.size(); k++) {
      rest = k == position ? rest : rest.with(fit.knots.get(k));
    }
    return rest;
  }

  /**
   * Moves one knot at a time to its best place, until none moves. A moved knot goes to the end, so
   * the first is always next.
   */
  private Fit polished(Fit start) {
    Fit fit = start;
    for (int still = 0; still < fit.knots.size(); still++) {
      Fit moved = without(fit, 0).extended();
      if (moved.knots.size() < fit.knots.size()) {
        break;
      }
      still = moved.squares() < fit.squares() * (1 - 1e-9) - 1e-9 ? 0 : still;
      fit = moved;
    }
    return fit;
  }

  /** Tries all sets that add knots from an index on. */
  private void enumerate(Fit fit, int from) {
    double[] gains = fit.gains();
    double next = cost(fit) + penalty;
    for (int knot = from; knot < gains.length; knot++) {
      boolean deeper = penalty * (fit.knots.size() + 2) < cost(best);
      if (gains[knot] > 0 && (deeper || next - gains[knot] < cost(best))) {
        Fit longer = fit.with(knot);
        offer(longer);
        if (deeper) {
          enumerate(longer, knot + 1);
        }
      }
    }
  }
}
