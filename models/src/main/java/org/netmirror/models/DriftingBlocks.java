package org.netmirror.models;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.Numbers;
import org.netmirror.data.Truth;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * A stochastic block model whose K blocks move on straight lines in K dimensions.
 *
 * <p>Progress grows by p/m a step, then by q/m. A block's first coordinate is {@code start} plus
 * the progress. Its others are a corner of a regular simplex, at {@code separation + divergence *
 * progress} from the centre. Each vertex joins a block at random. One block gives a deterministic
 * trajectory.
 */
@PluginInfo(
    name = "drifting-blocks",
    summary =
        "Blocks that drift apart at the speed p, then q, in as many dimensions as there are"
            + " blocks.")
public record DriftingBlocks(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the number of blocks and of latent dimensions") int blocks,
    @Parameter("how many dimensions count negatively, which makes blocks avoid themselves")
        int negative,
    @Parameter("the progress over the whole series at the speed before the change") double p,
    @Parameter("the same at the speed after it") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the coordinate that all blocks share, at time 0") double start,
    @Parameter("each block's distance from the centre, at time 0") double separation,
    @Parameter("how much that distance grows with the progress") double divergence,
    @Parameter(Descriptions.SPARSITY) double sparsity)
    implements Model {
  /** The defaults. */
  public DriftingBlocks() {
    this(800, 16, 2, 0, 0.4, 0.3, 0.5, 0.4, 0.25, 0.5, 1);
  }

  /** Validates the parameters, and every edge probability that they give. */
  public DriftingBlocks {
    Schedule.check(vertices, snapshots, changeAt, sparsity)
        .between("blocks", blocks, 1, 50)
        .between("negative", negative, 0, Math.max(0, blocks - 1))
        .verify();
    double[] progress = progress(Schedule.of(snapshots, p, q, changeAt));
    for (int t = 0; t < snapshots; t++) {
      double shared = start + progress[t];
      double radius = separation + divergence * progress[t];
      Checks checks =
          new Checks()
              .atLeast("start + progress at time " + (t + 1), shared, 0)
              .atLeast("the separation at time " + (t + 1), radius, 0);
      DoubleSummaryStatistics products = products(centres(blocks, shared, radius), negative);
      checks
          .that(
              products.getMin() >= -1e-12 && products.getMax() <= 1 + 1e-12,
              "the edge probabilities at time "
                  + (t + 1)
                  + " run from "
                  + Numbers.rounded(products.getMin(), 3)
                  + " to "
                  + Numbers.rounded(products.getMax(), 3)
                  + ", outside [0, 1]; change start, separation, divergence, p or q")
          .verify();
    }
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    int[] block = IntStream.range(0, vertices).map(i -> random.nextInt(blocks)).toArray();
    return new LatentPositions(
        Arrays.stream(progress(schedule()))
            .mapToObj(
                progress -> centres(blocks, start + progress, separation + divergence * progress))
            .map(
                centres ->
                    Matrix.of(
                        vertices, blocks, (i, k) -> Math.sqrt(sparsity) * centres.get(block[i], k)))
            .toList(),
        negative);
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
    return Optional.of(
        new DriftingBlocks(
            vertices,
            snapshots,
            blocks,
            negative,
            p,
            p,
            0.5,
            start,
            separation,
            divergence,
            sparsity));
  }

  /** The second moments are diagonal and keep their order, so no rotation beats the identity. */
  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    double[] progress = progress(schedule());
    double widest = blocks == 1 ? 1 : Math.max(1, divergence * divergence / (blocks - 1));
    return new Observation(sparsity)
        .distances(
            snapshots,
            (s, t) -> widest * (progress[t] - progress[s]) * (progress[t] - progress[s]));
  }

  private Schedule schedule() {
    return Schedule.of(snapshots, p, q, changeAt);
  }

  private static double[] progress(Schedule speeds) {
    return Vectors.scale(1.0 / speeds.snapshots(), speeds.runningSum());
  }

  /** Returns a row for each block; the simplex is that of the Helmert contrasts. */
  private static Matrix centres(int blocks, double shared, double radius) {
    return Matrix.of(
        blocks,
        blocks,
        (b, k) ->
            k == 0
                ? shared
                : radius
                    * (b < k ? 1 : b == k ? -k : 0)
                    * Math.sqrt(blocks / ((blocks - 1.0) * k * (k + 1))));
  }

  private static DoubleSummaryStatistics products(Matrix centres, int negative) {
    int blocks = centres.rows();
    return IntStream.range(0, blocks * blocks)
        .mapToDouble(
            pair ->
                Vectors.sum(
                    Vectors.of(
                        blocks,
                        k ->
                            (k < blocks - negative ? 1 : -1)
                                * centres.get(pair / blocks, k)
                                * centres.get(pair % blocks, k))))
        .summaryStatistics();
  }
}
