package org.netmirror.data;

import java.util.List;

/**
 * A monitor's statement that the network has changed.
 *
 * @param index that of the snapshot at which it is raised, from 0
 * @param changedAfter that of the last snapshot that looks as before
 * @param views the names of those that show the change, the clearest first
 * @param vertices the numbers of those that changed, the clearest first
 * @param observations what differs, the most telling first
 */
public record Alarm(
    int index,
    int changedAfter,
    List<String> views,
    List<Integer> vertices,
    List<Observation> observations) {
  /** Copies the lists. */
  public Alarm {
    if (changedAfter < 0 || changedAfter >= index) {
      throw new IllegalArgumentException(
          "an alarm at " + index + " cannot be of a change after " + changedAfter);
    }
    views = List.copyOf(views);
    vertices = List.copyOf(vertices);
    observations = List.copyOf(observations);
  }
}
