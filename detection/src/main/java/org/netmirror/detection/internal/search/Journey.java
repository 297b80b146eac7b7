package org.netmirror.detection.internal.search;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Clock;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.detection.internal.views.Blocks;

/**
 * Finds changes of pace in a view of many coordinates, from how far the series has come: its
 * mirror, straightened. Each step is projected on the line from the mean of all snapshots before it
 * to that of all after. Under steady drift or diffusion the sum of those grows in a straight line,
 * so a change in the pace of either is a kink.
 */
final class Journey {
  /**
   * This share at either end is left out: the line rests on few snapshots there. Set by hard.yaml.
   */
  private static final double ENDS = 0.05;

  /** The pace must change by this factor, since no view is quite linear; set by hard.yaml. */
  private static final double FACTOR = 1.5;

  /**
   * A volume whose log varies by less explains nothing, whatever it follows; set by
   * detect-nulls.yaml.
   */
  private static final double STEADY_VOLUME = 0.045;

  /** A shorter series has too few steps for a line that turns with it; set by detect-nulls.yaml. */
  private static final int SHORTEST = 24;

  /**
   * The correlation with a straight line from which a short path counts as a drift; set by the
   * same.
   */
  private static final double STRAIGHT = 0.85;

  private Journey() {}

  /**
   * Noise that returns to its mean bends the journey, and so does a volume that moves. So a kink
   * must show again once those are taken out, and its chances are the geometric mean of both.
   */
  static List<Sign> kinks(double[][] points, Clock clock) {
    double[][] y = clock.withoutCycle(points);
    int m = y.length;
    if (m < SHORTEST) {
      return alongOneLine(y, clock);
    }
    int first = (int) (ENDS * m);
    Clock inner = clock.part(first, m - first);
    double[] paces = paces(squares(y), first, m);
    List<Sign> kinks =
        kinks(paces, inner).stream().filter(sign -> differ(paces, sign.index())).toList();
    if (kinks.isEmpty()) {
      return kinks;
    }
    Matrix.Entries squares = squares(besideVolume(y, clock.volumes()));
    double[] byLag =
        Vectors.of(m, lag -> Vectors.mean(Vectors.of(m - lag, s -> squares.at(s, s + lag))));
    List<Sign> confirming =
        kinks(paces((s, t) -> squares.at(s, t) - byLag[t - s], first, m), inner);
    List<Sign> confirmed = new ArrayList<>();
    for (Sign sign : kinks) {
      for (Sign other : confirming) {
        if (other.interval().from() <= sign.interval().to()
            && sign.interval().from() <= other.interval().to()) {
          double doubt = StrictMath.exp(Math.max(0, other.logChances() - sign.logChances()) / 2);
          confirmed.add(sign.inSeries(new Blocks(first, 1, inner.size()), doubt));
          break;
        }
      }
    }
    return confirmed;
  }

  /**
   * Projects a path that is nearly straight on the line between its ends, whose own noise is in
   * that.
   */
  private static List<Sign> alongOneLine(double[][] y, Clock clock) {
    int m = y.length;
    double[] ramp = Vectors.of(m, t -> t - (m - 1) / 2.0);
    double[] mean = Points.combination(Vectors.of(m, t -> 1.0 / m), y);
    double spread = Vectors.sum(Points.squares(y)) - m * Vectors.dot(mean, mean);
    if (!(Vectors.norm(Points.combination(ramp, y))
        > STRAIGHT * Vectors.norm(ramp) * Math.sqrt(spread))) {
      return List.of();
    }
    double[] line = Points.difference(y[m - 1], y[0]);
    double[] paces =
        Vectors.of(m - 3, k -> Vectors.dot(Points.difference(y[k + 2], y[k + 1]), line));
    return kinks(paces, clock.part(1, m - 1)).stream()
        .map(sign -> sign.inSeries(new Blocks(1, 1, m - 2), 1))
        .toList();
  }

  private static List<Sign> kinks(double[] paces, Clock clock) {
    double[][] journey = new double[paces.length + 1][1];
    for (int k = 0; k < paces.length; k++) {
      journey[k + 1][0] = journey[k][0] + paces[k];
    }
    return Doubles.min(paces) == Doubles.max(paces)
        ? List.of()
        : new FittedSigns(List.<double[][]>of(journey), clock, true)
            .signs(Search.PACE).stream().filter(sign -> sign.kind() == Finding.Kind.KINK).toList();
  }

  /** Returns the squared distances of the times s ≤ t. */
  private static Matrix.Entries squares(double[][] y) {
    double[] lengths = Points.squares(y);
    double[][] table = new double[y.length][];
    Arrays.setAll(
        table, t -> Vectors.of(t + 1, s -> lengths[s] + lengths[t] - 2 * Vectors.dot(y[s], y[t])));
    return (s, t) -> table[t][s];
  }

  /** More edges have less noise beside their pattern, which moves the points of any view. */
  private static double[][] besideVolume(double[][] y, double[] volumes) {
    double usual = Vectors.mean(volumes);
    double[] x =
        Vectors.of(y.length, t -> usual > 0 ? StrictMath.log(volumes[t] / usual + 0.01) : 0);
    double mean = Vectors.mean(x);
    Arrays.setAll(x, t -> x[t] - mean);
    double[] slopes =
        Vectors.scale(
            1 / (Vectors.dot(x, x) + STEADY_VOLUME * STEADY_VOLUME * x.length),
            Points.combination(x, y));
    return IntStream.range(0, y.length)
        .mapToObj(t -> Points.difference(y[t], Vectors.scale(x[t], slopes.clone())))
        .toArray(double[][]::new);
  }

  /** Returns twice the projection of each step, from the one after some index on. */
  private static double[] paces(Matrix.Entries squares, int first, int m) {
    return IntStream.range(first, m - 1 - first)
        .mapToDouble(
            t ->
                Vectors.mean(Vectors.of(t, s -> squares.at(s, t + 1) - squares.at(s, t)))
                    + Vectors.mean(
                        Vectors.of(
                            m - t - 2,
                            k -> squares.at(t, t + 2 + k) - squares.at(t + 1, t + 2 + k))))
        .toArray();
  }

  private static boolean differ(double[] paces, int knot) {
    double before = Vectors.mean(Arrays.copyOf(paces, knot));
    double after = Vectors.mean(Arrays.copyOfRange(paces, knot, paces.length));
    return Math.max(before, after) > FACTOR * Math.min(before, after);
  }
}
