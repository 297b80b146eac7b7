package org.netmirror.detection.internal.monitoring;

import java.util.List;
import java.util.OptionalInt;
import org.netmirror.data.Graph;

/** Follows one number through a series, a snapshot at a time. */
interface Gauge {
  /** With fewer edges a snapshot says nothing of who is tied to whom. */
  int FEWEST_EDGES = 10;

  /** A mean of so few snapshots is still settling. */
  int SETTLING = 5;

  /** Returns the name of the view of {@code detect} that it stands for. */
  String view();

  /** Takes the next snapshot, and returns a log; NaN if there is nothing to say of it. */
  double read(Graph graph);

  /** Returns 1 if only a rise is a change, -1 if only a fall, and 0 if both. */
  int way();

  /**
   * Returns the least noise of a step that rests on so many edges, however calm the past was. A
   * number that never moves must not make a change of its first move.
   */
  double leastNoise(double edges);

  /** Returns the vertices that account for the latest reading, the clearest first. */
  default List<Integer> vertices() {
    return List.of();
  }

  /** Returns the first snapshot of what the latest reading shows, if the gauge knows it. */
  default OptionalInt since() {
    return OptionalInt.empty();
  }
}
