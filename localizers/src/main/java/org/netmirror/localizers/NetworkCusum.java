package org.netmirror.localizers;

import java.util.List;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;

/**
 * The CUSUM contrast of the adjacency matrices, taken once on the odd and once on the even times;
 * the split with the largest inner product of the two wins. Costs O(m × all edges).
 */
@PluginInfo(
    name = "network-cusum",
    summary = "CUSUM on the adjacency matrices, for a zeroth-order change; needs no embedding.",
    citation = "After Wang, Yu and Rinaldo (2021)")
public record NetworkCusum() implements Localizer<NetworkSeries> {
  @Override
  public Localization localize(NetworkSeries series, Context context) {
    int m = series.snapshots();
    if (m < 4) {
      throw new BadInputException(
          "network-cusum needs at least 4 snapshots, but the series has " + m);
    }
    int evens = (m + 1) / 2;
    int odds = m / 2;
    FrobeniusDistances distances = new FrobeniusDistances(series.graphs());
    // The weights of a contrast sum to zero, so -|A - B|²/2 may stand for the inner product of A
    // and B.
    List<double[]> products =
        context.map(evens, a -> Vectors.of(odds, b -> -distances.squared(2 * a, 2 * b + 1) / 2));
    double[][] sums = new double[evens + 1][odds + 1];
    for (int a = 0; a < evens; a++) {
      for (int b = 0; b < odds; b++) {
        sums[a + 1][b + 1] = products.get(a)[b] + sums[a][b + 1] + sums[a + 1][b] - sums[a][b];
      }
    }
    double[] contrasts =
        Vectors.of(
            m - 3,
            k -> {
              int a = (k + 3) / 2;
              int b = (k + 2) / 2;
              double shareA = a / (double) evens;
              double shareB = b / (double) odds;
              return (sums[a][b]
                      - shareB * sums[a][odds]
                      - shareA * sums[evens][b]
                      + shareA * shareB * sums[evens][odds])
                  / Contrast.weight(a, evens - a)
                  / Contrast.weight(b, odds - b);
            });
    return Contrast.largest(1, contrasts, 1e-13 * Math.abs(sums[evens][odds]), context);
  }
}
