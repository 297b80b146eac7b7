package org.netmirror.models;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Two groups that draw apart at constant volume: a first-order change in the structure alone. An
 * edge has the probability 0.2 plus a gap within a group, and 0.2 less that gap between them. The
 * gap starts at 0.06.
 */
@PluginInfo(
    name = "parting",
    summary = "Two groups draw apart at one pace and then another, at constant volume.")
public record Parting(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("by how much the gap grows in a step of the old regime") double p,
    @Parameter("the same in the new regime; p is the null") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt)
    implements GraphModel {
  private static final double DENSITY = 0.2;
  private static final double FIRST_GAP = 0.06;

  /** The defaults. */
  public Parting() {
    this(300, 40, 0.001, 0.004, 0.5);
  }

  /** Validates the parameters. */
  public Parting {
    int before = Schedule.step(changeAt, snapshots) - 1;
    double widest = FIRST_GAP + p * before + q * (snapshots - 1 - before);
    Regimes.check(vertices, snapshots, List.of(changeAt))
        .atLeast("p", p, 0)
        .atLeast("q", q, 0)
        .that(
            widest <= DENSITY + 1e-9,
            "the gap would grow to " + Numbers.rounded(widest, 3) + ", but it can be at most 0.2")
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    double[] travelled = Schedule.of(snapshots, p, q, changeAt).runningSum();
    return Coins.series(
        snapshots,
        t -> {
          double gap = FIRST_GAP + travelled[t] - travelled[0];
          return Coins.graph(
              vertices, false, (i, j) -> DENSITY + ((i + j) % 2 == 0 ? gap : -gap), random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of("kink", Schedule.of(snapshots, p, q, changeAt).changepoints());
  }

  @Override
  public int margin() {
    return 3;
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new Parting(vertices, snapshots, p, p, changeAt));
  }
}
