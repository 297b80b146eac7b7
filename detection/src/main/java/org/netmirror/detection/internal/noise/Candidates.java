package org.netmirror.detection.internal.noise;

import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;

/**
 * The shapes h over time that a fit may take in, numbered: a step after each time, a hinge at each,
 * a spike at each, and a straight line. Running sums give the inner products with all of these in
 * O(m). After them come the episodes: a step, and later the same step back.
 */
public final class Candidates {
  /** Fewer snapshots on a side are odd ones, and no regime. */
  public static final int SHORTEST_REGIME = 3;

  private final double[] times;
  private final int m;
  private final boolean[] allowed;

  public Candidates(double[] times, boolean kinks) {
    this.m = times.length;
    this.times = Vectors.of(m, t -> (times[t] - times[0]) / (times[m - 1] - times[0]));
    allowed = new boolean[trend() + 1];
    for (int t = 0; t < m; t++) {
      allowed[t] = t + 1 >= SHORTEST_REGIME && t < m - SHORTEST_REGIME;
      allowed[m + t] = kinks && allowed[t];
      allowed[2 * m + t] = true;
    }
  }

  public int trend() {
    return 3 * m;
  }

  /** Tells whether the search may add a candidate. The trend is in every fit anyway. */
  public boolean allowed(int candidate) {
    return allowed[candidate];
  }

  public int of(Finding.Kind kind, int index) {
    return index
        + switch (kind) {
          case JUMP -> 0;
          case KINK -> m;
          case EVENT -> 2 * m;
        };
  }

  public Finding.Kind kind(int candidate) {
    return candidate < m || isEpisode(candidate)
        ? Finding.Kind.JUMP
        : candidate < 2 * m ? Finding.Kind.KINK : Finding.Kind.EVENT;
  }

  /** Returns the episode that begins after one index and ends after another. */
  public int episode(int first, int second) {
    return trend() + 1 + first * m + second;
  }

  public boolean isEpisode(int candidate) {
    return candidate > trend();
  }

  /** Returns the index of a candidate, or both of an episode. */
  public List<Integer> indices(int candidate) {
    int number = candidate - trend() - 1;
    return isEpisode(candidate) ? List.of(number / m, number % m) : List.of(candidate % m);
  }

  /** Returns a step or hinge, or one end of an episode, at another index; -1 if it cannot be. */
  public int moved(int candidate, int end, int index) {
    List<Integer> ends =
        indices(candidate).stream().map(each -> each == end ? index : each).toList();
    if (index < 0 || index >= m || !allowed[index]) {
      return -1;
    }
    return !isEpisode(candidate)
        ? of(kind(candidate), index)
        : ends.get(0) < ends.get(1) ? episode(ends.get(0), ends.get(1)) : -1;
  }

  public int size() {
    return m;
  }

  public double[] shape(int candidate) {
    if (isEpisode(candidate)) {
      return Points.difference(shape(indices(candidate).get(0)), shape(indices(candidate).get(1)));
    }
    if (candidate == trend()) {
      return times;
    }
    int c = candidate % m;
    double[] shape = new double[m];
    if (kind(candidate) == Finding.Kind.EVENT) {
      shape[c] = 1;
    } else {
      for (int t = c + 1; t < m; t++) {
        shape[t] = candidate < m ? 1 : times[t] - times[c];
      }
    }
    return shape;
  }

  /** Returns h'u for every candidate. */
  double[] products(double[] u) {
    double[] products = new double[trend() + 1];
    for (int c = m - 2; c >= 0; c--) {
      products[c] = products[c + 1] + u[c + 1];
      products[m + c] = products[m + c + 1] + (times[c + 1] - times[c]) * products[c];
    }
    System.arraycopy(u, 0, products, 2 * m, m);
    products[trend()] = products[m];
    return products;
  }

  /** Returns the squared length of h'Z for every candidate. */
  double[] squaredProducts(double[][] z) {
    double[] squares = new double[trend() + 1];
    double[] step = new double[z[0].length];
    double[] hinge = new double[step.length];
    for (int c = m - 1; c >= 0; c--) {
      squares[2 * m + c] = Vectors.dot(z[c], z[c]);
      if (c < m - 1) {
        Vectors.addScaled(1, z[c + 1], step);
        Vectors.addScaled(times[c + 1] - times[c], step, hinge);
        squares[c] = Vectors.dot(step, step);
        squares[m + c] = Vectors.dot(hinge, hinge);
      }
    }
    squares[trend()] = squares[m];
    return squares;
  }

  /** Returns the squared length of every candidate, by the inverse covariance of a noise. */
  double[] sizes(Noise noise) {
    double[] ones = Vectors.of(m, t -> 1);
    double[] flat = noise.tailProducts(ones, ones);
    double[] mixed = noise.tailProducts(ones, times);
    double[] rising = noise.tailProducts(times, times);
    double[] sizes = Arrays.copyOf(flat, trend() + 1);
    for (int c = 0; c < m; c++) {
      sizes[m + c] = rising[c] - 2 * times[c] * mixed[c] + times[c] * times[c] * flat[c];
    }
    System.arraycopy(noise.inverseDiagonal(), 0, sizes, 2 * m, m);
    sizes[trend()] = sizes[m];
    return sizes;
  }
}
