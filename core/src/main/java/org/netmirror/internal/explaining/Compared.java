package org.netmirror.internal.explaining;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Span;

/** The increasing indices of the snapshots on the two sides of a comparison. */
public record Compared(List<Integer> before, List<Integer> after) {
  /** Takes a pair of vertices, with its mean weight on each side. */
  @FunctionalInterface
  public interface TieVisitor {
    void visit(int source, int target, double before, double after);
  }

  /**
   * Visits each pair that has an edge on either side. It takes memory in the vertices, not the
   * edges.
   */
  public void forEachTie(NetworkSeries series, TieVisitor visitor) {
    int n = series.vertices();
    Graph[] graphs =
        Stream.concat(before.stream(), after.stream()).map(series::graph).toArray(Graph[]::new);
    double[] sums = new double[2 * n];
    int[] lastRow = new int[n];
    int[] targets = new int[n];
    for (int i = 0; i < n; i++) {
      int count = 0;
      for (int k = 0; k < graphs.length; k++) {
        Graph graph = graphs[k];
        int side = k < before.size() ? 0 : 1;
        for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
          int j = graph.targetAt(e);
          if (lastRow[j] != i + 1) {
            lastRow[j] = i + 1;
            targets[count++] = j;
          }
          sums[2 * j + side] += graph.weightAt(e);
        }
      }
      for (int k = 0; k < count; k++) {
        int j = targets[k];
        visitor.visit(i, j, sums[2 * j] / before.size(), sums[2 * j + 1] / after.size());
        sums[2 * j] = 0;
        sums[2 * j + 1] = 0;
      }
    }
  }

  /**
   * Returns the share of the traffic that moved: of some vertices, or of all if none is given. NaN
   * without any.
   */
  double moved(NetworkSeries series, List<Integer> vertices) {
    BitSet among = new BitSet();
    vertices.forEach(among::set);
    double[] sums = new double[2];
    forEachTie(
        series,
        (i, j, a, b) -> {
          if (vertices.isEmpty() || among.get(i) || among.get(j)) {
            sums[0] += Math.abs(a - b);
            sums[1] += Math.abs(a) + Math.abs(b);
          }
        });
    return sums[0] / sums[1];
  }

  /**
   * Tells whether two means differ by three standard errors, for independent snapshots. Takes the
   * sum of the squared differences of all snapshots from the means of their sides.
   */
  boolean isClear(double change, double scatter) {
    double variance = scatter / Math.max(1, before.size() + after.size() - 2);
    return Math.abs(change) > 3 * Math.sqrt(variance * (1.0 / before.size() + 1.0 / after.size()));
  }

  /** Returns the last snapshot of the first side, and the first of the second. */
  List<Integer> innerEnds() {
    return List.of(before.get(before.size() - 1), after.get(0));
  }

  /** Returns the mean volume of some snapshots. */
  public static double volume(NetworkSeries series, List<Integer> snapshots) {
    return snapshots.stream()
        .mapToDouble(t -> series.graph(t).totalWeight())
        .average()
        .orElseThrow();
  }

  /** Returns the indices of a span. */
  public static List<Integer> indices(Span span) {
    return IntStream.rangeClosed(span.from(), span.to()).boxed().toList();
  }
}
