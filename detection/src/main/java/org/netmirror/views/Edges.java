package org.netmirror.views;

import java.util.List;
import java.util.function.IntConsumer;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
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

    private final boolean even;

    Row(int vertices, boolean even) {
      this.even = even;
      next = new int[vertices];
      first = new int[vertices];
    }

    void add(NetworkSeries series, int vertex, double[][] products) {
      int size = reserve(series, vertex);
      if (times.length < size) {
        times = new int[2 * size];
        roots = new double[2 * size];
      }
      for (int t = 0; t < products.length; t++) {
        Graph graph = series.graph(t);
        double[] withEarlier = products[t];
        for (int e = graph.firstEdge(vertex); e < graph.firstEdge(vertex + 1); e++) {
          int j = graph.targetAt(e);
          int own = next[j]++;
          double root = even ? graph.weightAt(e) : Features.root(graph.weightAt(e));
          times[own] = t;
          roots[own] = root;
          for (int k = first[j]; k <= own; k++) {
            withEarlier[times[k]] += root * roots[k];
          }
        }
      }
      forTargets(series, vertex, j -> next[j] = 0);
    }

    /** Gives each target a range as long as its number of edges, and returns the sum of those. */
    private int reserve(NetworkSeries series, int vertex) {
      forTargets(series, vertex, j -> next[j]--);
      int[] size = {0};
      forTargets(
          series,
          vertex,
          j -> {
            if (next[j] < 0) {
              first[j] = size[0];
              size[0] -= next[j];
              next[j] = first[j];
            }
          });
      return size[0];
    }

    private static void forTargets(NetworkSeries series, int vertex, IntConsumer action) {
      for (Graph graph : series.graphs()) {
        for (int e = graph.firstEdge(vertex); e < graph.firstEdge(vertex + 1); e++) {
          action.accept(graph.targetAt(e));
        }
      }
    }
  }
}
