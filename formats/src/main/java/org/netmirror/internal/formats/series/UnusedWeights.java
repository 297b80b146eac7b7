package org.netmirror.internal.formats.series;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.formats.snapshots.RawSnapshot;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Message;
import org.netmirror.plugin.Format;

/** Words what a series loses by being read without its weights. */
final class UnusedWeights {
  /** Repeats are compared over this many snapshots on either side of a time. */
  private static final int SIDE = 5;

  /** The rows for each edge must move by this factor in all of those snapshots. */
  private static final double CLEAR = 1.5;

  /** If the edges move by more than this factor too, the change shows without weights. */
  private static final double STEADY = 1.25;

  /** Among fewer edges, one busy pair moves the repeats. */
  private static final int FEWEST_EDGES = 20;

  private UnusedWeights() {}

  /** Returns a warning, unless the weights would add little to an unweighted series. */
  static Optional<Message> warning(List<RawSnapshot> raw, NetworkSeries series) {
    double least = raw.stream().mapToDouble(RawSnapshot::leastWeight).min().orElseThrow();
    double most = raw.stream().mapToDouble(RawSnapshot::mostWeight).max().orElseThrow();
    if (least < most) {
      return Optional.of(
          Message.of(
              "the weights vary, from %s to %s, but are ignored, so a change in them goes unseen;"
                  + " %s uses them",
              Numbers.rounded(least, 6), Numbers.rounded(most, 6), Option.WEIGHTED));
    }
    return raw.stream().anyMatch(snapshot -> snapshot.direction == Format.Direction.MATRIX)
        ? Optional.empty()
        : repeats(raw, series);
  }

  /** Any log repeats its edges, so only a step in the repeats that the edges hide is told. */
  private static Optional<Message> repeats(List<RawSnapshot> raw, NetworkSeries series) {
    int m = series.snapshots();
    double[] edges = Vectors.of(m, t -> series.graph(t).edges());
    double[] repeats = Vectors.of(m, t -> (double) raw.get(t).size() / Math.max(1, edges[t]));
    for (int t = SIDE; t + SIDE <= m; t++) {
      double[] before = Arrays.copyOfRange(repeats, t - SIDE, t);
      double[] after = Arrays.copyOfRange(repeats, t, t + SIDE);
      if (Doubles.min(after) > CLEAR * Doubles.max(before)
          || Doubles.min(before) > CLEAR * Doubles.max(after)) {
        double earlier = Quantiles.median().compute(Arrays.copyOfRange(edges, t - SIDE, t));
        double later = Quantiles.median().compute(Arrays.copyOfRange(edges, t, t + SIDE));
        double fewer = Math.min(earlier, later);
        if (fewer >= FEWEST_EDGES && Math.max(earlier, later) < STEADY * fewer) {
          return Optional.of(
              Message.of(
                  "after %s the rows for each edge go from %s to %s, but repeated rows are merged,"
                      + " so this goes unseen; %s counts them",
                  series.timeline().label(t - 1),
                  Numbers.rounded(Vectors.mean(before), 2),
                  Numbers.rounded(Vectors.mean(after), 2),
                  Option.WEIGHTED));
        }
      }
    }
    return Optional.empty();
  }
}
