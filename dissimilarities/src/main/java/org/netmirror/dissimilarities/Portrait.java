package org.netmirror.dissimilarities;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The Jensen-Shannon divergence, in bits, between network portraits. A portrait gives each (l, k)
 * the share of the connected ordered pairs that lie l steps apart, times the share of the vertices
 * that have exactly k others so far away. Weights are ignored, and paths follow directions. Costs
 * O(n × edges) a snapshot, with 64 searches side by side.
 */
@PluginInfo(
    name = "portrait",
    summary =
        "The divergence of the tables of path lengths, which need no names of vertices; O(n ×"
            + " edges) a snapshot, up to 20,000 vertices.",
    citation = "After Bagrow and Bollt (2019)")
public record Portrait(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  private static final int MOST_VERTICES = 20_000;

  /** The defaults. */
  public Portrait() {
    this(1);
  }

  /** Validates the parameters. */
  public Portrait {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    new Checks()
        .between("for portrait, the number of vertices", series.vertices(), 2, MOST_VERTICES)
        .verify();
    List<Map<Cell, Double>> portraits =
        context.map(series.snapshots(), t -> portrait(series.graph(t)));
    return Pairwise.of(
        series.timeline(),
        power,
        context,
        (s, t) ->
            Math.max(
                0,
                (fromMixture(portraits.get(s), portraits.get(t))
                        + fromMixture(portraits.get(t), portraits.get(s)))
                    / 2));
  }

  private record Cell(int steps, int count) {}

  /** Returns the Kullback-Leibler divergence of p from the even mixture of p and q, in bits. */
  private static double fromMixture(Map<Cell, Double> p, Map<Cell, Double> q) {
    double sum = 0;
    for (Map.Entry<Cell, Double> entry : p.entrySet()) {
      double share = entry.getValue();
      sum += share * StrictMath.log(2 * share / (share + q.getOrDefault(entry.getKey(), 0.0)));
    }
    return sum / StrictMath.log(2);
  }

  private static Map<Cell, Double> portrait(Graph graph) {
    int n = graph.vertices();
    Map<Cell, Double> vertices = new LinkedHashMap<>();
    for (int first = 0; first < n; first += Long.SIZE) {
      search(graph, first, vertices);
    }
    int farthest = vertices.keySet().stream().mapToInt(Cell::steps).max().orElseThrow();
    double[] pairs = new double[farthest + 1];
    double[] reaching = new double[farthest + 1];
    vertices.forEach(
        (cell, count) -> {
          pairs[cell.steps] += cell.count * count;
          reaching[cell.steps] += count;
        });
    IntStream.rangeClosed(0, farthest)
        .filter(l -> reaching[l] < n)
        .forEach(l -> vertices.put(new Cell(l, 0), n - reaching[l]));
    double connected = Vectors.sum(pairs);
    vertices.replaceAll((cell, count) -> pairs[cell.steps] / connected * count / n);
    return vertices;
  }

  /** Searches breadth first from up to 64 vertices, each with a bit, and counts their shells. */
  private static void search(Graph graph, int first, Map<Cell, Double> vertices) {
    int n = graph.vertices();
    long[] seen = new long[n];
    long[] shell = new long[n];
    IntStream.range(first, Math.min(n, first + Long.SIZE))
        .forEach(i -> shell[i] = 1L << (i - first));
    for (int steps = 0; Arrays.stream(shell).anyMatch(bits -> bits != 0); steps++) {
      int[] counts = new int[Long.SIZE];
      long[] next = new long[n];
      for (int i = 0; i < n; i++) {
        seen[i] |= shell[i];
        for (long bits = shell[i]; bits != 0; bits &= bits - 1) {
          counts[Long.numberOfTrailingZeros(bits)]++;
        }
        for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
          next[graph.targetAt(e)] |= shell[i];
          next[i] |= graph.directed() ? 0 : shell[graph.targetAt(e)];
        }
      }
      for (int count : counts) {
        if (count > 0) {
          vertices.merge(new Cell(steps, count), 1.0, Double::sum);
        }
      }
      Arrays.setAll(shell, i -> next[i] & ~seen[i]);
    }
  }
}
