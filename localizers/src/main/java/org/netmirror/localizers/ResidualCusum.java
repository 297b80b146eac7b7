package org.netmirror.localizers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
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
 * Sums the residuals of the snapshots from a low-rank fit P of the learning stretch. The squared
 * norm of a sum of k is weighted by what it should be without a change, kv + k²e, where v is the
 * variance of a snapshot and e the squared error of P. A snapshot costs its edges times the
 * dimension.
 */
@PluginInfo(
    name = "residual-cusum",
    summary = "The running sum of the residuals from a low-rank fit of the past.",
    citation =
        "Marenco, Bermolen, Fiori, Larroca and Mateos: Online change point detection for weighted"
            + " and directed random dot product graphs, arXiv:2201.11222")
public record ResidualCusum(
    @Parameter("how many times its expected value the squared norm must reach") double limit,
    @Parameter(Relearning.LEARNING) int learning,
    @Parameter("the rank of the fit; auto: the second elbow of the scree plot")
        @Nullable Integer dimension,
    @Parameter("sums only so many of the latest residuals; auto: all") @Nullable Integer window)
    implements Monitor {
  /** The defaults. */
  public ResidualCusum() {
    this(2, 28, null, null);
  }

  /** Validates the parameters. */
  public ResidualCusum {
    new Checks()
        .between("limit", limit, 0.01, 1e6)
        .between("learning", learning, 4, NetworkSeries.MAX_SNAPSHOTS)
        .atLeast("dimension", dimension, 1)
        .atLeast("window", window, 1)
        .verify();
  }

  @Override
  public Watch watch(NetworkSeries series, Context context) {
    return Relearning.watch(series, learning, Chart::new);
  }

  private static double squaredNorm(Graph graph) {
    return Vectors.sum(Vectors.of(graph.edges(), e -> graph.weightAt(e) * graph.weightAt(e)));
  }

  private final class Chart implements ToDoubleFunction<Graph> {
    private final LowRankMean fit;
    private final double variance;
    private final double error;
    private final Deque<Graph> summed = new ArrayDeque<>();
    private final GraphSum sum = new GraphSum();

    /** The inner product of the sum and the fit. */
    private double along;

    Chart(List<Graph> stretch) {
      int m = stretch.size();
      fit = new LowRankMean(stretch, dimension);
      double squares = stretch.stream().mapToDouble(ResidualCusum::squaredNorm).sum();
      variance =
          Math.max(
              (squares - m * squaredNorm(fit.mean())) / (m - 1), Relearning.ROUND_OFF * squares);
      LowRankMean early = new LowRankMean(stretch.subList(0, m / 2), fit.dimension());
      LowRankMean late = new LowRankMean(stretch.subList(m / 2, m), fit.dimension());
      error =
          Math.max(
              0, (heldOut(early, late.mean(), m - m / 2) + heldOut(late, early.mean(), m / 2)) / 2);
    }

    /**
     * Returns the squared distance of a fit from the mean of other snapshots, less that mean's
     * noise.
     */
    private double heldOut(LowRankMean half, Graph mean, int count) {
      return squaredNorm(mean) - 2 * half.dot(mean) + half.squaredNorm() - variance / count;
    }

    @Override
    public double applyAsDouble(Graph graph) {
      summed.addLast(graph);
      add(1, graph);
      if (window != null && summed.size() > window) {
        add(-1, summed.removeFirst());
      }
      double k = summed.size();
      double residual = sum.squaredNorm() - 2 * k * along + k * k * fit.squaredNorm();
      return Relearning.ratio(residual, k * variance + k * k * error) / limit;
    }

    private void add(int sign, Graph graph) {
      sum.add(sign, graph);
      along += sign * fit.dot(graph);
    }
  }
}
