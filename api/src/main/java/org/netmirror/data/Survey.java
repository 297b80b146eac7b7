package org.netmirror.data;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * All that a search for any number of changes found.
 *
 * @param changes the significant lasting changes, in order of time
 * @param events the significant odd snapshots, in order of time
 * @param regimeStarts the first index of each stretch of the best division, significant or not
 * @param scores how unusual each snapshot is; the higher the more
 * @param period the longest cycle that was allowed for, in snapshots
 * @param periods every cycle that was allowed for, the shortest first
 * @param episodes each departure that ends in a return, odd snapshots among them
 * @param distances how far apart the times are in all views together, once the series is described;
 *     in a long series, the times are the last of blocks of snapshots
 * @param states a number for each regime, from 0 in order of appearance; regimes that are alike
 *     share one
 */
public record Survey(
    List<Finding> changes,
    List<Finding> events,
    List<Integer> regimeStarts,
    Curve scores,
    OptionalInt period,
    List<Integer> periods,
    List<Span> episodes,
    Optional<DissimilarityMatrix> distances,
    List<Integer> states) {
  /** Copies the lists. */
  public Survey {
    changes = List.copyOf(changes);
    events = List.copyOf(events);
    regimeStarts = List.copyOf(regimeStarts);
    periods = List.copyOf(periods);
    episodes = List.copyOf(episodes);
    states = List.copyOf(states);
    if (states.size() != regimeStarts.size()) {
      throw new IllegalArgumentException(
          states.size() + " states are given for " + regimeStarts.size() + " regimes");
    }
  }

  /** Makes a survey in which each regime has a state of its own. */
  public Survey(
      List<Finding> changes,
      List<Finding> events,
      List<Integer> regimeStarts,
      Curve scores,
      OptionalInt period,
      List<Integer> periods,
      List<Span> episodes,
      Optional<DissimilarityMatrix> distances) {
    this(
        changes,
        events,
        regimeStarts,
        scores,
        period,
        periods,
        episodes,
        distances,
        IntStream.range(0, regimeStarts.size()).boxed().toList());
  }

  /** Makes a survey with at most one cycle, and without episodes or distances. */
  public Survey(
      List<Finding> changes,
      List<Finding> events,
      List<Integer> regimeStarts,
      Curve scores,
      OptionalInt period) {
    this(
        changes,
        events,
        regimeStarts,
        scores,
        period,
        period.stream().boxed().toList(),
        List.of(),
        Optional.empty());
  }
}
