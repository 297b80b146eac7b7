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
 * A walk on evenly spaced states in [0.1, 0.9] that starts uniform and stays so. Degrees carry no
 * signal; only the speed of diffusion changes.
 */
@PluginInfo(
    name = "reflecting-walk",
    summary =
        "Positions step up or down, each with probability p, then q: a change of diffusion alone.")
public record ReflectingWalk(
    @Parameter(Descriptions.VERTICES) int vertices,
    @Parameter(Descriptions.SNAPSHOTS) int snapshots,
    @Parameter("the chance of a step up, and that of a step down, before the change") double p,
    @Parameter("the same after it") double q,
    @Parameter(Descriptions.CHANGE_AT) double changeAt,
    @Parameter("the number of positions; a step past either end stays put") int states,
    @Parameter(Descriptions.RATES) List<Double> rates,
    @Parameter(Descriptions.CHANGES_AT) List<Double> changesAt,
    @Parameter(Descriptions.SHUFFLE) double shuffle,
    @Parameter(Descriptions.SHOCK) double shock,
    @Parameter(Descriptions.SPARSITY) double sparsity)
    implements Model {
  /** The defaults. */
  public ReflectingWalk() {
    this(800, 16, 0.4, 0.2, 0.5, 50, List.of(), List.of(), 0, 0, 1);
  }

  /** Validates the parameters. */
  public ReflectingWalk {
    rates = List.copyOf(rates);
    changesAt = List.copyOf(changesAt);
    Schedule.checkRates(
            Schedule.check(vertices, snapshots, changeAt, sparsity),
            snapshots,
            0.5,
            p,
            q,
            rates,
            changesAt)
        .between("states", states, 2, 1000)
        .probability("shuffle", shuffle)
        .probability("shock", shock)
        .verify();
  }

  @Override
  public LatentPositions draw(RandomGenerator random) {
    double[] chances = Vectors.of(snapshots, schedule()::rate);
    double[][] paths = new double[snapshots][vertices];
    for (int i = 0; i < vertices; i++) {
      int state = random.nextInt(states);
      for (int t = 0; t < snapshots; t++) {
        double u = random.nextDouble();
        state =
            Math.max(
                0,
                Math.min(states - 1, state + (u < chances[t] ? 1 : u < 2 * chances[t] ? -1 : 0)));
        paths[t][i] = position(state);
      }
    }
    return new Observation(shuffle, shock, sparsity).of(paths, random);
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
    double first = schedule().rate(0);
    return Optional.of(
        new ReflectingWalk(
            vertices, snapshots, first, first, 0.5, states, List.of(), List.of(), shuffle, shock,
            sparsity));
  }

  /**
   * The chain's eigenvectors are cosines at any rate, and the share of the variance in each decays
   * by its eigenvalue.
   */
  @Override
  public Optional<DissimilarityMatrix> exactDissimilarities() {
    Schedule schedule = schedule();
    double[] weights =
        Vectors.of(
            states,
            k ->
                Vectors.mean(
                    Vectors.of(
                        states, j -> position(j) * Math.cos(Math.PI * k * (j + 0.5) / states))));
    double[] decays = Vectors.of(states, k -> 2 * (1 - Math.cos(Math.PI * k / states)));
    return new Observation(shuffle, shock, sparsity)
        .distances(
            snapshots,
            (s, t) ->
                Vectors.sum(
                    Vectors.of(
                        states,
                        k ->
                            k % 2 == 0
                                ? 0
                                : 4
                                    * weights[k]
                                    * weights[k]
                                    * (1 - schedule.product(s, t, rate -> 1 - rate * decays[k])))));
  }

  private double position(int state) {
    return 0.1 + 0.8 * state / (states - 1);
  }

  private Schedule schedule() {
    return Schedule.of(snapshots, p, q, changeAt, rates, changesAt);
  }
}
