package org.netmirror.localizers;

import java.util.List;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Context;

/**
 * The inner product of the CUSUM contrasts of the even and of the odd snapshots, whose noises
 * cancel if they are independent. After O(m × all edges), any split of any interval costs O(1).
 */
final class InterleavedCusums {
  /** At [a][b], the sum of the products of the first a even and the first b odd snapshots. */
  private final double[][] sums;

  InterleavedCusums(NetworkSeries series, Context context) {
    int evens = (series.snapshots() + 1) / 2;
    int odds = series.snapshots() / 2;
    FrobeniusDistances distances = new FrobeniusDistances(series.graphs());
    // The weights of a contrast sum to zero, so -|A - B|²/2 may stand for their inner product.
    List<double[]> products =
        context.map(evens, a -> Vectors.of(odds, b -> -distances.squared(2 * a, 2 * b + 1) / 2));
    sums = new double[evens + 1][odds + 1];
    for (int a = 0; a < evens; a++) {
      for (int b = 0; b < odds; b++) {
        sums[a + 1][b + 1] = products.get(a)[b] + sums[a][b + 1] + sums[a + 1][b] - sums[a][b];
      }
    }
  }

  /** Returns how large a product may be by round-off alone. */
  double roundOff() {
    return 1e-13 * Math.abs(sums[sums.length - 1][sums[0].length - 1]);
  }

  /**
   * Returns the product over all entries of the matrices, for the snapshots from one index until
   * another, split after a third. Either side needs two.
   */
  double product(int from, int to, int index) {
    int evens = (to + 1) / 2 - (from + 1) / 2;
    int odds = to / 2 - from / 2;
    int a = (index + 2) / 2 - (from + 1) / 2;
    int b = (index + 1) / 2 - from / 2;
    double shareA = a / (double) evens;
    double shareB = b / (double) odds;
    return (block(from, a, b)
            - shareB * block(from, a, odds)
            - shareA * block(from, evens, b)
            + shareA * shareB * block(from, evens, odds))
        / Contrast.weight(a, evens - a)
        / Contrast.weight(b, odds - b);
  }

  private double block(int from, int evens, int odds) {
    int a = (from + 1) / 2;
    int b = from / 2;
    return sums[a + evens][b + odds] - sums[a][b + odds] - sums[a + evens][b] + sums[a][b];
  }
}
