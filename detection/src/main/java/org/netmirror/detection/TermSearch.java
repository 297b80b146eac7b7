package org.netmirror.detection;

import java.util.Set;
import java.util.function.IntPredicate;
import org.netmirror.data.Finding;

/** Finds the terms with the lowest deviance plus a penalty for each, under one noise. */
final class TermSearch {
  /** A bump takes two steps, neither of which need pay alone. */
  private static final int PATIENCE = 2;

  private static final int MOST_TERMS = 60;

  // These three were set on simulations, to let through all that passes the p-value.
  private static final double JUMP_PRICE = 3;
  private static final double SPIKE_PRICE = 8;
  private static final double EPISODE_FACTOR = 1.6;

  private final Candidates candidates;
  private final double dimensions;

  /** The price of the search over all times. */
  private final double search;

  TermSearch(Candidates candidates, double dimensions) {
    this.candidates = candidates;
    this.dimensions = dimensions;
    this.search = 2 * StrictMath.log(candidates.size());
  }

  double cost(Fit fit) {
    return dimensions * fit.deviance() + fit.terms().stream().mapToDouble(this::penalty).sum();
  }

  /** Adds terms while they pay, or soon will, and then moves or drops each in turn. */
  Fit from(Fit start) {
    Fit best = start.refitted(candidates.trend());
    Fit fit = best;
    int most = Math.min(fit.free() / 3, MOST_TERMS);
    for (int futile = 0; futile <= PATIENCE && fit.terms().size() < most; ) {
      // A spike that does not pay alone seldom helps another term to.
      int next = best(fit, true);
      if (next < 0) {
        break;
      }
      fit = fit.with(next).refitted(candidates.trend());
      if (cost(fit) < cost(best)) {
        best = fit;
        futile = 0;
      } else {
        futile++;
      }
    }
    return polished(best);
  }

  Fit polished(Fit start) {
    Fit fit = start;
    for (int round = 0; round < 3; round++) {
      Set<Integer> before = Set.copyOf(fit.terms());
      for (int term : fit.terms().stream().filter(each -> !candidates.isEpisode(each)).toList()) {
        Fit rest = fit.without(term);
        int next = best(rest, false);
        fit = next < 0 ? rest : next == term ? fit.refitted(term) : rest.with(next);
      }
      fit = fit.refitted(candidates.trend());
      if (before.equals(Set.copyOf(fit.terms()))) {
        break;
      }
    }
    return fit;
  }

  /** Returns the candidate that pays most, or -1; if asked, a lasting change even at a loss. */
  private int best(Fit fit, boolean atALoss) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (Finding.Kind kind : Finding.Kind.values()) {
      IntPredicate admitted = c -> !fit.has(c) && !(kind == Finding.Kind.JUMP && endsAPair(fit, c));
      // Asking that of every candidate costs more than a rare second search.
      int first = fit.leader(kind, c -> true);
      int leader = first < 0 || admitted.test(first) ? first : fit.leader(kind, admitted);
      double profit = leader < 0 ? most : dimensions * fit.gain(leader) - penalty(leader);
      if (profit > most && (profit > 0 || (atALoss && kind != Finding.Kind.EVENT))) {
        most = profit;
        best = leader;
      }
    }
    return best;
  }

  /** Two odd snapshots in a row, such as a weekend, are two spikes and no regime. */
  private static boolean endsAPair(Fit fit, int step) {
    return fit.has(step - 2) || fit.has(step + 2);
  }

  /**
   * Returns the price of a term: a little below the evidence that makes it significant, so that
   * every term that might be is judged. A spike is cheap, as it also keeps an outlier from posing
   * as more.
   */
  double penalty(int candidate) {
    return switch (candidates.kind(candidate)) {
      case JUMP -> (candidates.isEpisode(candidate) ? EPISODE_FACTOR : 1) * search + JUMP_PRICE;
      case KINK -> search;
      case EVENT -> SPIKE_PRICE;
    };
  }
}
