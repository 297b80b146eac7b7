package org.netmirror.detection.internal.monitoring;

import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Returns the vertices that account for the latest reading, the clearest first. */
  default List<Integer> vertices() {
    return List.of();
  }

  /** Returns those whose score is at least a share of the highest. */
  static List<Integer> leading(double[] scores, double share) {
    double least = share * Doubles.max(scores);
    return IntStream.range(0, scores.length)
        .filter(i -> scores[i] > least)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -scores[i]))
        .toList();
  }
}
