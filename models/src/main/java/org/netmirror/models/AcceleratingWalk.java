package org.netmirror.models;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * A second-order change: the chance of a step grows steadily, and the pace of that growth changes.
 */
@PluginInfo(
    name = "accelerating-walk",
    summary =
        "A random walk whose chance of a step grows at the pace p, then q: a second-order change.")
public record AcceleratingWalk(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance of a step at time 0") double rate,
    @Parameter("before the change, the chance grows by p/m a step") double p,
    @Parameter("after it, by q/m") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the position before the first step") double start,
    @Parameter(Descriptions.SHUFFLE) double shuffle,
    @Parameter(Descriptions.SHOCK) double shock,
    @Parameter(Descriptions.SPARSITY) double sparsity)
    implements Model {
  /** The defaults. */
  public AcceleratingWalk() {
    this(800, 16, 0.2, 0.1, 1.2, 0.5, 0.1, 0, 0, 1);
  }

  /** Validates the parameters. */
  public AcceleratingWalk {
    Schedule.check(vertices, snapshots, changeAt, sparsity)
        .probability("start", start)
        .probability("shuffle", shuffle)
        .probability("shock", shock)
        .verify();
    DoubleSummaryStatistics chances =
        Arrays.stream(chances(rate, Schedule.of(snapshots, p, q, changeAt))).summaryStatistics();
    new Checks()
        .probability("the smallest chance of a step, from rate, p and q,", chances.getMin())
        .probability("the largest chance of a step, from rate, p and q,", chances.getMax())
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    return new Observation(shuffle, shock, sparsity).of(climb().paths(vertices, random), random);
  }

  @Override
  public List<Integer> changepoints() {
    return Schedule.of(snapshots, p, q, changeAt).changepoints();
  }

  @Override
  public Truth truth() {
    return Truth.of("curvature", changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(
        new AcceleratingWalk(
            vertices, snapshots, rate, p, p, 0.5, start, shuffle, shock, sparsity));
  }

  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    return new Observation(shuffle, shock, sparsity).distances(snapshots, climb().meanSquare());
  }

  private Climb climb() {
    return new Climb(start, chances(rate, Schedule.of(snapshots, p, q, changeAt)));
  }

  /**
   * Takes the chance at the middle of each step, which puts the knot of the mean path exactly on a
   * snapshot.
   */
  private static double[] chances(double rate, Schedule growth) {
    double[] grown = growth.runningSum();
    return Vectors.of(grown.length, t -> rate + (grown[t] - growth.rate(t) / 2) / grown.length);
  }
}
