package org.netmirror.statistics;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.Numbers;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

/**
 * The mean number of edges on a shortest path, over the ordered pairs that have one.
 *
 * <p>Breadth-first search runs from 64 sources at once, one bit each. The cost is at most sources ×
 * edges, and a small part of that where paths are short.
 */
@PluginInfo(
    name = "path-length",
    summary = "The mean length of shortest paths between connected pairs; weights are ignored.")
public record PathLength(
    @Parameter("estimate from this many random vertices; auto: use all") @Nullable Integer sources)
    implements Statistic {
  /** The defaults. */
  public PathLength() {
    this(null);
  }

  /** Validates the parameters. */
  public PathLength {
    new Checks().atLeast("sources", sources, 1).verify();
  }

  @Override
  public double measure(Graph graph, RandomGenerator random) {
    int n = graph.vertices();
    int count = sources == null ? n : Math.min(sources, n);
    if ((double) count * graph.edges() > 1e12) {
      throw new BadInputException(
          "path-length is limited to sources x edges = 1e12, and a snapshot has "
              + Numbers.count(count, "source")
              + " and "
              + Numbers.count(graph.edges(), "edge")
              + "; sample, as in path-length:sources=256");
    }
    int[] order = IntStream.range(0, n).toArray();
    for (int i = 0; count < n && i < count; i++) {
      int j = i + random.nextInt(n - i);
      int moved = order[i];
      order[i] = order[j];
      order[j] = moved;
    }
    Search search = new Search(new Neighbors(graph));
    for (int from = 0; from < count; from += Long.SIZE) {
      search.from(Arrays.copyOfRange(order, from, Math.min(count, from + Long.SIZE)));
    }
    return search.lengths / Math.max(1, search.pairs);
  }

  private static final class Search {
    private final Neighbors graph;
    private double lengths;
    private long pairs;

    Search(Neighbors graph) {
      this.graph = graph;
    }

    void from(int[] origins) {
      int n = graph.starts.length - 1;
      long[] seen = new long[n];
      long[] frontier = new long[n];
      long[] arriving = new long[n];
      int[] active = Arrays.copyOf(origins, n);
      int[] reached = new int[n];
      for (int bit = 0; bit < origins.length; bit++) {
        seen[origins[bit]] = 1L << bit;
        frontier[origins[bit]] = 1L << bit;
      }
      for (int length = 1, size = origins.length; size > 0; length++) {
        int found = 0;
        for (int k = 0; k < size; k++) {
          int i = active[k];
          for (int e = graph.starts[i]; e < graph.starts[i + 1]; e++) {
            int j = graph.targets[e];
            long fresh = frontier[i] & ~seen[j];
            if (arriving[j] == 0 && fresh != 0) {
              reached[found++] = j;
            }
            arriving[j] |= fresh;
          }
        }
        for (int k = 0; k < found; k++) {
          int j = reached[k];
          pairs += Long.bitCount(arriving[j]);
          lengths += (double) length * Long.bitCount(arriving[j]);
          seen[j] |= arriving[j];
          frontier[j] = arriving[j];
          arriving[j] = 0;
          active[k] = j;
        }
        size = found;
      }
    }
  }
}
