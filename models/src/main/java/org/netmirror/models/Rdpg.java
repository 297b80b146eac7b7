package org.netmirror.models;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Sampler;

/**
 * Independent edges with probability x'Jy: the generalised random dot product graph.
 *
 * <p>Within a row, candidates are reached by geometric jumps at an upper bound on the row's
 * probabilities and then thinned. That is exact, and takes time in proportion to the vertices plus
 * the edges as long as the bound is within a constant of the mean.
 */
@PluginInfo(
    name = "rdpg",
    summary = "Undirected graphs whose edges are independent given the latent positions.")
public record Rdpg() implements Sampler {
  private static final double ROUND_OFF = 1e-9;

  @Override
  public NetworkSeries sample(LatentPositions latent, Context context) {
    List<Matrix> positions = latent.positions();
    List<Graph> graphs =
        context.map(
            positions.size(),
            t -> graph(positions.get(t), latent.negativeDimensions(), context.random(t)));
    return new NetworkSeries(Timeline.steps(graphs.size()), graphs);
  }

  private static Graph graph(Matrix positions, int negativeDimensions, RandomGenerator random) {
    double[][] x = Vectors.columns(positions);
    int n = positions.rows();
    int d = x.length;
    double[] sign = Vectors.of(d, k -> k < d - negativeDimensions ? 1 : -1);
    double[] low = Vectors.of(d, k -> -largest(-1, x[k]));
    double[] high = Vectors.of(d, k -> largest(1, x[k]));
    if (d == 1) {
      requireProbability(low[0] * high[0]);
    }

    int[] rowStarts = new int[n + 1];
    int[] targets = new int[capacity(x, sign)];
    double[] own = new double[d];
    Jumps jumps = new Jumps();
    for (int i = 0; i < n; i++) {
      double bound = 0;
      for (int k = 0; k < d; k++) {
        own[k] = sign[k] * x[k][i];
        bound += Math.max(own[k] * low[k], own[k] * high[k]);
      }
      bound = requireProbability(d == 1 ? bound : Math.min(bound, 1));
      int size = rowStarts[i];
      if (targets.length - size < n - i) {
        targets = Arrays.copyOf(targets, Math.addExact(size, size / 4 + n));
      }
      if (bound > 0) {
        size =
            d == 1
                ? scalarRow(i, own[0] / bound, x[0], jumps.mean(bound), random, targets, size)
                : row(i, own, x, bound, random, targets, size);
      }
      rowStarts[i + 1] = size;
    }
    return Graph.ofRows(false, rowStarts, targets);
  }

  /** Returns the largest entry of a multiple of x; 0 if it has none. */
  private static double largest(double factor, double[] x) {
    double largest = x.length == 0 ? 0 : factor * x[0];
    for (double value : x) {
      if (factor * value > largest) {
        largest = factor * value;
      }
    }
    return largest;
  }

  /** Appends the neighbours of i that come after it, and returns the new number of targets. */
  private static int row(
      int i,
      double[] own,
      double[][] x,
      double bound,
      RandomGenerator random,
      int[] targets,
      int from) {
    int n = x[0].length;
    double jump = meanJump(bound);
    int size = from;
    for (long j = i + skip(jump, random); j < n; j += skip(jump, random)) {
      double probability = 0;
      for (int k = 0; k < own.length; k++) {
        probability += own[k] * x[k][(int) j];
      }
      if (random.nextDouble() * bound < requireProbability(probability)) {
        targets[size++] = (int) j;
      }
    }
    return size;
  }

  /** The same for one dimension, without a branch on the draw: it could not be predicted. */
  private static int scalarRow(
      int i,
      double share,
      double[] x,
      double jump,
      RandomGenerator random,
      int[] targets,
      int from) {
    int size = from;
    for (long j = i + skip(jump, random); j < x.length; j += skip(jump, random)) {
      targets[size] = (int) j;
      size += (int) (Double.doubleToRawLongBits(random.nextDouble() - share * x[(int) j]) >>> 63);
    }
    return size;
  }

  /** Remembers mean jumps, since the vertices of a walk share a few positions. */
  private static final class Jumps {
    private static final int BITS = 6;

    private final double[] probabilities = new double[1 << BITS];
    private final double[] means = new double[1 << BITS];

    double mean(double probability) {
      int slot =
          (int)
              ((Double.doubleToRawLongBits(probability) * 0x9e3779b97f4a7c15L)
                  >>> (Long.SIZE - BITS));
      if (probabilities[slot] != probability) {
        probabilities[slot] = probability;
        means[slot] = meanJump(probability);
      }
      return means[slot];
    }
  }

  static double meanJump(double probability) {
    return -1 / StrictMath.log1p(-probability);
  }

  static long skip(double meanJump, RandomGenerator random) {
    return 1L + (int) (meanJump * random.nextExponential());
  }

  /** Returns room for the expected edges, their fluctuation and one full row. */
  private static int capacity(double[][] x, double[] sign) {
    double expected = 0;
    for (int k = 0; k < x.length; k++) {
      double sum = Vectors.sum(x[k]);
      expected += sign[k] * sum * sum / 2;
    }
    if (expected > 1e9) {
      throw new BadInputException(
          "a snapshot would have about "
              + Numbers.grouped((long) expected)
              + " edges, and the limit is 1,000,000,000; lower the model's vertices or sparsity");
    }
    return (int) (Math.max(expected, 0) + 5 * Math.sqrt(Math.abs(expected))) + x[0].length;
  }

  static double requireProbability(double value) {
    if (value < -ROUND_OFF || value > 1 + ROUND_OFF) {
      throw new BadInputException(
          "the model gives an edge the probability "
              + Numbers.rounded(value, 4)
              + ", which is outside [0, 1]");
    }
    return value < 0 ? 0 : Math.min(value, 1);
  }
}
