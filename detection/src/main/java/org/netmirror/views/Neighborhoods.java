package org.netmirror.views;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Vectors;

/**
 * What {@link Shape} counts in a graph without its weights and directions. Sets of bits serve a
 * dense graph, and lists a sparse one, for which n² bits would outweigh its edges.
 *
 * @param closed the ordered pairs of one vertex's partners that are joined, over all vertices
 * @param products the sum of the products of the degrees at the ends of an edge, both ways round
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Neighborhoods(double[] degrees, double closed, double products) {
  static Neighborhoods of(Graph graph) {
    int n = graph.vertices();
    double words = n / 64.0;
    if (graph.edges() < n * words) {
      // A few hubs can make the paths of two edges too many to follow.
      int[] degrees = Features.edgesAt(List.of(graph));
      if (IntStream.of(degrees).mapToDouble(degree -> degree / 4.0 * degree).sum()
          < graph.edges() * words) {
        return byLists(graph);
      }
    }
    return byBits(graph);
  }

  static Neighborhoods byLists(Graph graph) {
    int n = graph.vertices();
    Graph pairs = graph.directed() || graph.weighted() ? pairs(graph) : graph;
    double[] degrees = pairs.strengths();
    int[] marks = new int[n];
    long triangles = 0;
    double products = 0;
    for (int i = 0; i < n; i++) {
      for (int e = pairs.firstEdge(i); e < pairs.firstEdge(i + 1); e++) {
        marks[pairs.targetAt(e)] = i + 1;
      }
      for (int e = pairs.firstEdge(i); e < pairs.firstEdge(i + 1); e++) {
        int j = pairs.targetAt(e);
        products += 2 * degrees[i] * degrees[j];
        for (int f = pairs.firstEdge(j), end = pairs.firstEdge(j + 1); f < end; f++) {
          triangles += marks[pairs.targetAt(f)] == i + 1 ? 1 : 0;
        }
      }
    }
    return new Neighborhoods(degrees, 6.0 * (double) triangles, products);
  }

  private static Graph pairs(Graph graph) {
    GraphBuilder pairs = new GraphBuilder(graph.vertices(), false, false, graph.edges());
    graph.forEachEdge((i, j, weight) -> pairs.add(i, j, 1));
    return pairs.build();
  }

  static Neighborhoods byBits(Graph graph) {
    int n = graph.vertices();
    long[][] neighbors = new long[n][];
    Arrays.setAll(neighbors, i -> new long[(n + 63) / 64]);
    for (int i = 0; i < n; i++) {
      long[] own = neighbors[i];
      for (int e = graph.firstEdge(i), end = graph.firstEdge(i + 1); e < end; e++) {
        int j = graph.targetAt(e);
        own[j >> 6] |= 1L << j;
        neighbors[j][i >> 6] |= 1L << i;
      }
    }
    double[] degrees = Vectors.of(n, i -> Features.shared(neighbors[i], neighbors[i]));
    long closed = 0;
    double products = 0;
    for (int i = 0; i < n; i++) {
      long[] own = neighbors[i];
      double partners = 0;
      for (int word = i >> 6; word < own.length; word++) {
        for (long bits = own[word] & (word == i >> 6 ? -1L << i : -1);
            bits != 0;
            bits &= bits - 1) {
          int j = 64 * word + Long.numberOfTrailingZeros(bits);
          closed += Features.shared(own, neighbors[j]);
          partners += degrees[j];
        }
      }
      products += 2 * degrees[i] * partners;
    }
    return new Neighborhoods(degrees, 2.0 * (double) closed, products);
  }
}
