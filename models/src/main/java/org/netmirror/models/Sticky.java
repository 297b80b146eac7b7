package org.netmirror.models;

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

/**
 * Positions that are kept or redrawn. Their distribution never changes; only how fast they forget
 * does.
 */
@PluginInfo(
    name = "sticky",
    summary = "Each position is kept with probability p, then q, and else redrawn.")
public record Sticky(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance to keep a position before the change") double p,
    @Parameter("the chance to keep it after") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("positions are uniform between low and high") double low,
    @Parameter("the upper end of that range") double high,
    @Parameter(Descriptions.SPARSITY) double sparsity)
    implements Model {
  /** The defaults. */
  public Sticky() {
    this(800, 16, 0.98, 0.9, 0.5, 0.1, 0.9, 1);
  }

  /** Validates the parameters. */
  public Sticky {
    Schedule.check(vertices, snapshots, changeAt, sparsity)
        .probability("p", p)
        .probability("q", q)
        .probability("low", low)
        .between("high", high, low, 1)
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    double[] keep = Vectors.of(snapshots, schedule()::rate);
    double[][] paths = new double[snapshots][vertices];
    for (int t = 0; t < snapshots; t++) {
      for (int i = 0; i < vertices; i++) {
        paths[t][i] =
            t > 0 && random.nextDouble() < keep[t]
                ? paths[t - 1][i]
                : low + (high - low) * random.nextDouble();
      }
    }
    return new Observation(sparsity).of(paths, random);
  }

  @Override
  public List<Integer> changepoints() {
    return schedule().changepoints();
  }

  @Override
  public Truth truth() {
    return Truth.of("diffusion", changepoints());
  }

  @Override
  public Optional<Model> withoutChange() {
    return Optional.of(new Sticky(vertices, snapshots, p, p, 0.5, low, high, sparsity));
  }

  /** Twice the variance, times the chance of a redraw in between. */
  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    Schedule schedule = schedule();
    return new Observation(sparsity)
        .distances(
            snapshots,
            (s, t) -> (high - low) * (high - low) / 6 * (1 - schedule.product(s, t, keep -> keep)));
  }

  private Schedule schedule() {
    return Schedule.of(snapshots, p, q, changeAt);
  }
}
