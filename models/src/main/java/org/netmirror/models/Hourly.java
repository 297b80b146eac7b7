package org.netmirror.models;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Contacts among four teams by the hour: a day within a week, and nearly empty nights. The rate
 * follows a bell around 13:00, falls to 0.15 of that at weekends, and has a shock of its own each
 * hour.
 */
@PluginInfo(
    name = "hourly",
    summary = "Contacts by the hour, with a day within a week; a quarter may join other teams.")
public record Hourly(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("whether a quarter of the people join other teams") boolean change,
    @Parameter(Descriptions.CHANGE_AT) double changeAt)
    implements GraphModel {
  private static final int TEAMS = 4;
  private static final double TEAM_FACTOR = 10;
  private static final double ACTIVITY_SPREAD = 0.6;
  private static final double RATE = 0.008;
  private static final double NIGHT = 0.01;
  private static final double WEEKEND = 0.15;
  private static final double SHOCK = 0.2;

  /** The defaults. */
  public Hourly() {
    this(80, 504, false, 0.596);
  }

  /** Validates the parameters. */
  public Hourly {
    Regimes.check(vertices, snapshots, change ? List.of(changeAt) : List.of()).verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    double[] x = Vectors.of(vertices, i -> StrictMath.exp(ACTIVITY_SPREAD * random.nextGaussian()));
    int[] team = IntStream.range(0, vertices).map(i -> random.nextInt(TEAMS)).toArray();
    return Coins.series(
        snapshots,
        t -> {
          if (t == Schedule.step(changeAt, snapshots)) {
            changedVertices().forEach(i -> team[i] = (team[i] + 1) % TEAMS);
          }
          double fromNoon = (t % 24 - 13) / 3.5;
          double rate =
              RATE
                  * (NIGHT + StrictMath.exp(-fromNoon * fromNoon))
                  * (t / 24 % 7 > 4 ? WEEKEND : 1)
                  * StrictMath.exp(SHOCK * random.nextGaussian());
          return Coins.graph(
              vertices,
              false,
              (i, j) -> rate * x[i] * x[j] * (team[i] == team[j] ? TEAM_FACTOR : 1),
              random);
        });
  }

  @Override
  public Truth truth() {
    return Truth.of(
        "regroup", change ? List.of(Schedule.step(changeAt, snapshots) - 1) : List.of());
  }

  @Override
  public List<Integer> changedVertices() {
    return IntStream.range(0, change ? vertices / 4 : 0).boxed().toList();
  }

  @Override
  public int margin() {
    return 6;
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new Hourly(vertices, snapshots, false, changeAt));
  }
}
