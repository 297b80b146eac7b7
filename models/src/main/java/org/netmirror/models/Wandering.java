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
 * Positions that wander on a sphere, so that the pace changes and no single snapshot shows it. An
 * edge has the probability 0.15 (1 + x·y).
 */
@PluginInfo(
    name = "wandering",
    summary = "Positions wander on a sphere, in steps of one size and then another.")
public record Wandering(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the standard deviation of a step in each coordinate, in the old regime") double p,
    @Parameter("the same in the new regime; p is the null") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the number of coordinates") int dimension)
    implements GraphModel {
  private static final double DENSITY = 0.15;

  /** The defaults. */
  public Wandering() {
    this(300, 40, 0.05, 0.12, 0.5, 3);
  }

  /** Validates the parameters. */
  public Wandering {
    Regimes.check(vertices, snapshots, List.of(changeAt))
        .atLeast("p", p, 0)
        .atLeast("q", q, 0)
        .between("dimension", dimension, 2, 100)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Schedule pace = Schedule.of(snapshots, p, q, changeAt);
    double[][] x = new double[vertices][dimension];
    return Coins.series(
        snapshots,
        t -> {
          double step = t == 0 ? 1 : pace.rate(t);
          for (double[] position : x) {
            Arrays.setAll(position, k -> position[k] + step * random.nextGaussian());
            Vectors.scale(1 / Vectors.norm(position), position);
          }
          return Coins.graph(
              vertices, false, (i, j) -> DENSITY * (1 + Vectors.dot(x[i], x[j])), random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of("diffusion", Schedule.of(snapshots, p, q, changeAt).changepoints());
  }

  @Override
  public int margin() {
    return 4;
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new Wandering(vertices, snapshots, p, p, changeAt, dimension));
  }
}
