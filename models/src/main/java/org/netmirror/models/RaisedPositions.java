package org.netmirror.models;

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
 * Directed graphs with the edge probabilities x_i x_j, for positions drawn anew at each time,
 * uniform on [0.2, 0.8]. In every other regime those of the first few vertices are raised.
 */
@PluginInfo(
    name = "raised-positions",
    summary = "Positions drawn anew at each time, of which a few are raised for a while.",
    citation = Regimes.PADILLA + ", scenario 2")
public record RaisedPositions(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the share of the vertices that are raised") double share,
    @Parameter("by how much") double raise,
    @Parameter(Regimes.CHANGES_AT) List<Double> changesAt)
    implements GraphModel {

  /** The defaults. */
  public RaisedPositions() {
    this(100, 150, 0.05, 0.2, Regimes.THIRDS);
  }

  /** Validates the parameters. */
  public RaisedPositions {
    changesAt = List.copyOf(changesAt);
    Regimes.check(vertices, snapshots, changesAt)
        .probability("share", share)
        .between("raise", raise, -0.2, 0.2)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Regimes regimes = Regimes.of(snapshots, changesAt);
    return Coins.series(
        snapshots,
        t -> {
          int raised = regimes.changed(t) ? Schedule.step(share, vertices) : 0;
          double[] x =
              Vectors.of(vertices, i -> 0.2 + 0.6 * random.nextDouble() + (i < raised ? raise : 0));
          return Coins.graph(vertices, true, (i, j) -> x[i] * x[j], random);
        });
  }

  @Override
  public Truth truth() {
    boolean changes = raise != 0 && Schedule.step(share, vertices) > 0;
    return Truth.of("jump", changes ? Regimes.of(snapshots, changesAt).changepoints() : List.of());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new RaisedPositions(vertices, snapshots, share, raise, List.of()));
  }
}
