package org.netmirror.data;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A monitor's statement that the network has changed.
 *
 * @param index that of the snapshot at which it is raised, from 0
 * @param changedAfter that of the last snapshot that looks as before
 * @param views the names of those that show the change, the clearest first
 * @param vertices the numbers of those that changed, the clearest first
 * @param observations what differs, the most telling first
 * @param before the increasing indices of the snapshots with which those since the change are
 *     compared
 */
public record Alarm(
    int index,
    int changedAfter,
    List<String> views,
    List<Integer> vertices,
    List<Observation> observations,
    List<Integer> before) {
  private static final int USUALLY_COMPARED = 8;

  /** Copies the lists. */
  public Alarm {
    if (changedAfter < 0 || changedAfter >= index) {
      throw new IllegalArgumentException(
          "an alarm at " + index + " cannot be of a change after " + changedAfter);
    }
    if (before.isEmpty() || before.stream().anyMatch(t -> t < 0 || t > changedAfter)) {
      throw new IllegalArgumentException(
          "the snapshots " + before + " do not lie before a change after " + changedAfter);
    }
    before = before.stream().distinct().sorted().toList();
    views = List.copyOf(views);
    vertices = List.copyOf(vertices);
    observations = List.copyOf(observations);
  }

  /** Makes an alarm that is compared with the last eight snapshots before its change. */
  public Alarm(
      int index,
      int changedAfter,
      List<String> views,
      List<Integer> vertices,
      List<Observation> observations) {
    this(
        index,
        changedAfter,
        views,
        vertices,
        observations,
        IntStream.rangeClosed(Math.max(0, changedAfter + 1 - USUALLY_COMPARED), changedAfter)
            .boxed()
            .toList());
  }

  /** Returns the indices of the snapshots from the change to the alarm. */
  public List<Integer> after() {
    return IntStream.rangeClosed(changedAfter + 1, index).boxed().toList();
  }
}
