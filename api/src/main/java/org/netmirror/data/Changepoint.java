package org.netmirror.data;

import java.util.List;

/**
 * The last snapshot of the old regime; for a kink, the knot.
 *
 * @param index counts snapshots from 0
 * @param confidenceSet the increasing indices that cannot be ruled out; empty if not computed
 */
public record Changepoint(int index, List<Integer> confidenceSet) {
  /** Sorts the confidence set. */
  public Changepoint {
    confidenceSet = confidenceSet.stream().distinct().sorted().toList();
  }

  /** Makes a changepoint without a confidence set. */
  public Changepoint(int index) {
    this(index, List.of());
  }
}
