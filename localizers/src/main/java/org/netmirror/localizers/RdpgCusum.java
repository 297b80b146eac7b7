package org.netmirror.localizers;

import com.google.common.primitives.Doubles;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.PluginInfo;

/**
 * The split with the largest scaled Kolmogorov-Smirnov distance between the estimated edge
 * probabilities before and after it, on n/2 disjoint pairs of vertices. Costs O(m²n).
 */
@PluginInfo(
    name = "rdpg-cusum",
    summary =
        "CUSUM on the distribution of estimated edge probabilities, for a zeroth-order change.",
    citation = "After Padilla, Yu and Priebe (2022)")
public record RdpgCusum() implements Localizer<EmbeddedSeries> {
  @Override
  public Localization localize(EmbeddedSeries embedded, Context context) {
    int m = embedded.timeline().size();
    int pairs = embedded.series().vertices() / 2;
    PairSample sample =
        new PairSample(
            Vectors.of(
                Math.multiplyExact(m, pairs),
                k -> probability(embedded, k / pairs, k % pairs, pairs + k % pairs)),
            pairs);
    return Contrast.largest(0, Doubles.toArray(context.map(m - 1, sample::contrast)), 0, context);
  }

  /**
   * In a directed graph, the first half of the columns is for senders and the second for receivers.
   */
  private static double probability(EmbeddedSeries embedded, int t, int i, int j) {
    Matrix x = embedded.positions().get(t);
    int shift = embedded.series().directed() ? x.columns() / 2 : 0;
    return Vectors.sum(Vectors.of(x.columns() - shift, k -> x.get(i, k) * x.get(j, k + shift)));
  }
}
