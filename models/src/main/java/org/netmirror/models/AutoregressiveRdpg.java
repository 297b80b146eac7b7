package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Directed graphs with the edge probabilities X W Y'. The rows of X and Y are unit vectors that
 * follow an autoregression. W is drawn anew at each change, with uniform entries from 0 to 1/16,
 * and from 1/16 to 1/8 in every other regime.
 */
@PluginInfo(
    name = "autoregressive-rdpg",
    summary =
        "Wandering sender and receiver positions, with a weight matrix that is redrawn at each"
            + " change.",
    citation = Regimes.KEI)
public record AutoregressiveRdpg(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the length of each latent position") int dimension,
    @Parameter("the weight of the last position in the next one") double rho,
    @Parameter(Regimes.CHANGES_AT) List<Double> changesAt)
    implements GraphModel {
  /** As in the source: it keeps lengths above 0, and probabilities off 0 and 1. */
  private static final double MARGIN = 1e-5;

  /** The defaults. */
  public AutoregressiveRdpg() {
    this(100, 100, 10, 0.9, Regimes.QUARTERS);
  }

  /** Validates the parameters. */
  public AutoregressiveRdpg {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt)
        .between("dimension", dimension, 1, 100)
        .probability("rho", rho)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes regimes = Regimes.of(snapshots, changesAt);
    double[][] z = new double[2 * vertices][];
    Arrays.setAll(z, i -> Vectors.of(dimension, k -> 1 + random.nextGaussian()));
    double[][] w = new double[dimension][];
    return Coins.series(
        snapshots,
        t -> {
          if (regimes.starts(t)) {
            Arrays.setAll(
                w,
                a ->
                    Vectors.of(
                        dimension, b -> ((regimes.changed(t) ? 1 : 0) + random.nextDouble()) / 16));
          }
          for (double[] row : z) {
            if (t > 0) {
              Arrays.setAll(row, k -> rho * row[k] + (1 - rho) * random.nextGaussian());
            }
            Vectors.scale(1 / (Vectors.norm(row) + MARGIN), row);
          }
          double[][] receivers = new double[vertices][];
          Arrays.setAll(
              receivers, j -> Vectors.of(dimension, a -> Vectors.dot(w[a], z[vertices + j])));
          return Coins.graph(
              vertices,
              true,
              (i, j) -> Math.max(MARGIN, Math.min(1 - MARGIN, Vectors.dot(z[i], receivers[j]))),
              random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of("jump", Regimes.of(snapshots, changesAt).changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new AutoregressiveRdpg(vertices, snapshots, dimension, rho, List.of()));
  }
}
