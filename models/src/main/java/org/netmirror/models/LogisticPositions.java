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
 * Directed graphs of density 1/2 throughout. The edge probabilities are the logistic function of
 * the inner products of standard normal positions in three dimensions; in every other regime they
 * are independent Beta(100, 100) variables instead.
 */
@PluginInfo(
    name = "logistic-positions",
    summary = "Latent structure that gives way to none for a while, at constant density.",
    citation = Regimes.PADILLA + ", scenario 3")
public record LogisticPositions(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance that a position, or else the table of probabilities, is kept for a step")
        double rho,
    @Parameter(Regimes.CHANGES_AT) List<Double> changesAt)
    implements GraphModel {
  private static final int CONCENTRATION = 100;

  /** The defaults. */
  public LogisticPositions() {
    this(100, 150, 0.9, Regimes.THIRDS);
  }

  /** Validates the parameters. */
  public LogisticPositions {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt).probability("rho", rho).verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes regimes = Regimes.of(snapshots, changesAt);
    double[][] z = new double[vertices][];
    double[][] table = new double[vertices][];
    return Coins.series(
        snapshots,
        t -> {
          if (regimes.changed(t)) {
            if (regimes.starts(t) || random.nextDouble() >= rho) {
              Arrays.setAll(
                  table,
                  i -> Vectors.of(vertices, j -> Dirichlet.draw(2, CONCENTRATION, random)[0]));
            }
            return Coins.graph(vertices, true, (i, j) -> table[i][j], random);
          }
          Arrays.setAll(
              z,
              i ->
                  !regimes.starts(t) && random.nextDouble() < rho
                      ? z[i]
                      : Vectors.of(3, k -> random.nextGaussian()));
          return Coins.graph(
              vertices, true, (i, j) -> 1 / (1 + StrictMath.exp(-Vectors.dot(z[i], z[j]))), random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of("jump", Regimes.of(snapshots, changesAt).changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new LogisticPositions(vertices, snapshots, rho, List.of()));
  }
}
