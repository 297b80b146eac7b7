package org.netmirror.localizers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The scan statistic of the Enron study: the edges among each vertex and its neighbours, against
 * that vertex's recent past; and the largest of those, against its own recent past. Weights are
 * ignored. Costs O(the sum of the squared degrees) a snapshot.
 */
@PluginInfo(
    name = "locality-scan",
    summary =
        "Odd snapshots, and the vertex around which they are odd; costs the sum of the squared"
            + " degrees, up to 10¹¹.",
    citation = "After Priebe, Conroy, Marchette and Park (2005)")
public record LocalityScan(
    @Parameter("report this many snapshots; auto: all above the threshold")
        @Nullable Integer changes,
    @Parameter("the snapshots that each standardisation looks back") int window,
    @Parameter("the threshold, in standard deviations") double deviations,
    @Parameter("take each reported snapshot for the start of a regime, and not for an odd one")
        boolean lasting)
    implements Localizer<NetworkSeries> {
  /** Work of this size takes some minutes. */
  private static final double MOST_WORK = 1e11;

  /** The defaults. */
  public LocalityScan() {
    this(null, 5, 5, false);
  }

  /** Validates the parameters. */
  public LocalityScan {
    new Checks()
        .atLeast("changes", changes, 0)
        .between("window", window, 2, NetworkSeries.MAX_SNAPSHOTS)
        .atLeast("deviations", deviations, 0)
        .verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    if (Peaks.isFlat(series)) {
      return Localization.none();
    }
    Peaks.requireLength("locality-scan", 2 * window, series);
    int m = series.snapshots();
    List<Leader> leaders = leaders(series, context);
    double[] scores =
        Vectors.of(
            m, t -> t < 2 * window ? 0 : standardized(s -> leaders.get(s - window).score, t));
    List<Integer> odd = Peaks.of(scores, 2 * window, changes, deviations);
    return (lasting ? Peaks.starting(odd) : Localization.none().withEvents(odd))
        .withVertices(odd.stream().map(t -> leaders.get(t - window).vertex).toList())
        .withObjective(2 * window - (lasting ? 1 : 0), Arrays.copyOfRange(scores, 2 * window, m));
  }

  /** The vertex whose neighbourhood has grown most at some time. */
  record Leader(int vertex, double score) {}

  /** Returns the leader of each snapshot that has a window before it. */
  List<Leader> leaders(NetworkSeries series, Context context) {
    double work = series.graphs().stream().mapToDouble(LocalityScan::work).sum();
    new Checks()
        .that(
            work <= MOST_WORK,
            "locality-scan takes series whose squared degrees add up to 10¹¹ at most, but here they"
                + " add up to "
                + Numbers.rounded(work, 2))
        .verify();
    List<int[]> sizes = context.map(series.snapshots(), t -> neighborhoodSizes(series.graph(t)));
    return context.map(
        series.snapshots() - window,
        k ->
            IntStream.range(0, series.vertices())
                .mapToObj(i -> new Leader(i, standardized(s -> sizes.get(s)[i], k + window)))
                .max(Comparator.comparingDouble(Leader::score))
                .orElseThrow());
  }

  /** Returns a value less its mean over the window, over the larger of 1 and its deviation. */
  private double standardized(IntToDoubleFunction values, int t) {
    double[] past = Vectors.of(window, k -> values.applyAsDouble(t - window + k));
    double mean = Vectors.mean(past);
    double spread = Vectors.norm(Vectors.of(window, k -> past[k] - mean)) / Math.sqrt(window - 1);
    return (values.applyAsDouble(t) - mean) / Math.max(1, spread);
  }

  private static double work(Graph graph) {
    double[] degrees = new double[graph.vertices()];
    graph.forEachEdge(
        (i, j, weight) -> {
          degrees[i]++;
          degrees[j]++;
        });
    return Vectors.dot(degrees, degrees);
  }

  /** Counts the edges among each vertex and those that it sends to or receives from. */
  private static int[] neighborhoodSizes(Graph graph) {
    int n = graph.vertices();
    GraphBuilder builder = new GraphBuilder(n, true, false, 2 * graph.edges());
    graph.forEachEdge((i, j, weight) -> builder.add(i, j).add(j, i));
    Graph both = builder.build();
    int[] sizes = new int[n];
    byte[] member = new byte[n];
    for (int i = 0; i < n; i++) {
      mark(both, i, member, 1);
      sizes[i] = edgesTo(member, graph, i);
      for (int e = both.firstEdge(i); e < both.firstEdge(i + 1); e++) {
        sizes[i] += edgesTo(member, graph, both.targetAt(e));
      }
      mark(both, i, member, 0);
    }
    return sizes;
  }

  private static void mark(Graph both, int vertex, byte[] member, int value) {
    member[vertex] = (byte) value;
    for (int e = both.firstEdge(vertex); e < both.firstEdge(vertex + 1); e++) {
      member[both.targetAt(e)] = (byte) value;
    }
  }

  private static int edgesTo(byte[] member, Graph graph, int vertex) {
    int count = 0;
    for (int e = graph.firstEdge(vertex), end = graph.firstEdge(vertex + 1); e < end; e++) {
      count += member[graph.targetAt(e)];
    }
    return count;
  }
}
