package org.netmirror.views;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  /** Vertices are taken in this many lots, which threads share out. */
  private static final int LOTS = 16;

  /** Up to this many ends of edges, the usual ratio comes from all vertices. */
  private static final int FEW_ENDS = 1 << 21;

  /** Beyond this a hub's slightest drift would stand out; set by the nulls of hard.yaml. */
  private static final double MOST_PARTNERS = 80;

  /** Beyond that, it comes from about this many vertices. */
  private static final int SAMPLE = 1000;

  private final NetworkSeries series;
  private final List<Arrivals> arrivals;

  /** By partner: one more than its number among those of the vertex at hand, or 0. */
  private final int[] numbers;

  /** The partners of that vertex, by their numbers. Senders count apart. */
  private final int[] partners;

  /** Its ties in order of time: the number of the partner, and the root of the weight. */
  private final int[] ties;

  private final float[] roots;
  private int partnerCount;

  /** The ties of each time start here. */
  private final int[] starts;

  /** The ratios of one vertex, and its number of partners. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Ratios(int vertex, double[] bySplit, double partners) {}

  static List<VertexStep> of(NetworkSeries series, Context context) {
    int[] counts = Features.edgesAt(series.graphs());
    int[] judged =
        IntStream.range(0, counts.length)
            .filter(i -> counts[i] >= 2 * Features.SHORTEST_SIDE)
            .toArray();
    List<Arrivals> arrivals = context.map(series.snapshots(), t -> Arrivals.of(series.graph(t)));
    int mostTies = IntStream.of(counts).max().orElse(0);
    long ends = IntStream.of(judged).mapToLong(i -> counts[i]).sum();
    int stride = ends > FEW_ENDS ? 1 + judged.length / SAMPLE : 1;
    PartnerSteps sample = new PartnerSteps(series, arrivals, mostTies);
    List<Ratios> sampled =
        IntStream.iterate(0, k -> k < judged.length, k -> k + stride)
            .mapToObj(k -> sample.ratios(judged[k]))
            .toList();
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
    if (stride == 1) {
      return steps(sampled.stream(), usual);
    }
    return context
        .map(
            LOTS,
            lot -> {
              PartnerSteps own = new PartnerSteps(series, arrivals, mostTies);
              return steps(
                  Arrays.stream(
                          judged, judged.length * lot / LOTS, judged.length * (lot + 1) / LOTS)
                      .mapToObj(own::ratios),
                  usual);
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Makes room for one thread to work in. */
  private PartnerSteps(NetworkSeries series, List<Arrivals> arrivals, int mostTies) {
    this.series = series;
    this.arrivals = arrivals;
    numbers = new int[(series.directed() ? 2 : 1) * series.vertices()];
    partners = new int[Math.min(numbers.length, mostTies)];
    ties = new int[mostTies];
    roots = new float[mostTies];
    starts = new int[series.snapshots() + 1];
  }

  private static List<VertexStep> steps(Stream<Ratios> all, double usual) {
    return all.flatMap(ratios -> step(ratios, usual).stream()).toList();
  }

  private static Optional<VertexStep> step(Ratios ratios, double usual) {
    double highest = Doubles.max(ratios.bySplit) / usual;
    if (!(highest > 1)) {
      return Optional.empty();
    }
    double scale =
        Math.min(ratios.partners, MOST_PARTNERS)
            * (highest - 1 - StrictMath.log(highest))
            / (highest - 1);
    double[] scores = new double[ratios.bySplit.length];
    for (int t = 0; t < scores.length; t++) {
      scores[t] = scale * (ratios.bySplit[t] / usual - 1);
    }
    return Optional.of(VertexStep.clearest(ratios.vertex, scores));
  }

  /** Lists the ties of a vertex, and numbers its partners. */
  private void gather(int vertex) {
    int senders = series.directed() ? series.vertices() : 0;
    int size = 0;
    for (int t = 0; t < arrivals.size(); t++) {
      Arrivals in = arrivals.get(t);
      for (int e = in.starts()[vertex], end = in.starts()[vertex + 1]; e < end; e++) {
        ties[size] = senders + in.sources()[e];
        roots[size++] = in.rootAt(e);
      }
      Graph out = series.graph(t);
      for (int e = out.firstEdge(vertex), end = out.firstEdge(vertex + 1); e < end; e++) {
        ties[size] = out.targetAt(e);
        roots[size++] = (float) Vectors.signedRoot(out.weightAt(e));
      }
      starts[t + 1] = size;
    }
    int count = 0;
    for (int e = 0; e < size; e++) {
      int partner = ties[e];
      if (numbers[partner] == 0) {
        partners[count] = partner;
        numbers[partner] = ++count;
      }
      ties[e] = numbers[partner] - 1;
    }
    for (int p = 0; p < count; p++) {
      numbers[partners[p]] = 0;
    }
    partnerCount = count;
  }

  private Ratios ratios(int vertex) {
    gather(vertex);
    int m = series.snapshots();
    // By partner: the sums of the ties, of their squares, and of their products with the activity.
    double[] sums = new double[partnerCount];
    double[] sumsOfSquares = new double[partnerCount];
    double[] withActivity = new double[partnerCount];
    // By time: what it adds to Σ C² and to Σ CT.
    double[] squares = new double[m];
    double[] products = new double[m];
    double[] activity = new double[m];
    int active = 0;
    for (int t = 0; t < m; t++) {
      double amount = 0;
      double square = 0;
      for (int e = starts[t]; e < starts[t + 1]; e++) {
        double root = roots[e];
        amount += Math.abs(root);
        square += root * (2 * sums[ties[e]] + root);
        sums[ties[e]] += root;
        sumsOfSquares[ties[e]] += root * root;
      }
      activity[t] = amount;
      squares[t] = square;
      active += amount > 0 ? 1 : 0;
    }
    for (int t = 0; t < m; t++) {
      double amount = activity[t];
      double product = 0;
      for (int e = starts[t]; e < starts[t + 1]; e++) {
        product += roots[e] * sums[ties[e]];
        withActivity[ties[e]] += roots[e] * amount;
      }
      products[t] = product;
    }
    double all = Vectors.sum(activity);
    double spread = Vectors.dot(activity, activity);
    double variance = 0;
    double varianceSquares = 0;
    for (int p = 0; p < sums.length; p++) {
      double rate = sums[p] / all;
      double own = sumsOfSquares[p] - 2 * rate * withActivity[p] + rate * rate * spread;
      variance += own;
      varianceSquares += own * own;
    }
    double totals = Vectors.sum(squares);
    double[] ratios = new double[m - 1];
    if (variance <= 1e-9 * totals) {
      return new Ratios(vertex, ratios, 0);
    }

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
    return new Ratios(vertex, ratios, variance * variance / varianceSquares);
  }
}
