package org.netmirror.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import nl.cwts.networkanalysis.IterativeCPMClusteringAlgorithm;
import nl.cwts.networkanalysis.LeidenAlgorithm;
import nl.cwts.networkanalysis.LouvainAlgorithm;
import nl.cwts.networkanalysis.Network;
import nl.cwts.util.LargeDoubleArray;
import nl.cwts.util.LargeIntArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;

class LocalMovesTest {
  @ParameterizedTest
  @EnumSource
  void modularityIsToTheLastBitThatOfTheLibraryAlone(Modularity.Algorithm algorithm) {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 1500; seed++) {
      int n = 2 + random.nextInt(seed % 10 == 0 ? 300 : 30);
      int kind = random.nextInt(3);
      GraphBuilder builder = new GraphBuilder(n, false, kind > 0).add(0, 1);
      for (int e = random.nextInt(n * (1 + random.nextInt(40))); e > 0; e--) {
        builder.add(random.nextInt(n), random.nextInt(n), kind == 2 ? random.nextDouble() : 1);
      }
      Graph graph = builder.build();
      int rounds = 1 + random.nextInt(3);
      assertThat(new Modularity(algorithm, rounds).measure(graph, new SplittableRandom(seed)))
          .as("seed %d", seed)
          .isEqualTo(ofLibrary(graph, algorithm, rounds, new SplittableRandom(seed).nextLong()));
    }
  }

  private static double ofLibrary(
      Graph graph, Modularity.Algorithm algorithm, int rounds, long seed) {
    Neighbors neighbors = new Neighbors(graph);
    Network network =
        new Network(
            graph.vertices(),
            true,
            Arrays.stream(neighbors.starts).asLongStream().toArray(),
            new LargeIntArray(neighbors.targets),
            new LargeDoubleArray(neighbors.weights),
            false);
    double resolution = 1 / (2 * network.getTotalEdgeWeight());
    IterativeCPMClusteringAlgorithm search =
        algorithm == Modularity.Algorithm.LEIDEN
            ? new LeidenAlgorithm(
                resolution, rounds, LeidenAlgorithm.DEFAULT_RANDOMNESS, new Random(seed))
            : new LouvainAlgorithm(resolution, rounds, new Random(seed));
    return search.calcQuality(network, search.findClustering(network));
  }
}
