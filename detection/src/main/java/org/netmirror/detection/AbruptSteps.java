package org.netmirror.detection;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;

/**
 * Proposes a term for each step that is far longer than the usual one. Many equal jumps pose as
 * noise for each other, so that a search which adds one at a time never starts.
 */
final class AbruptSteps {
  /** Chance passes the limit that these two set in one step of 200 at most. */
  private static final double SPREADS = 6;

  private static final double SKEW = 8;

  private AbruptSteps() {}

  /** Takes the steps between the points, and a factor on the variance of each point. */
  static List<Integer> terms(
      double[][] steps, double[] scales, double dimensions, Candidates candidates) {
    double[] squares = Points.squares(steps);
    double[] sizes = Vectors.of(steps.length, t -> squares[t] / (scales[t] + scales[t + 1]));
    double limit =
        Points.median(sizes) * (1 + SPREADS * Math.sqrt(2 / dimensions) + SKEW / dimensions);
    Set<Integer> terms = new TreeSet<>();
    for (int t = 0; t < steps.length; t++) {
      if (sizes[t] <= limit) {
        continue;
      }
      int length = excursion(steps, squares, t);
      if (length == 0 && candidates.allowed(candidates.of(Finding.Kind.JUMP, t))) {
        terms.add(candidates.of(Finding.Kind.JUMP, t));
      } else {
        // What is too short for a regime is odd snapshots.
        IntStream odd =
            length > 0
                ? IntStream.rangeClosed(t + 1, t + length)
                : 2 * t < steps.length
                    ? IntStream.rangeClosed(0, t)
                    : IntStream.rangeClosed(t + 1, steps.length);
        odd.forEach(time -> terms.add(candidates.of(Finding.Kind.EVENT, time)));
        t += length;
      }
    }
    return terms.size() > steps.length / 4 ? List.of() : List.copyOf(terms);
  }

  /** Returns after how many snapshots, 1 or 2, over a third of a step is taken back; else 0. */
  private static int excursion(double[][] steps, double[] squares, int from) {
    for (int length = 1; length <= 2 && from + length < steps.length; length++) {
      if (-Vectors.dot(steps[from], steps[from + length]) > squares[from] / 3) {
        return length;
      }
    }
    return 0;
  }
}
