package org.netmirror.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Context;

/** The busiest vertices of a series, so that a costly view of a huge network has a bounded cost. */
final class Core {
  /** Enough to show any grouping of a few large groups. */
  static final int MOST_VERTICES = 4000;

  private Core() {}

  /** Returns the graphs among those vertices; a series that is not larger is returned whole. */
  static List<Graph> of(NetworkSeries series, Context context) {
    if (series.vertices() <= MOST_VERTICES) {
      return series.graphs();
    }
    int[] degrees = Features.edgesAt(series.graphs());
    // Each key holds a vertex below its negated degree, so ties go to the first.
    int[] busiest =
        IntStream.range(0, degrees.length)
            .mapToLong(i -> (long) -degrees[i] << 32 | i)
            .sorted()
            .limit(MOST_VERTICES)
            .mapToInt(key -> (int) key)
            .sorted()
            .toArray();
    int[] place = new int[degrees.length];
    Arrays.fill(place, -1);
    IntStream.range(0, busiest.length).forEach(k -> place[busiest[k]] = k);
    return context.map(
        series.snapshots(),
        t -> {
          Graph graph = series.graph(t);
          GraphBuilder among = new GraphBuilder(busiest.length, graph.directed(), graph.weighted());
          for (int i : busiest) {
            for (int e = graph.firstEdge(i); e < graph.firstEdge(i + 1); e++) {
              if (place[graph.targetAt(e)] >= 0) {
                among.add(place[i], place[graph.targetAt(e)], graph.weightAt(e));
              }
            }
          }
          return among.build();
        });
  }
}
