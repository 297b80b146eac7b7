package org.netmirror.data;

import java.util.List;

/**
 * What a monitor saw in a series.
 *
 * @param alarms in order of time
 * @param chart the evidence at each snapshot, in units of the limit: an alarm is raised at 1
 * @param learning the runs of snapshots that were not judged. The last may end after the series,
 *     where the monitor expects to be ready
 * @param period the cycle that is allowed for at the end, in snapshots; 1 if there is none
 */
public record Watch(List<Alarm> alarms, Curve chart, List<Span> learning, int period) {
  /** Copies the lists. */
  public Watch {
    alarms = List.copyOf(alarms);
    learning = List.copyOf(learning);
  }
}
