package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.SeededContext;

/**
 * The paper's in-fill model: more snapshots look more closely at one walk over the times from 0 to
 * 1.
 */
@PluginInfo(
    name = "in-fill",
    summary =
        "The random walk from 0 in steps of 1/m, at the times 1/m to 1; its mirror tends to two"
            + " lines.",
    citation = PluginInfo.MIRROR_PAPER)
public record InFill(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance of a step before the change") double p,
    @Parameter("the chance of a step after it") double q,
    @Parameter("the time of the change, between 0 and 1") double changeAt)
    implements GraphModel {
  /** The defaults. */
  public InFill() {
    this(800, 16, 0.4, 0.3, 0.5);
  }

  /** Validates the parameters. */
  public InFill {
    Schedule.check(vertices, snapshots, changeAt, 1)
        .probability("p", p)
        .probability("q", q)
        .verify();
  }

  @Override
  public NetworkSeries series(RandomGenerator random) {
    return new NetworkSeries(
        times(),
        new Rdpg().sample(walk().draw(random), new SeededContext(random.nextLong())).graphs());
  }

  @Override
  public Truth truth() {
    return walk().truth();
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new InFill(vertices, snapshots, p, p, 0.5));
  }

  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    return walk().exactDissimilarities().map(exact -> DissimilarityMatrix.of(times(), exact::get));
  }

  /** The expected position, less its integral over the times. */
  @Override
  public Optional<Curve> limitMirror() {
    double integral = p / 2 + (q - p) * (1 - changeAt) * (1 - changeAt) / 2;
    return Optional.of(
        new Curve(
            times(),
            Arrays.stream(times().values())
                .map(t -> p * t + (q - p) * Math.max(0, t - changeAt) - integral)
                .toArray()));
  }

  private Timeline times() {
    return Timeline.of(Vectors.of(snapshots, i -> (i + 1.0) / snapshots));
  }

  private RandomWalk walk() {
    return new RandomWalk(vertices, snapshots, p, q, changeAt, 0, List.of(), List.of(), 0, 0, 1);
  }
}
