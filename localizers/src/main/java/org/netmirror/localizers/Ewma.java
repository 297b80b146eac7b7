package org.netmirror.localizers;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Monitor;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * A two-sided EWMA chart of the mean degree, with the exact variance of each step. It follows the
 * sum of the degrees: the number of vertices cancels, so those to come play no part.
 */
@PluginInfo(
    name = "ewma",
    summary =
        "An exponentially weighted moving average of the mean degree, against control limits.")
public record Ewma(
    @Parameter("the standard deviations of the average at which an alarm is raised") double limit,
    @Parameter(Relearning.LEARNING) int learning,
    @Parameter("the weight of the newest snapshot in the average") double weight)
    implements Monitor {
  /** The defaults. */
  public Ewma() {
    this(3, 28, 0.5);
  }

  /** Validates the parameters. */
  public Ewma {
    new Checks()
        .between("limit", limit, 0.01, 1e6)
        .between("learning", learning, 2, NetworkSeries.MAX_SNAPSHOTS)
        .between("weight", weight, 0.001, 1)
        .verify();
  }

  @Override
  public Watch watch(NetworkSeries series, Context context) {
    return Relearning.watch(series, learning, Chart::new);
  }

  private final class Chart implements ToDoubleFunction<Graph> {
    private final double mean;
    private final double deviation;
    private double average;

    /** That of the average, over that of a snapshot. */
    private double variance;

    Chart(List<Graph> stretch) {
      double[] volumes = stretch.stream().mapToDouble(Graph::volume).toArray();
      mean = Vectors.mean(volumes);
      deviation =
          Math.max(
              Vectors.norm(Vectors.of(volumes.length, t -> volumes[t] - mean))
                  / Math.sqrt(volumes.length - 1.0),
              Relearning.ROUND_OFF * Math.abs(mean));
    }

    @Override
    public double applyAsDouble(Graph graph) {
      average = (1 - weight) * average + weight * (graph.volume() - mean);
      variance = (1 - weight) * (1 - weight) * variance + weight * weight;
      return Relearning.ratio(Math.abs(average), deviation * Math.sqrt(variance)) / limit;
    }
  }
}
