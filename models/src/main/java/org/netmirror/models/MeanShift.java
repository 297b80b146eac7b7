package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** A zeroth-order change: positions stand still, jump once, and stand still again. */
@PluginInfo(
    name = "mean-shift",
    summary = "Fixed positions whose mean jumps from p to q: a zeroth-order change.")
public record MeanShift(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the mean position before the change") double p,
    @Parameter("the mean position after it") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("each vertex keeps a uniform offset of up to this much from the mean") double spread,
    @Parameter(Descriptions.SPARSITY) double sparsity)
    implements Model {
  /** The defaults. */
  public MeanShift() {
    this(800, 16, 0.4, 0.3, 0.5, 0.1, 1);
  }

  /** Validates the parameters. */
  public MeanShift {
    Schedule.check(vertices, snapshots, changeAt, sparsity)
        .between("spread", spread, 0, 0.5)
        .probability("p - spread", p - spread)
        .probability("p + spread", p + spread)
        .probability("q - spread", q - spread)
        .probability("q + spread", q + spread)
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    double[] offsets = Vectors.of(vertices, i -> spread * (2 * random.nextDouble() - 1));
    double[] means = Vectors.of(snapshots, schedule()::rate);
    return new Observation(sparsity)
        .of(
            Arrays.stream(means)
                .mapToObj(mean -> Vectors.of(vertices, i -> mean + offsets[i]))
                .toArray(double[][]::new),
            random);
  }

  @Override
  public List<Integer> changepoints() {
    return schedule().changepoints();
  }

  @Override
  public Truth truth() {
    return Truth.of("jump", changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new MeanShift(vertices, snapshots, p, p, 0.5, spread, sparsity));
  }

  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    double[] means = Vectors.of(snapshots, schedule()::rate);
    return new Observation(sparsity)
        .distances(snapshots, (s, t) -> (means[t] - means[s]) * (means[t] - means[s]));
  }

  private Schedule schedule() {
    return Schedule.of(snapshots, p, q, changeAt);
  }
}
