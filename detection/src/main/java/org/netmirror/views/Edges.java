package org.netmirror.views;

import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The distance between the adjacency matrices, with the signed root of each weight, unless the
 * weights are like correlations, and scaled to length 1. The edges are turned into a list of times
 * for each pair of vertices, so two snapshots cost only the edges that they share.
 */
@PluginInfo(
    name = "edges",
    summary = "View of who talks to whom: the angle between the adjacency matrices.")
public record Edges() implements View {
  /** The rows are cut into this many blocks, which threads share out. */
  private static final int BLOCKS = 8;

  /** Where more than one cell in so many holds an edge, sets of bits are faster than lists. */
  private static final int DENSE = 32;

  @Override
  public List<VertexStep> vertexSteps(NetworkSeries series, Context context) {
    return PartnerSteps.of(series, context);
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return seen ? Involved.byTies(comparison) : List.of();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    double cells = (double) series.vertices() * series.vertices();
    if (!series.weighted()
        && cells < Integer.MAX_VALUE
        && series.graphs().stream().mapToInt(Graph::edges).average().orElseThrow()
            > cells / DENSE) {
      return byBits(series, context);
    }
    boolean even = Features.evenAlready(series.graphs());
    return Features.ofProducts(
        series.timeline(),
        BLOCKS,
        context,
        (block, products) -> {
          Row row = new Row(series.vertices(), even);
          for (int i = (int) ((long) series.vertices() * block / BLOCKS);
              i < (long) series.vertices() * (block + 1) / BLOCKS;
              i++) {
            row.add(series, i, products);
          }
        });
  }

  private static DissimilarityMatrix byBits(NetworkSeries series, Context context) {
    List<long[]> bits = context.map(series.snapshots(), t -> bits(series.graph(t)));
    return Features.ofProducts(
        series.timeline(),
        BLOCKS,
        context,
        (block, products) -> {
          for (int t = block; t < products.length; t += BLOCKS) {
            for (int s = 0; s <= t; s++) {
              products[t][s] = Features.shared(bits.get(s), bits.get(t));
            }
          }
        });
  }

  private static long[] bits(Graph graph) {
    int n = graph.vertices();
    long[] words = new long[n * n / 64 + 1];
    for (int i = 0; i < n; i++) {
      for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
        int cell = i * n + graph.targetAt(e);
        words[cell >> 6] |= 1L << cell;
      }
    }
    return words;
  }

  /** The edges of one vertex at all times, sorted by target and then time. */
  private static final class Row {
    private final int[] next;
    private final int[] first;
    private int[] times = new int[0];
    private double[] roots = new double[0];

    /** The same edges in order of time, so that the graphs are walked only once. */
    private int[] targets = new int[0];

    private int[] targetTimes = new int[0];
    private double[] weights = new double[0];

    private final boolean even;

    Row(int vertices, boolean even) {
      this.even = even;
      next = new int[vertices];
      first = new int[vertices];
    }

    void add(NetworkSeries series, int vertex, double[][] products) {
      int size = gather(series, vertex);
      reserve(size);
      for (int e = 0; e < size; e++) {
        int j = targets[e];
        int own = next[j]++;
        double root = even ? weights[e] : Vectors.signedRoot(weights[e]);
        double[] withEarlier = products[targetTimes[e]];
        times[own] = targetTimes[e];
        roots[own] = root;
        for (int k = first[j]; k <= own; k++) {
          withEarlier[times[k]] += root * roots[k];
        }
      }
      for (int e = 0; e < size; e++) {
        next[targets[e]] = 0;
      }
    }

    /** Lists the edges in order of time, and returns their number. */
    private int gather(NetworkSeries series, int vertex) {
      int size = 0;
      for (int t = 0; t < series.snapshots(); t++) {
        Graph graph = series.graph(t);
        int from = graph.firstEdge(vertex);
        int to = graph.firstEdge(vertex + 1);
        if (targets.length < size + to - from) {
          grow(2 * (size + to - from));
        }
        for (int e = from; e < to; e++, size++) {
          targets[size] = graph.targetAt(e);
          targetTimes[size] = t;
          weights[size] = graph.weightAt(e);
        }
      }
      return size;
    }

    private void grow(int room) {
      targets = Arrays.copyOf(targets, room);
      targetTimes = Arrays.copyOf(targetTimes, room);
      weights = Arrays.copyOf(weights, room);
      times = new int[room];
      roots = new double[room];
    }

    /** Gives each target a range as long as its number of edges. */
    private void reserve(int size) {
      for (int e = 0; e < size; e++) {
        next[targets[e]]--;
      }
      for (int e = 0, taken = 0; e < size; e++) {
        int j = targets[e];
        if (next[j] < 0) {
          first[j] = taken;
          taken -= next[j];
          next[j] = first[j];
        }
      }
    }
  }
}
