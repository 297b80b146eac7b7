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
 * Directed graphs whose edge probabilities are the inner products of positions uniform on the
 * simplex with five corners. In every other regime the first vertices are drawn near its centre,
 * from Dirichlet(500, ..., 500), which leaves the density at 1/5.
 */
@PluginInfo(
    name = "dirichlet-positions",
    summary =
        "Positions on a simplex, of which some gather at its centre for a while, at constant"
            + " density.",
    citation = Regimes.PADILLA + ", scenario 4")
public record DirichletPositions(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the share of the vertices that gather") double share,
    @Parameter("the chance that a position is kept for a step") double rho,
    @Parameter(Regimes.CHANGES_AT) List<Double> changesAt)
    implements GraphModel {
  private static final int CORNERS = 5;
  private static final int NEAR_THE_CENTRE = 500;

  /** The defaults. */
  public DirichletPositions() {
    this(100, 150, 0.3, 0.9, Regimes.THIRDS);
  }

  /** Validates the parameters. */
  public DirichletPositions {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt)
        .probability("share", share)
        .probability("rho", rho)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes regimes = Regimes.of(snapshots, changesAt);
    double[][] x = new double[vertices][];
    return Coins.series(
        snapshots,
        t -> {
          int central = regimes.changed(t) ? Schedule.step(share, vertices) : 0;
          boolean anew = regimes.starts(t);
          Arrays.setAll(
              x,
              i ->
                  !anew && random.nextDouble() < rho
                      ? x[i]
                      : Dirichlet.draw(CORNERS, i < central ? NEAR_THE_CENTRE : 1, random));
          return Coins.graph(vertices, true, (i, j) -> Vectors.dot(x[i], x[j]), random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of("jump", Regimes.of(snapshots, changesAt).changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new DirichletPositions(vertices, snapshots, share, rho, List.of()));
  }
}
