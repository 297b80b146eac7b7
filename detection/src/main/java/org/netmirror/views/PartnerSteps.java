package org.netmirror.views;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.plugin.Context;

/**
 * The clearest step in how each vertex spreads its ties over its partners, whatever its activity.
 *
 * <p>For a split with the share f of a vertex's ties before it, let C and T be those to one partner
 * before it and in all. The ratio r is Σ (C - fT)²/(f(1 - f)) over the partners, divided by the sum
 * of their variances v over time, and by what that ratio is for the usual vertex, since ties last.
 * With ν = (Σv)²/Σv² partners, the score is ν(r - 1 - log r). Costs O(all edges + mn).
 */
final class PartnerSteps {
  /** The edges of a lot of vertices are gathered at once, about this many. */
  private static final int LOT = 1 << 21;

  /** Beyond this a hub's slightest drift would stand out; set by the nulls of hard.yaml. */
  private static final double MOST_PARTNERS = 80;

  /** The usual ratio comes from about this many vertices. */
  private static final int SAMPLE = 1000;

  private final NetworkSeries series;
  private final int[] vertices;
  private final int[] starts;
  private final int[] partners;
  private final short[] times;
  private final float[] roots;

  /** By partner, side by side: the ties so far, in all, their squares, and times the activity. */
  private final double[] sums;

  /** The ratios of one vertex, and its number of partners. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Ratios(double[] bySplit, double partners) {}

  static List<VertexStep> of(NetworkSeries series, Context context) {
    int[] counts = Features.edgesAt(series);
    int[] judged =
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] >= 2 * Features.SHORTEST_SIDE)
            .toArray();
    List<int[]> lots = new ArrayList<>();
    for (int from = 0, to = 0; from < judged.length; from = to) {
      for (long size = 0; to < judged.length && size < LOT; to++) {
        size += counts[judged[to]];
      }
      lots.add(Arrays.copyOfRange(judged, from, to));
    }
    int stride = lots.size() > 1 ? 1 + judged.length / SAMPLE : 1;
    PartnerSteps sample =
        new PartnerSteps(
            series,
            IntStream.range(0, judged.length)
                .filter(k -> k % stride == 0)
                .map(k -> judged[k])
                .toArray(),
            counts);
    List<Ratios> sampled =
        IntStream.range(0, sample.vertices.length).mapToObj(sample::ratios).toList();
    List<Ratios> varied = sampled.stream().filter(each -> each.partners > 0).toList();
    if (varied.isEmpty()) {
      return List.of();
    }
    double usual =
        Math.max(
            1,
            Quantiles.median()
                .compute(
                    varied.stream()
                        .mapToDouble(each -> each.bySplit[each.bySplit.length / 2])
                        .toArray()));
    return stride == 1
        ? sample.steps(sampled::get, usual)
        : context
            .map(
                lots.size(),
                k -> {
                  PartnerSteps lot = new PartnerSteps(series, lots.get(k), counts);
                  return lot.steps(lot::ratios, usual);
                })
            .stream()
            .flatMap(List::stream)
            .toList();
  }

  /** Lists the edges of some vertices, each one's in order of time. Senders count apart. */
  private PartnerSteps(NetworkSeries series, int[] vertices, int[] counts) {
    this.series = series;
    this.vertices = vertices;
    int n = series.vertices();
    int senders = series.directed() ? n : 0;
    int[] next = new int[n];
    Arrays.fill(next, -1);
    starts = new int[vertices.length + 1];
    for (int k = 0; k < vertices.length; k++) {
      next[vertices[k]] = starts[k];
      starts[k + 1] = starts[k] + counts[vertices[k]];
    }
    partners = new int[starts[vertices.length]];
    times = new short[partners.length];
    roots = new float[partners.length];
    sums = new double[4 * (n + senders)];
    for (int t = 0; t < series.snapshots(); t++) {
      Graph graph = series.graph(t);
      for (int i = 0; i < n; i++) {
        for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
          int j = graph.targetAt(e);
          if (next[i] >= 0) {
            put(next[i]++, j, t, graph.weightAt(e));
          }
          if (next[j] >= 0) {
            put(next[j]++, senders + i, t, graph.weightAt(e));
          }
        }
      }
    }
  }

  private void put(int place, int partner, int time, double weight) {
    partners[place] = 4 * partner;
    times[place] = (short) time;
    roots[place] = (float) Features.root(weight);
  }

  private List<VertexStep> steps(IntFunction<Ratios> ratiosOf, double usual) {
    List<VertexStep> steps = new ArrayList<>();
    for (int k = 0; k < vertices.length; k++) {
      Ratios ratios = ratiosOf.apply(k);
      double highest = Doubles.max(ratios.bySplit) / usual;
      if (highest > 1) {
        double scale =
            Math.min(ratios.partners, MOST_PARTNERS)
                * (highest - 1 - StrictMath.log(highest))
                / (highest - 1);
        steps.add(
            VertexStep.clearest(
                vertices[k],
                Vectors.of(ratios.bySplit.length, t -> scale * (ratios.bySplit[t] / usual - 1))));
      }
    }
    return steps;
  }

  private Ratios ratios(int k) {
    int m = series.snapshots();
    double[] activity = new double[m];
    for (int e = starts[k]; e < starts[k + 1]; e++) {
      activity[times[e]] += Math.abs(roots[e]);
    }
    for (int e = starts[k]; e < starts[k + 1]; e++) {
      sums[partners[e] + 1] += roots[e];
      sums[partners[e] + 2] += (double) roots[e] * roots[e];
      sums[partners[e] + 3] += roots[e] * activity[times[e]];
    }
    // By time: what it adds to Σ C² and to Σ CT.
    double[] squares = new double[m];
    double[] products = new double[m];
    for (int e = starts[k]; e < starts[k + 1]; e++) {
      squares[times[e]] += roots[e] * (2 * sums[partners[e]] + roots[e]);
      products[times[e]] += roots[e] * sums[partners[e] + 1];
      sums[partners[e]] += roots[e];
    }
    double all = Vectors.sum(activity);
    double spread = Vectors.dot(activity, activity);
    double variance = 0;
    double varianceSquares = 0;
    for (int e = starts[k]; e < starts[k + 1]; e++) {
      int at = partners[e];
      double rate = sums[at + 1] / all;
      double own = sums[at + 2] - 2 * rate * sums[at + 3] + rate * rate * spread;
      variance += own;
      varianceSquares += own * own;
      Arrays.fill(sums, at, at + 4, 0);
    }
    double totals = Vectors.sum(squares);
    double[] ratios = new double[m - 1];
    if (variance <= 1e-9 * totals) {
      return new Ratios(ratios, 0);
    }
    int active = (int) Arrays.stream(activity).filter(ties -> ties > 0).count();
    double before = 0;
    for (int t = 0, seen = 0; t < m - 1; t++) {
      seen += activity[t] > 0 ? 1 : 0;
      before += activity[t];
      squares[t + 1] += squares[t];
      products[t + 1] += products[t];
      double f = before / all;
      if (Math.min(seen, active - seen) >= Features.SHORTEST_SIDE) {
        ratios[t] = (squares[t] - 2 * f * products[t] + f * f * totals) / (f * (1 - f)) / variance;
      }
    }
    return new Ratios(ratios, variance * variance / varianceSquares);
  }
}
