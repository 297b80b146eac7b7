package org.netmirror.localizers;

import org.netmirror.data.BadInputException;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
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
    InterleavedCusums cusums = new InterleavedCusums(series, context);
    return Contrast.largest(
        1, Vectors.of(m - 3, k -> cusums.product(0, m, k + 1)), cusums.roundOff(), context);
  }
}
