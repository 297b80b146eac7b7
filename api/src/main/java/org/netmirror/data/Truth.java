package org.netmirror.data;

import java.util.Comparator;
import java.util.List;

/**
 * What really happened in a series.
 *
 * @param changes the lasting changes, in order of time
 * @param events the indices, from 0, of single odd snapshots after which the series returns
 */
public record Truth(List<Change> changes, List<Integer> events) {
  /**
   * A lasting change.
   *
   * @param index counts from 0, and is the last snapshot of the old regime
   * @param kind a word for what changed, such as "jump", "kink" or "churn"
   */
  public record Change(int index, String kind) {}

  /** Sorts both lists. */
  public Truth {
    changes = changes.stream().sorted(Comparator.comparingInt(Change::index)).toList();
    events = events.stream().sorted().toList();
  }

  /** Returns changes of one kind, without events. */
  public static Truth of(String kind, List<Integer> changepoints) {
    return new Truth(
        changepoints.stream().map(index -> new Change(index, kind)).toList(), List.of());
  }

  /** Returns the indices of the lasting changes. */
  public List<Integer> changepoints() {
    return changes.stream().map(Change::index).toList();
  }
}
