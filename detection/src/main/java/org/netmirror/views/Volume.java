package org.netmirror.views;

import com.google.common.math.Quantiles;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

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
    implements View {
  /**
   * The share of the median volume that is added before the log, so that an empty snapshot has one.
   */
  private static final double OFFSET = 0.01;

  /** A change by this factor is worth saying even if this view is too noisy to show it. */
  private static final double NOTABLE = 1.3;

  /** The defaults. */
  public Volume() {
    this(null, true);
  }

  /** Validates the parameters. */
  public Volume {
    new Checks().between("power", power == null ? 0 : power, 0, 1).verify();
  }

  /** Steady growth of the weights bends the number of edges, which saturates: no kinks there. */
  @Override
  public Set<Finding.Kind> shapes() {
    return weights ? EnumSet.allOf(Finding.Kind.class) : View.super.shapes();
  }

  @Override
  public List<DissimilarityMatrix> scales(NetworkSeries series, Context context) {
    double[] totals = totals(series);
    double edge =
        Vectors.sum(totals) / Math.max(1, series.graphs().stream().mapToLong(Graph::edges).sum());
    double[] blurred = Features.blurred(Vectors.of(totals.length, t -> totals[t] + edge), edge);
    return (power == null ? Stream.of(0.5, 0.0, 1.0) : Stream.of(power))
        .map(each -> transformed(series.timeline(), blurred, each))
        .toList();
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    Observation volume =
        comparison.amount(
            weights ? "the volume" : "the number of edges",
            t -> total(comparison.series().graph(t)));
    return seen
            || (comparison.kind() != Finding.Kind.KINK
                && notable(volume)
                && inMostSnapshots(comparison))
        ? List.of(volume)
        : List.of();
  }

  /** One burst moves a mean, but not the median. */
  private boolean inMostSnapshots(Comparison comparison) {
    ToDoubleFunction<List<Integer>> median =
        side ->
            Quantiles.median()
                .compute(side.stream().map(t -> total(comparison.series().graph(t))).toList());
    return notable(
        median.applyAsDouble(comparison.before()), median.applyAsDouble(comparison.after()));
  }

  static boolean notable(Observation levels) {
    return notable(levels.before(), levels.after());
  }

  private static boolean notable(double one, double other) {
    return Math.max(one, other) > NOTABLE * Math.min(one, other);
  }

  private double total(Graph graph) {
    return weights ? graph.totalWeight() : graph.edges();
  }

  private double[] totals(NetworkSeries series) {
    return series.graphs().stream().mapToDouble(this::total).toArray();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return transformed(series.timeline(), totals(series), power == null ? 0.5 : power);
  }

  /**
   * The scale is that of the volume at its geometric mean, so likelihoods at all powers compare.
   */
  private static DissimilarityMatrix transformed(
      Timeline timeline, double[] totals, double exponent) {
    double[] positive = Arrays.stream(totals).filter(total -> total > 0).sorted().toArray();
    double typical = positive.length == 0 ? 1 : positive[positive.length / 2];
    double[] relative = Vectors.of(totals.length, t -> totals[t] / typical + OFFSET);
    double centre =
        StrictMath.exp(Vectors.mean(Arrays.stream(relative).map(StrictMath::log).toArray()));
    return Features.ofNumbers(
        timeline,
        Arrays.stream(relative)
            .map(
                x ->
                    exponent == 0
                        ? StrictMath.log(x / centre)
                        : StrictMath.pow(x / centre, exponent) / exponent)
            .toArray());
  }
}
