package org.netmirror.dissimilarities;

import java.util.Arrays;
import java.util.List;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The 2-Wasserstein distance between the sorted embeddings, with the better of both signs. It needs
 * no vertex correspondence. With several columns it adds up their squared distances, and so sees
 * only their marginals. Costs O(m²nd).
 */
@PluginInfo(
    name = "wasserstein",
    summary = "The distance between the sorted embeddings; needs no vertex correspondence.")
public record Wasserstein(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<EmbeddedSeries> {
  /** The defaults. */
  public Wasserstein() {
    this(1);
  }

  /** Validates the parameters. */
  public Wasserstein {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(EmbeddedSeries embedded, Context context) {
    List<double[][]> sorted = embedded.positions().stream().map(Vectors::columns).toList();
    sorted.stream().flatMap(Arrays::stream).forEach(Arrays::sort);
    double[] sizes =
        sorted.stream()
            .mapToDouble(x -> Vectors.norm(Vectors.of(x.length, k -> Vectors.norm(x[k]))))
            .toArray();
    return Pairwise.of(
        embedded.timeline(),
        power,
        context,
        (s, t) -> {
          double squares =
              Vectors.sum(
                  Vectors.of(embedded.columns(), k -> squares(sorted.get(s)[k], sorted.get(t)[k])));
          return Pairwise.aboveNoise(Math.sqrt(squares), sizes[s])
              / Math.sqrt(embedded.series().vertices());
        });
  }

  private static double squares(double[] x, double[] y) {
    double same = 0;
    double flipped = 0;
    for (int i = 0; i < x.length; i++) {
      same += (x[i] - y[i]) * (x[i] - y[i]);
      flipped += (x[i] + y[x.length - 1 - i]) * (x[i] + y[x.length - 1 - i]);
    }
    return Math.min(same, flipped);
  }
}
