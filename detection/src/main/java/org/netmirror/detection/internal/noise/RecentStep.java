package org.netmirror.detection.internal.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Vectors;

/**
 * The step among the last values of one number that stands out most, beside noise that lasts.
 *
 * @param length how many values lie after it
 * @param size by how much they have moved
 * @param evidence the drop in deviance from the best fit without it, under any noise
 */
public record RecentStep(int length, double size, double evidence) {
  public static final RecentStep NONE = new RecentStep(1, 0, 0);

  /** Some of the noises of the search for changes, from white to a random walk. */
  private static final List<Noise.Kind> NOISES =
      List.of(
          new Noise.Kind(0, 0),
          new Noise.Kind(0, 0.55),
          new Noise.Kind(2, 0.7),
          new Noise.Kind(0, 0.8),
          new Noise.Kind(0.5, 0.9),
          new Noise.Kind(8, 1),
          new Noise.Kind(1, 1),
          new Noise.Kind(0, 1));

  /**
   * Fits some shapes freely, and tries a step before each of the last values.
   *
   * @param sizes a factor on the variance of each value
   * @param shapes such as the level of each regime
   * @param way 1 for a rise, -1 for a fall, or 0 for either
   */
  public static RecentStep of(
      double[] y, double[] sizes, List<double[]> shapes, int longest, int way) {
    int m = y.length;
    int free = m - shapes.size();
    double[] times = Vectors.of(m, t -> t);
    double without = Double.POSITIVE_INFINITY;
    double with = Double.POSITIVE_INFINITY;
    int length = 1;
    double size = 0;
    for (Noise.Kind kind : NOISES) {
      Noise noise = new Noise(kind, times, sizes);
      List<double[]> levels = new ArrayList<>();
      double logs = noise.logDeterminant();
      for (double[] shape : shapes) {
        double[] level = beside(levels, noise.whiten(shape));
        double norm = Vectors.norm(level);
        if (norm > 1e-9) {
          logs += 2 * StrictMath.log(norm);
          levels.add(Vectors.scale(1 / norm, level));
        }
      }
      double[] rest = beside(levels, noise.whiten(y));
      double squares = Vectors.dot(rest, rest) + Double.MIN_NORMAL;
      without = Math.min(without, free * StrictMath.log(squares) + logs);
      for (int last = 1; last <= longest; last++) {
        double[] step = beside(levels, noise.whiten(step(m, m - last)));
        double product = Vectors.dot(step, rest);
        double deviance =
            free
                    * StrictMath.log(
                        Math.max(
                            1e-9 * squares, squares - product * product / Vectors.dot(step, step)))
                + logs;
        if (way * product >= 0 && deviance < with) {
          with = deviance;
          length = last;
          size = product / Vectors.dot(step, step);
        }
      }
    }
    // Bartlett's factor makes it χ² in a short series too.
    return new RecentStep(length, size, Math.max(0, without - with) * (free - 1.5) / free);
  }

  /** Returns m values that step from 0 to 1 at a start. */
  public static double[] step(int m, int start) {
    double[] step = new double[m];
    Arrays.fill(step, start, m, 1);
    return step;
  }

  private static double[] beside(List<double[]> orthonormal, double[] x) {
    orthonormal.forEach(unit -> Vectors.addScaled(-Vectors.dot(unit, x), unit, x));
    return x;
  }
}
