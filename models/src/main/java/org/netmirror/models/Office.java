package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
 * The mail of an office: unequal and wandering activity, four teams, lasting ties, lasting shocks
 * to all, and a week of seven snapshots.
 *
 * <p>People i and j are joined with probability 1 - exp(-level x_i x_j), where the product counts
 * eight times within a team. The log of x is a fixed normal variable with deviation 0.8 plus an
 * autoregression with deviation 0.3. Each pair holds a uniform coin, and is joined while the coin
 * is below that probability.
 */
@PluginInfo(
    name = "office",
    summary =
        "Mail among four teams, with unequal activity, lasting ties, shared shocks and weekends.")
public record Office(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter(
            "what changes: regroup puts a fifth of the people in random teams; level doubles the"
                + " rate; churn halves keep")
        Change change,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the rate of contact between two typical people of different teams") double level,
    @Parameter("a factor on the rate, on the last two days of seven") double weekend,
    @Parameter("the standard deviation of a lasting shock to the log of the rate") double shock,
    @Parameter("the chance that a pair keeps its coin for a step") double keep,
    @Parameter("by how much the log of the rate grows over the whole series") double growth)
    implements GraphModel {
  private static final int TEAMS = 4;
  private static final double TEAM_FACTOR = 8;
  private static final double ACTIVITY_SPREAD = 0.8;

  private static final double REGROUPED = 0.2;
  private static final double LOG_RISE = 0.7;

  /** What changes. */
  public enum Change {
    /** Nothing. */
    NONE,
    /** Who is in which team. */
    REGROUP,
    /** The rate of contact. */
    LEVEL,
    /** How long ties last. */
    CHURN
  }

  /** The defaults. */
  public Office() {
    this(200, 84, Change.NONE, 0.6, 0.01, 0.5, 0.1, 0.6, 0);
  }

  /** Validates the parameters. */
  public Office {
    Regimes.check(vertices, snapshots, change == Change.NONE ? List.of() : List.of(changeAt))
        .atLeast("level", level, 0)
        .atLeast("weekend", weekend, 0)
        .atLeast("shock", shock, 0)
        .probability("keep", keep)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    int last = Schedule.step(changeAt, snapshots) - 1;
    double[] activity = Vectors.of(vertices, i -> ACTIVITY_SPREAD * random.nextGaussian());
    int[] team = IntStream.range(0, vertices).map(i -> random.nextInt(TEAMS)).toArray();
    Mailers mailers = new Mailers(vertices, shock, random);
    return Coins.series(
        snapshots,
        t -> {
          Change now = t > last ? change : Change.NONE;
          mailers.wander();
          if (now == Change.REGROUP && t == last + 1) {
            Arrays.setAll(
                team, i -> random.nextDouble() < REGROUPED ? random.nextInt(TEAMS) : team[i]);
          }
          double[] x = Vectors.of(vertices, i -> StrictMath.exp(activity[i] + mailers.own(i)));
          double rate =
              level
                  * StrictMath.exp(
                      mailers.shared()
                          + growth * t / snapshots
                          + (now == Change.LEVEL ? LOG_RISE : 0))
                  * (t % 7 > 4 ? weekend : 1);
          return mailers.graph(
              now == Change.CHURN ? keep / 2 : keep,
              (i, j) -> rate * x[i] * x[j] * (team[i] == team[j] ? TEAM_FACTOR : 1));
        });
  }

  @Override
  public Truth truth() {
    return Truth.of(
        change.name().toLowerCase(Locale.ROOT),
        change == Change.NONE ? List.of() : List.of(Schedule.step(changeAt, snapshots) - 1));
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(
        new Office(
            vertices, snapshots, Change.NONE, changeAt, level, weekend, shock, keep, growth));
  }
}
