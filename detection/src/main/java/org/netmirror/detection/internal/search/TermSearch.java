package org.netmirror.detection.internal.search;

import java.util.HashSet;
import java.util.Set;
import org.netmirror.data.Finding;
import org.netmirror.detection.internal.noise.Candidates;
import org.netmirror.detection.internal.noise.Fit;

/** Finds the terms with the lowest deviance plus a price for each, under one noise. */
record TermSearch(Candidates candidates, double dimensions) {
  /**
   * What a jump costs beyond 2 log m; set by peers.yaml, to let through all that is significant.
   */
  private static final double JUMP_PRICE = 3;

  /** A spike is cheap, as it also keeps an outlier from posing as more; set by real.yaml. */
  private static final double SPIKE_PRICE = 8;

  double cost(Fit fit) {
    return dimensions * fit.deviance() + fit.terms().stream().mapToDouble(this::price).sum();
  }

  double price(int term) {
    double places = 2 * StrictMath.log(candidates.size());
    return switch (candidates.kind(term)) {
      case JUMP -> (candidates.isEpisode(term) ? 1.6 : 1) * places + JUMP_PRICE;
      case KINK -> places;
      case EVENT -> SPIKE_PRICE;
    };
  }

  /** Adds terms while they pay, and then moves or drops each in turn. */
  Fit from(Fit start) {
    Fit fit = start.refitted(candidates.trend());
    for (int next = best(fit); next >= 0 && fit.terms().size() < fit.free() / 3; next = best(fit)) {
      fit = fit.with(next).refitted(candidates.trend());
    }
    return polished(fit);
  }

  Fit polished(Fit start) {
    Fit fit = start;
    Set<Set<Integer>> seen = new HashSet<>();
    while (seen.add(Set.copyOf(fit.terms()))) {
      for (int term : fit.terms().stream().filter(each -> !candidates.isEpisode(each)).toList()) {
        Fit rest = fit.without(term);
        int next = best(rest);
        fit = next < 0 ? rest : next == term ? fit.refitted(term) : rest.with(next);
      }
      fit = fit.refitted(candidates.trend());
    }
    return fit;
  }

  /** Returns the candidate that pays most, or -1 if none does. */
  private int best(Fit fit) {
    int best = -1;
    double most = 0;
    for (Finding.Kind kind : Finding.Kind.values()) {
      int leader = fit.leader(kind);
      double profit = leader < 0 ? 0 : dimensions * fit.gain(leader) - price(leader);
      if (profit > most) {
        most = profit;
        best = leader;
      }
    }
    return best;
  }
}
