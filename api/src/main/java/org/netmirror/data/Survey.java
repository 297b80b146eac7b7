package org.netmirror.data;

import java.util.List;
import java.util.OptionalInt;

/**
 * All that a search for any number of changes found.
 *
 * @param changes the significant lasting changes, in order of time
 * @param events the significant odd snapshots, in order of time
 * @param regimeStarts the first index of each stretch of the best division, significant or not
 * @param scores how unusual each snapshot is; the higher the more
 * @param period the cycle that was allowed for, in snapshots
 */
public record Survey(
    List<Finding> changes,
    List<Finding> events,
    List<Integer> regimeStarts,
    Curve scores,
    OptionalInt period) {
  /** Copies the lists. */
  public Survey {
    changes = List.copyOf(changes);
    events = List.copyOf(events);
    regimeStarts = List.copyOf(regimeStarts);
  }
}
