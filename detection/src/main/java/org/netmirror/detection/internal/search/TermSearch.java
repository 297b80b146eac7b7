package org.netmirror.detection.internal.search;

import java.util.HashSet;
import java.util.List;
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
    return cost(fit.deviance(), fit.terms());
  }

  double cost(double deviance, List<Integer> terms) {
    double cost = dimensions * deviance;
    for (int term : terms) {
      cost += price(term);
    }
    for (int k = jumps(terms); k > 1; k--) {
      cost -= 2 * StrictMath.log(k);
    }
    return cost;
  }

  /**
   * The order of k jumps does not matter, so there are k! fewer sets of them than the prices say.
   * That lets a staircase beat a drift; in several coordinates it raised the false alarms.
   */
  private int jumps(List<Integer> terms) {
    return dimensions > 1
        ? 0
        : (int) terms.stream().filter(term -> term < candidates.size()).count();
  }

  double price(int term) {
    double places = 2 * StrictMath.log(candidates.size());
    return switch (candidates.kind(term)) {
      case JUMP ->
          (candidates.isRamp(term) ? 1.3 : candidates.isPair(term) ? 1.6 : 1) * places
              + JUMP_PRICE
              - 2 / dimensions;
      case KINK -> places;
      case EVENT -> SPIKE_PRICE;
    };
  }

  /** Adds terms while they pay, and then moves or drops each in turn. */
  Fit from(Fit start) {
    Fit fit = start.refitted(candidates.trend());
    for (int room = fit.free() / 3 - fit.terms().size(), next = best(fit);
        next >= 0 && room > 0;
        room--, next = best(fit)) {
      fit = fit.refitted(next).refitted(candidates.trend());
    }
    return polished(fit);
  }

  Fit polished(Fit start) {
    Fit fit = start;
    Set<Set<Integer>> seen = new HashSet<>();
    while (seen.add(Set.copyOf(fit.terms()))) {
      for (int term : fit.terms().stream().filter(each -> !candidates.isPair(each)).toList()) {
        Fit rest = fit.without(term);
        int next = best(rest);
        fit = next < 0 ? rest : next == term ? fit.refitted(term) : rest.refitted(next);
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
      double profit =
          leader < 0
              ? 0
              : dimensions * fit.gain(leader)
                  - price(leader)
                  + (kind == Finding.Kind.JUMP ? 2 * StrictMath.log(jumps(fit.terms()) + 1) : 0);
      if (profit > most) {
        most = profit;
        best = leader;
      }
    }
    return best;
  }
}
