package org.netmirror.views;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The distance between the snapshots' total weights, after a Box-Cox transformation. */
@PluginInfo(
    name = "volume",
    summary =
        "View of growth and collapse: the difference of the total weights, on a root or log scale.")
public record Volume(
    @Parameter(
            "the total weight is raised to this power, and 0 takes its log; auto: 0.5, but"
                + " multiview takes the best fitting of 0, 0.5 and 1")
        @Nullable Double power,
    @Parameter("false counts the edges, whatever they weigh; multiview looks at both")
        boolean weights)
    implements Dissimilarity<NetworkSeries> {
  /**
   * The share of the median volume that is added before the log, so that an empty snapshot has one.
   */
  private static final double OFFSET = 0.01;

  /** The defaults. */
  public Volume() {
    this(null, true);
  }

  /** Validates the parameters. */
  public Volume {
    new Checks().between("power", power == null ? 0 : power, 0, 1).verify();
  }

  /**
   * The scale is that of the volume at its geometric mean, so likelihoods at all powers compare.
   */
  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    double exponent = power == null ? 0.5 : power;
    double[] totals =
        series.graphs().stream().mapToDouble(weights ? Features::total : Graph::edges).toArray();
    double[] positive = Arrays.stream(totals).filter(total -> total > 0).sorted().toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
    double[] relative = Vectors.of(totals.length, t -> totals[t] / typical + OFFSET);
    double centre =
        StrictMath.exp(Vectors.mean(Arrays.stream(relative).map(StrictMath::log).toArray()));
    return Features.ofNumbers(
        series.timeline(),
        Arrays.stream(relative)
            .map(
                x ->
                    exponent == 0
                        ? StrictMath.log(x / centre)
                        : StrictMath.pow(x / centre, exponent) / exponent)
            .toArray());
  }
}
