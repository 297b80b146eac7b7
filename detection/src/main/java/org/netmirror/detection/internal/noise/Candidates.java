package org.netmirror.detection.internal.noise;

import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Finding;
import org.netmirror.data.Vectors;

/**
 * The shapes h over time that a fit may take in, numbered: a step after each time, a hinge at each,
 * a spike at each, and a straight line. Running sums give the inner products with all of these in
 * O(m). After them come the pairs: one step less a later one, which is an episode, and one hinge
 * less a later one, which is a ramp.
 */
public final class Candidates {
  /** Fewer snapshots on a side are odd ones, and no regime. */
  public static final int SHORTEST_REGIME = 3;

  private final double[] times;
  private final int m;
  private final boolean[] allowed;

  public Candidates(double[] times) {
    this.m = times.length;
    this.times = Vectors.of(m, t -> (times[t] - times[0]) / (times[m - 1] - times[0]));
    allowed = new boolean[trend() + 1];
    for (int t = 0; t < m; t++) {
      allowed[t] = t + 1 >= SHORTEST_REGIME && t < m - SHORTEST_REGIME;
      allowed[m + t] = allowed[t];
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
    return candidate < m || isPair(candidate)
        ? Finding.Kind.JUMP
        : candidate < 2 * m ? Finding.Kind.KINK : Finding.Kind.EVENT;
  }

  /** Returns the pair of one step or hinge less a later one. */
  public int pair(int first, int second) {
    return trend() + 1 + first * m + second % m;
  }

  public boolean isPair(int candidate) {
    return candidate > trend();
  }

  public boolean isRamp(int candidate) {
    return candidate >= pair(m, 0);
  }

  /** Returns the index of a candidate, or both of a pair. */
  public List<Integer> indices(int candidate) {
    int number = candidate - trend() - 1;
    return isPair(candidate) ? List.of(number / m % m, number % m) : List.of(candidate % m);
  }

  /** Returns a step or hinge, or one end of a pair, at another index; -1 if it cannot be. */
  public int moved(int candidate, int end, int index) {
    List<Integer> ends =
        indices(candidate).stream().map(each -> each == end ? index : each).toList();
    if (index < 0 || index >= m || !allowed[index]) {
      return -1;
    }
    return !isPair(candidate)
        ? of(kind(candidate), index)
        : ends.get(0) < ends.get(1)
            ? pair((isRamp(candidate) ? m : 0) + ends.get(0), ends.get(1))
            : -1;
  }

  public int size() {
    return m;
  }

  public double[] shape(int candidate) {
    if (isPair(candidate)) {
      int first = isRamp(candidate) ? m : 0;
      return Points.difference(
          shape(first + indices(candidate).get(0)), shape(first + indices(candidate).get(1)));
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
    double step = 0;
    double hinge = 0;
    for (int c = m - 2; c >= 0; c--) {
      step += u[c + 1];
      hinge += (times[c + 1] - times[c]) * step;
      products[c] = step;
      products[m + c] = hinge;
    }
    System.arraycopy(u, 0, products, 2 * m, m);
    products[trend()] = products[m];
    return products;
  }

  /** Turns the rows of Z, in place, into h'Z for the step or the hinge after each time. */
  double[][] alongAll(Finding.Kind kind, double[][] z) {
    double[] step = new double[z[0].length];
    double[] hinge = new double[step.length];
    for (int c = m - 1; c >= 0; c--) {
      double[] own = z[c];
      Vectors.addScaled(c < m - 1 ? times[c + 1] - times[c] : 0, step, hinge);
      z[c] = (kind == Finding.Kind.JUMP ? step : hinge).clone();
      Vectors.addScaled(1, own, step);
    }
    return z;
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
