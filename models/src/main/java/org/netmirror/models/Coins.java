package org.netmirror.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Checks;

/** Draws graphs by one coin for each pair of vertices, in O(n²) a snapshot. */
final class Coins {
  /** Beyond this, a table with an entry for each pair takes gigabytes. */
  static final int MAX_VERTICES = 10_000;

  private Coins() {}

  /** Starts the checks that all such models share. */
  static Checks check(int vertices, int snapshots) {
    return new Checks()
        .between("vertices", vertices, 2, MAX_VERTICES)
        .between("snapshots", snapshots, 3, NetworkSeries.MAX_SNAPSHOTS);
  }

  /** Draws independent edges; an undirected graph asks only for i &lt; j. */
  static Graph graph(int n, boolean directed, Matrix.Entries probability, RandomGenerator random) {
    return where(n, directed, (i, j) -> toss(probability.at(i, j), random));
  }

  /** Returns 1 with some chance and else 0, without a branch: it could not be predicted. */
  static byte toss(double chance, RandomGenerator random) {
    return (byte) (Double.doubleToRawLongBits(random.nextDouble() - chance) >>> 63);
  }

  /** Tells whether two vertices are joined, by 1 or 0. */
  @FunctionalInterface
  interface Joined {
    int test(int i, int j);
  }

  /** Returns the graph of the pairs that pass a test, which is asked once each and in order. */
  static Graph where(int n, boolean directed, Joined joined) {
    int[] rowStarts = new int[n + 1];
    int[] targets = new int[n];
    int size = 0;
    for (int i = 0; i < n; i++) {
      targets = targets.length - size < n ? Arrays.copyOf(targets, 2 * size + n) : targets;
      for (int j = directed ? 0 : i + 1; j < n; j++) {
        targets[size] = j;
        size += j == i ? 0 : joined.test(i, j);
      }
      rowStarts[i + 1] = size;
    }
    return Graph.ofRows(directed, rowStarts, targets);
  }

  /** Returns the edge probabilities of blocks of equal size; the last takes the remainder. */
  static Matrix.Entries blocks(int n, int count, double within, double between) {
    int[] block = IntStream.range(0, n).map(i -> Math.min(i / (n / count), count - 1)).toArray();
    return (i, j) -> block[i] == block[j] ? within : between;
  }

  /** Draws the snapshots in order of time. */
  static NetworkSeries series(int snapshots, IntFunction<Graph> graphAt) {
    List<Graph> graphs = new ArrayList<>();
    for (int t = 0; t < snapshots; t++) {
      graphs.add(graphAt.apply(t));
    }
    return new NetworkSeries(Timeline.steps(snapshots), graphs);
  }
}
