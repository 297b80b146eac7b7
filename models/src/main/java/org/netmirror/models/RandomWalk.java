package org.netmirror.models;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The paper's model of a first-order change: every vertex climbs at random, and the chance of a
 * step changes.
 */
@PluginInfo(
    name = "random-walk",
    summary = "Positions climb a step with probability p, then q: a first-order change.",
    citation = PluginInfo.MIRROR_PAPER)
public record RandomWalk(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance of a step before the change") double p,
    @Parameter("the chance of a step after it; q = p is the null") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the position before the first step") double start,
    @Parameter(Descriptions.RATES) List<Double> rates,
    @Parameter(Descriptions.CHANGES_AT) List<Double> changesAt,
    @Parameter(Descriptions.SHUFFLE) double shuffle,
    @Parameter(Descriptions.SHOCK) double shock,
    @Parameter(Descriptions.SPARSITY) double sparsity,
    @Parameter("the length δ of a step; auto: (1 - start)/m, the longest that stays within 1")
        @Nullable Double step)
    implements Model {
  /** The setting of the paper's comparison. */
  public RandomWalk() {
    this(800, 16, 0.4, 0.3, 0.5, 0.1, List.of(), List.of(), 0, 0, 1);
  }

  /** Takes the longest step that stays within 1. */
  public RandomWalk(
      int vertices,
      int snapshots,
      double p,
      double q,
      double changeAt,
      double start,
      List<Double> rates,
      List<Double> changesAt,
      double shuffle,
      double shock,
      double sparsity) {
    this(
        vertices, snapshots, p, q, changeAt, start, rates, changesAt, shuffle, shock, sparsity,
        null);
  }

  /** Validates the parameters. */
  public RandomWalk {
    rates = List.copyOf(rates);
    changesAt = List.copyOf(changesAt);
    Schedule.checkRates(
            Schedule.check(vertices, snapshots, changeAt, sparsity),
            snapshots,
            1,
            p,
            q,
            rates,
            changesAt)
        .probability("start", start)
        .that(
            step == null || (step > 0 && start + step * snapshots <= 1 + 1e-12),
            "step must be positive, and start + step × snapshots at most 1, but step is " + step)
        .probability("shuffle", shuffle)
        .probability("shock", shock)
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    return observation().of(climb().paths(vertices, random), random);
  }

  @Override
  public List<Integer> changepoints() {
    return schedule().changepoints();
  }

  @Override
  public Truth truth() {
    return Truth.of("kink", changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    double first = schedule().rate(0);
    return Optional.of(
        new RandomWalk(
            vertices, snapshots, first, first, 0.5, start, List.of(), List.of(), shuffle, shock,
            sparsity, step));
  }

  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    return observation().distances(snapshots, climb().meanSquare());
  }

  private Schedule schedule() {
    return Schedule.of(snapshots, p, q, changeAt, rates, changesAt);
  }

  private Climb climb() {
    double[] chances = Vectors.of(snapshots, schedule()::rate);
    return step == null ? new Climb(start, chances) : new Climb(start, chances, step);
  }

  private Observation observation() {
    return new Observation(shuffle, shock, sparsity);
  }
}
