package org.netmirror.localizers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
    double[] values =
        Vectors.of(
            Math.multiplyExact(m, pairs),
            k -> probability(embedded, k / pairs, k % pairs, pairs + k % pairs));
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] times = Arrays.stream(order).map(k -> k / pairs).toArray();
    double[] sorted = Vectors.of(order.length, k -> values[order[k]]);
    List<Double> contrasts =
        context.map(m - 1, split -> contrast(sorted, times, split, (split + 1L) * pairs));
    return Contrast.largest(
        0, contrasts.stream().mapToDouble(Double::doubleValue).toArray(), 0, context);
  }

  /**
   * In a directed graph, the first half of the columns is for senders and the second for receivers.
   */
  private static double probability(EmbeddedSeries embedded, int t, int i, int j) {
    Matrix x = embedded.positions().get(t);
    int shift = embedded.series().directed() ? x.columns() / 2 : 0;
    return Vectors.sum(Vectors.of(x.columns() - shift, k -> x.get(i, k) * x.get(j, k + shift)));
  }

  private static double contrast(double[] sorted, int[] times, int split, long before) {
    long after = sorted.length - before;
    long gap = 0;
    long widest = 0;
    for (int k = 0; k < sorted.length - 1; k++) {
      gap += times[k] <= split ? after : -before;
      if (sorted[k] < sorted[k + 1]) {
        widest = Math.max(widest, Math.abs(gap));
      }
    }
    return Contrast.weight((double) before, (double) after)
        * (double) widest
        / (double) before
        / (double) after;
  }
}
