package org.netmirror.views;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/**
 * The difference of how alike each snapshot is to the one before: the correlation of their
 * adjacency matrices over all pairs of vertices, with the signed root of each weight. The first
 * snapshot has the value of the second. Each value is replaced by its rank over time, less what the
 * volume explains. Costs one pass over the edges.
 */
@PluginInfo(
    name = "turnover",
    summary = "View of the pace of rewiring: how alike each snapshot is to the one before.")
public record Turnover() implements View {
  private static final double TIE_BREAK = 1e-7;

  /** Its multiples spread over the unit interval most evenly. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** An odd value here is only the trace of a jump or an odd snapshot in another view. */
  @Override
  public Set<Finding.Kind> shapes() {
    return EnumSet.of(Finding.Kind.JUMP);
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    NetworkSeries series = comparison.series();
    // Only a step within one side belongs to it.
    IntToDoubleFunction lasting =
        t ->
            (comparison.before().contains(t) ? comparison.before() : comparison.after())
                    .contains(t + 1)
                ? Structure.share(series.graph(t), (i, j) -> series.graph(t + 1).weight(i, j) != 0)
                : Double.NaN;
    return seen
        ? List.of(comparison.share("the share of edges that last a step", lasting))
        : List.of();
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return ranked(series, correlations(series, context), volumes(series));
  }

  /**
   * Ranks crowd together where the volume takes off, so its effect is first taken from the values.
   */
  @Override
  public List<DissimilarityMatrix> scales(NetworkSeries series, Context context) {
    double[] values = correlations(series, context);
    double[] volumes = volumes(series);
    double[] logs = Arrays.stream(volumes).map(StrictMath::log1p).toArray();
    double middle = Vectors.mean(logs);
    Arrays.setAll(logs, t -> logs[t] - middle);
    double mean = Vectors.mean(values);
    double spread =
        Vectors.norm(Vectors.of(values.length, t -> values[t] - mean)) * Vectors.norm(logs);
    double product = Vectors.dot(values, logs);
    // Only a clear effect: a slope by chance would order the many equal values of sparse graphs.
    if (spread > 1e-12 && Math.abs(product) / spread > 3 / Math.sqrt(values.length)) {
      Vectors.addScaled(-product / Vectors.dot(logs, logs), logs, values);
    }
    return List.of(ranked(series, values, volumes));
  }

  private static DissimilarityMatrix ranked(
      NetworkSeries series, double[] values, double[] volumes) {
    return Features.ofNumbers(series.timeline(), Features.ranksBesideVolume(values, volumes));
  }

  private static double[] volumes(NetworkSeries series) {
    return Vectors.of(
        series.snapshots(),
        t ->
            (double) series.graph(Math.max(0, t - 1)).edges()
                * series.graph(Math.max(1, t)).edges());
  }

  private static double[] correlations(NetworkSeries series, Context context) {
    List<Double> alike =
        context.map(series.snapshots() - 1, t -> correlation(series.graph(t), series.graph(t + 1)));
    double[] values = alike.stream().mapToDouble(Double::doubleValue).toArray();
    if (Arrays.stream(values).distinct().count() > 1) {
      // A run of equal values would pose as a regime without noise.
      Arrays.setAll(values, t -> values[t] + TIE_BREAK * (GOLDEN * t % 1));
    }
    return Vectors.of(series.snapshots(), t -> values[Math.max(0, t - 1)]);
  }

  private static double correlation(Graph a, Graph b) {
    double product = 0;
    double[] row = new double[a.vertices()];
    for (int i = 0; i < row.length; i++) {
      product += productOfRows(a, b, i, row);
    }
    double pairs = a.vertices() * (a.vertices() - 1.0) / (a.directed() ? 1 : 2);
    double sumA = sum(a);
    double sumB = sum(b);
    double spreadA = a.totalWeight() - sumA * sumA / pairs;
    double spreadB = b.totalWeight() - sumB * sumB / pairs;
    // Empty and complete graphs have no spread. Sparse ones that by chance share no edge would get
    // a value that follows only their volumes.
    boolean tooSparse = product == 0 && (double) a.edges() * b.edges() < pairs;
    return !tooSparse && spreadA > 1e-9 * a.totalWeight() && spreadB > 1e-9 * b.totalWeight()
        ? (product - sumA * sumB / pairs) / Math.sqrt(spreadA) / Math.sqrt(spreadB)
        : 0;
  }

  /** Takes a row of zeros to work in, and leaves it so. */
  private static double productOfRows(Graph a, Graph b, int vertex, double[] row) {
    int from = a.firstEdge(vertex);
    int to = a.firstEdge(vertex + 1);
    for (int e = from; e < to; e++) {
      row[a.targetAt(e)] = Vectors.signedRoot(a.weightAt(e));
    }
    double product = 0;
    for (int e = b.firstEdge(vertex), end = b.firstEdge(vertex + 1); e < end; e++) {
      product += row[b.targetAt(e)] * Vectors.signedRoot(b.weightAt(e));
    }
    for (int e = from; e < to; e++) {
      row[a.targetAt(e)] = 0;
    }
    return product;
  }

  private static double sum(Graph graph) {
    return graph.weighted()
        ? IntStream.range(0, graph.edges())
            .mapToDouble(e -> Vectors.signedRoot(graph.weightAt(e)))
            .sum()
        : graph.edges();
  }
}
