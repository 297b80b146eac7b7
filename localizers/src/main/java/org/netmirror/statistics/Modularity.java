package org.netmirror.statistics;

import java.util.Random;
import java.util.random.RandomGenerator;
import nl.cwts.networkanalysis.IterativeCPMClusteringAlgorithm;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.LouvainAlgorithm;
import nl.cwts.networkanalysis.Network;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Statistic;

/**
 * The modularity of the partition that the Leiden or Louvain algorithm finds. Directions are
 * ignored.
 */
@PluginInfo(
    name = "modularity",
    summary =
        "The modularity of the partition that Leiden or Louvain finds; directions are ignored.")
public record Modularity(
    @Parameter("the search for a partition") Algorithm algorithm,
    @Parameter("how often the search runs on its own result; auto: 2 for leiden, 1 for louvain")
        @Nullable Integer iterations)
    implements Statistic {
  /** The search for a partition. */
  public enum Algorithm {
    /** Local moves, refinement and aggregation. */
    LEIDEN,
    /** Local moves and aggregation. */
    LOUVAIN
  }

  /** The defaults. */
  public Modularity() {
    this(Algorithm.LEIDEN, null);
  }

  /** Validates the parameters. */
  public Modularity {
    new Checks().atLeast("iterations", iterations, 1).verify();
  }

  @Override
  public double measure(Graph graph, RandomGenerator random) {
    if (!graph.nonNegative()) {
      throw new BadInputException("modularity is not defined for negative weights");
    }
    if (graph.edges() == 0) {
      return 0;
    }
    Neighbors neighbors = new Neighbors(undirected(graph));
    Network network = new ArrayNetwork(neighbors);
    // With degrees as node weights and this resolution, the library's quality function is
    // modularity.
    double resolution = 1 / neighbors.volume();
    Random seeded = new Random(random.nextLong());
    int rounds = iterations != null ? iterations : algorithm == Algorithm.LEIDEN ? 2 : 1;
    LocalMoves moves =
        new LocalMoves(!graph.weighted(), resolution, algorithm == Algorithm.LEIDEN, seeded);
    IterativeCPMClusteringAlgorithm search =
        algorithm == Algorithm.LEIDEN
            ? new LeidenAlgorithm(
                resolution, rounds, LeidenAlgorithm.DEFAULT_RANDOMNESS, moves, seeded)
            : new LouvainAlgorithm(resolution, rounds, moves);
    return search.calcQuality(network, search.findClustering(network));
  }

  private static Graph undirected(Graph graph) {
    if (!graph.directed()) {
      return graph;
    }
    GraphBuilder both = new GraphBuilder(graph.vertices(), false, true);
    graph.forEachEdge(both::add);
    return both.build();
  }
}
