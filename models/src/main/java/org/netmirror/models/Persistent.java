package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Sampler;

/**
 * Edges that last: each pair holds a uniform coin, and is joined while the coin is below x'Jy. At
 * each step it keeps the coin with probability {@code keep}. Every snapshot by itself is
 * distributed as under {@link Rdpg}, and at constant positions an edge has the autocorrelation
 * {@code keep}.
 *
 * <p>Only coins below an upper bound on the row's probabilities are drawn, by geometric jumps, so
 * the time grows with the edges and not with n².
 */
@PluginInfo(
    name = "persistent",
    summary =
        "Undirected graphs whose edges last: each pair keeps its coin from one time to the next.")
public record Persistent(@Parameter("the chance that a pair keeps its coin for a step") double keep)
    implements Sampler {
  /** The defaults. */
  public Persistent() {
    this(0.5);
  }

  /** Validates the parameters. */
  public Persistent {
    new Checks().probability("keep", keep).verify();
  }

  @Override
  public NetworkSeries sample(LatentPositions latent, Context context) {
    List<Matrix> x = latent.positions();
    int n = x.get(0).rows();
    int d = x.get(0).columns();
    double[] reach =
        Vectors.of(
            d,
            k ->
                x.stream()
                    .flatMapToDouble(each -> Arrays.stream(each.column(k)))
                    .map(Math::abs)
                    .max()
                    .orElse(0));
    List<GraphBuilder> graphs = x.stream().map(each -> new GraphBuilder(n, false, false)).toList();
    RandomGenerator random = context.random(0);
    for (int i = 0; i < n; i++) {
      int row = i;
      double bound =
          Math.min(
              1,
              x.stream()
                  .mapToDouble(
                      each -> Vectors.dot(reach, Vectors.of(d, k -> Math.abs(each.get(row, k)))))
                  .max()
                  .orElse(0));
      NavigableMap<Integer, Double> coins = new TreeMap<>();
      for (int t = 0; t < x.size() && bound > 0; t++) {
        toss(coins, i, n, t == 0 ? 0 : keep, bound, random);
        for (Map.Entry<Integer, Double> coin : coins.entrySet()) {
          if (coin.getValue()
              < probability(x.get(t), latent.negativeDimensions(), i, coin.getKey())) {
            graphs.get(t).add(i, coin.getKey());
          }
        }
      }
    }
    return new NetworkSeries(
        Timeline.steps(x.size()), graphs.stream().map(GraphBuilder::build).toList());
  }

  /** Moves the coins of a row that lie below the bound on by one step. */
  private static void toss(
      NavigableMap<Integer, Double> coins,
      int row,
      int n,
      double keep,
      double bound,
      RandomGenerator random) {
    double fresh = (1 - keep) * bound;
    // Given that it gets no fresh coin below the bound, a pair keeps its own with keep / (1 -
    // fresh).
    coins.values().removeIf(coin -> random.nextDouble() * (1 - fresh) >= keep);
    double jump = Rdpg.meanJump(fresh);
    for (long j = row + Rdpg.skip(jump, random); fresh > 0 && j < n; j += Rdpg.skip(jump, random)) {
      coins.put((int) j, bound * random.nextDouble());
    }
  }

  private static double probability(Matrix x, int negativeDimensions, int i, int j) {
    double sum = 0;
    for (int k = 0; k < x.columns(); k++) {
      sum += (k < x.columns() - negativeDimensions ? 1 : -1) * x.get(i, k) * x.get(j, k);
    }
    return Rdpg.requireProbability(sum);
  }
}
