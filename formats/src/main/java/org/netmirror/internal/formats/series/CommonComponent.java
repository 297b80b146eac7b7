package org.netmirror.internal.formats.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;

/**
 * The largest set of vertices that is connected, through its own members and ignoring directions,
 * in every snapshot.
 */
final class CommonComponent {
  private CommonComponent() {}

  /**
   * Splits all vertices into classes by the components of each snapshot in turn, until none splits
   * further.
   */
  static BitSet of(List<Graph> graphs) {
    int n = graphs.get(0).vertices();
    int[] classes = new int[n];
    for (int t = 0, stable = 0; stable < graphs.size(); t = (t + 1) % graphs.size()) {
      int[] finer = components(graphs.get(t), classes);
      stable = Arrays.equals(finer, classes) ? stable + 1 : 1;
      System.arraycopy(finer, 0, classes, 0, n);
    }
    int[] sizes = new int[n];
    Arrays.stream(classes).forEach(root -> sizes[root]++);
    int largest = IntStream.range(0, n).reduce((a, b) -> sizes[b] > sizes[a] ? b : a).orElseThrow();
    return IntStream.range(0, n)
        .filter(i -> classes[i] == largest)
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  /** Labels each vertex with the smallest that it can reach inside its class. */
  private static int[] components(Graph graph, int[] classes) {
    int[] parents = IntStream.range(0, classes.length).toArray();
    graph.forEachEdge(
        (i, j, weight) -> {
          if (classes[i] == classes[j]) {
            int a = root(parents, i);
            int b = root(parents, j);
            parents[Math.max(a, b)] = Math.min(a, b);
          }
        });
    return IntStream.range(0, classes.length).map(i -> root(parents, i)).toArray();
  }

  private static int root(int[] parents, int vertex) {
    int at = vertex;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
