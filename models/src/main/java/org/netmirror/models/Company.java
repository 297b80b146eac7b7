package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The mail of a company: ten teams, unequal and wandering activity, lasting ties and shared shocks,
 * with a mean degree near 10. It is {@link Office} with other sizes, and with changes that only a
 * few vertices make, or that take time.
 *
 * <p>The vertices that change have fixed numbers, spread evenly, so that the truth is the same in
 * every draw. Their activity is that of random ones among all, or among the busiest quarter.
 */
@PluginInfo(
    name = "company",
    summary = "Mail among ten teams, where a few people change, or many change slowly.")
public record Company(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter(
            "what changes: in ring, strangers start to write to each other; in defect, busy people"
                + " join other teams; in silent, they stop; in gradual, people join other teams one"
                + " by one; in stairs, the rate grows by half four times")
        Change change,
    @Parameter(Descriptions.CHANGE_AT + "; the middle of a gradual change") double changeAt,
    @Parameter("how many people change; auto: 8 in a ring, 30% in a gradual change, else 2")
        @Nullable Integer changed,
    @Parameter("the snapshots that a gradual change takes") int span,
    @Parameter("the chance that a pair keeps its coin for a step") double keep,
    @Parameter("a factor on the rate, on the last two days of seven") double weekend,
    @Parameter("the chance that a person stays for a step; new ones come at the same rate")
        double stay)
    implements GraphModel {
  private static final int TEAMS = 10;
  private static final double TEAM_FACTOR = 20;
  private static final double ACTIVITY_SPREAD = 0.7;
  private static final double SHOCK = 0.1;
  private static final double RATE = 2.4;
  private static final double RING_CHANCE = 0.6;
  private static final double STAIR = 1.5;
  private static final int FLOORS = 5;

  /** Where people come and go, few are there at once; this factor on the rate makes up for it. */
  private static final double OPEN_FACTOR = 4;

  /** What changes. */
  public enum Change {
    /** Nothing. */
    NONE,
    /** A few strangers start to write to each other. */
    RING,
    /** A few busy people join other teams. */
    DEFECT,
    /** A few busy people stop writing. */
    SILENT,
    /** Many people join other teams, one by one. */
    GRADUAL,
    /** The rate of contact rises in four equal steps. */
    STAIRS
  }

  /** The defaults. */
  public Company() {
    this(600, 60, Change.NONE, 0.59, null, 10, 0.5, 1, 1);
  }

  /** Validates the parameters. */
  public Company {
    boolean once = change != Change.NONE && change != Change.STAIRS;
    Regimes.check(vertices, snapshots, once ? List.of(changeAt) : List.of())
        .between(
            "changed",
            count(change, changed, vertices),
            once ? 1 : 0,
            change == Change.DEFECT || change == Change.SILENT ? vertices / 4 : vertices)
        .atLeast("snapshots", snapshots, change == Change.STAIRS ? FLOORS : 0)
        .atLeast("span", span, 1)
        .probability("keep", keep)
        .atLeast("weekend", weekend, 0)
        .probability("stay", stay)
        .verify();
  }

  private static int count(Change change, @Nullable Integer changed, int vertices) {
    return switch (change) {
      case NONE, STAIRS -> 0;
      case RING -> changed != null ? changed : 8;
      case DEFECT, SILENT -> changed != null ? changed : 2;
      case GRADUAL -> changed != null ? changed : (int) (0.3 * vertices);
    };
  }

  @Override
  public List<Integer> changedVertices() {
    int count = count(change, changed, vertices);
    return IntStream.range(0, count).mapToObj(k -> (2 * k + 1) * vertices / (2 * count)).toList();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    int last = Schedule.step(changeAt, snapshots) - 1;
    double[] activity = activities(random);
    int[] team = IntStream.range(0, vertices).map(i -> random.nextInt(TEAMS)).toArray();
    int[] changesAt = new int[vertices];
    Arrays.fill(changesAt, Integer.MAX_VALUE);
    changedVertices()
        .forEach(
            i ->
                changesAt[i] =
                    Math.max(
                        0,
                        last
                            + 1
                            + (change == Change.GRADUAL ? random.nextInt(span) - span / 2 : 0)));
    double life = 1 / (1 - stay);
    double[] born =
        Vectors.of(vertices, i -> stay < 1 ? random.nextDouble(-3 * life, snapshots) : -1);
    double[] gone =
        Vectors.of(
            vertices,
            i -> stay < 1 ? born[i] - life * StrictMath.log1p(-random.nextDouble()) : snapshots);
    Mailers mailers = new Mailers(vertices, SHOCK, random);
    List<Integer> stairs = change == Change.STAIRS ? changepoints() : List.of();
    return Coins.series(
        snapshots,
        t -> {
          mailers.wander();
          double[] x = new double[vertices];
          for (int i = 0; i < vertices; i++) {
            if (t == changesAt[i] && (change == Change.DEFECT || change == Change.GRADUAL)) {
              team[i] = (team[i] + 1 + random.nextInt(TEAMS - 1)) % TEAMS;
            }
            boolean away =
                t < born[i] || t >= gone[i] || (change == Change.SILENT && t >= changesAt[i]);
            x[i] = away ? 0 : StrictMath.exp(activity[i] + mailers.own(i));
          }
          double rate =
              RATE
                  / vertices
                  * StrictMath.exp(mailers.shared())
                  * (t % 7 > 4 ? weekend : 1)
                  * (stay < 1 ? OPEN_FACTOR : 1)
                  * StrictMath.pow(STAIR, (double) stairs.stream().filter(s -> t > s).count());
          double inRing = -StrictMath.log1p(-RING_CHANCE);
          return mailers.graph(
              keep,
              (i, j) ->
                  change == Change.RING && t >= changesAt[i] && t >= changesAt[j]
                      ? inRing
                      : rate * x[i] * x[j] * (team[i] == team[j] ? TEAM_FACTOR : 1));
        });
  }

  /** Returns the logs of the activities. Those who defect or fall silent are among the busiest. */
  private double[] activities(RandomGenerator random) {
    double[] logs = Vectors.of(vertices, i -> ACTIVITY_SPREAD * random.nextGaussian());
    if (change == Change.DEFECT || change == Change.SILENT) {
      double busy = Arrays.stream(logs).sorted().toArray()[vertices - vertices / 4];
      List<Integer> who = changedVertices();
      for (int i : who) {
        while (logs[i] < busy) {
          int other = random.nextInt(vertices);
          if (!who.contains(other)) {
            double own = logs[i];
            logs[i] = logs[other];
            logs[other] = own;
          }
        }
      }
    }
    return logs;
  }

  @Override
  public Truth truth() {
    return Truth.of(
        change.name().toLowerCase(Locale.ROOT),
        switch (change) {
          case NONE -> List.of();
          case STAIRS ->
              IntStream.range(1, FLOORS).mapToObj(k -> snapshots / FLOORS * k - 1).toList();
          default -> List.of(Schedule.step(changeAt, snapshots) - 1);
        });
  }

  @Override
  public int margin() {
    return change == Change.STAIRS ? 1 : Math.max(2, change == Change.GRADUAL ? span / 2 : 0);
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(
        new Company(
            vertices, snapshots, Change.NONE, changeAt, changed, span, keep, weekend, stay));
  }
}
