package org.netmirror.dissimilarities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.DissimilarityContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Dissimilarity;

class GraphDistancesTest {
  abstract static class Named extends DissimilarityContract<NetworkSeries> {
    private final Dissimilarity<NetworkSeries> plugin;

    Named(Dissimilarity<NetworkSeries> plugin) {
      this.plugin = plugin;
    }

    @Override
    protected Dissimilarity<NetworkSeries> plugin() {
      return plugin;
    }
  }

  @Nested
  class DegreesContract extends Named {
    DegreesContract() {
      super(new Degrees());
    }
  }

  @Nested
  class DeltaconContract extends Named {
    DeltaconContract() {
      super(new Deltacon(8, 1));
    }
  }

  @Nested
  class NetlsdContract extends Named {
    NetlsdContract() {
      super(new Netlsd());
    }
  }

  private static double between(Dissimilarity<NetworkSeries> distance, Graph a, Graph b) {
    return distance.measure(Samples.series(a, b, b), Samples.context()).get(0, 1);
  }

  private static Graph snapshot(int time) throws IOException {
    GraphBuilder graph = new GraphBuilder(24, false, false);
    Files.readAllLines(Path.of("../localizers/src/test/rivals/series.csv")).stream()
        .filter(line -> line.startsWith(time + ","))
        .map(line -> line.split(",", -1))
        .forEach(row -> graph.add(Integer.parseInt(row[1]), Integer.parseInt(row[2])));
    return graph.build();
  }

  @ParameterizedTest
  @CsvSource({
    "jaccard, 0.713375796178344, 0.7961783439490446, 0.6909090909090909",
    "deltacon, 2.503818048047148, 2.8520817067780944, 2.3571927184472226",
    "netlsd, 0.3459940875619721, 0.42417756802975626, 0.8277143136646175",
    "portrait, 0.1057131980201617, 0.11834098524233055, 0.16506760386933456"
  })
  @SuppressWarnings("unchecked")
  void agreesWithNetrd(String name, double to1, double to20, double to40) throws IOException {
    NetworkSeries series =
        Samples.series(snapshot(0), snapshot(1), snapshot(20), snapshot(40), snapshot(0));
    Dissimilarity<NetworkSeries> distance = Samples.plugin(Dissimilarity.class, name);
    assertThat(Samples.rows(distance.measure(series, Samples.context()))[0])
        .containsExactly(new double[] {0, to1, to20, to40, 0}, within(1e-8));
  }

  @Test
  void degreesCountSendingAndReceivingApart() {
    Graph forth = new GraphBuilder(3, true, true).add(0, 1, 3).build();
    Graph back = new GraphBuilder(3, true, true).add(1, 0, 4).build();
    assertThat(between(new Degrees(), forth, back)).isCloseTo(Math.sqrt(50), within(1e-12));
  }

  @Test
  void jaccardIgnoresWeightsAndKnowsEmptyGraphs() {
    Graph empty = new GraphBuilder(3, true, true).build();
    Graph one = new GraphBuilder(3, true, true).add(0, 1, 3).build();
    Graph both = new GraphBuilder(3, true, true).add(0, 1, -7).add(1, 0, 2).build();
    assertThat(between(new Jaccard(), one, both)).isEqualTo(0.5);
    assertThat(between(new Jaccard(), empty, both)).isEqualTo(1);
    assertThat(between(new Jaccard(), empty, empty)).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void distancesWithoutNamesIgnoreRelabelling(boolean directed) {
    Graph graph = Samples.graph(150, directed, (i, j) -> 0.01, new Random(1));
    Graph moved = Samples.relabel(graph, Samples.permutation(150, 2));
    assertThat(between(new Netlsd(), graph, moved)).isCloseTo(0, within(1e-9));
    assertThat(between(new Portrait(), graph, moved)).isCloseTo(0, within(1e-12));
  }

  /** On a regular graph of degree d, the affinities to all add up to 1/(1 + ε²d - εd). */
  @Test
  void deltaconByGroupsSolvesForTheSumOfTheAffinities() {
    GraphBuilder ring = new GraphBuilder(9, false, false);
    IntStream.range(0, 9).forEach(i -> ring.add(i, (i + 1) % 9));
    assertThat(between(new Deltacon(1, 1), ring.build(), new GraphBuilder(9, false, false).build()))
        .isCloseTo(3 * (Math.sqrt(9 / 5.0) - 1), within(1e-10));
  }

  @Test
  void deltaconByGroupsIsAtMostTheExactDistance() throws IOException {
    double exact = between(new Deltacon(), snapshot(0), snapshot(20));
    assertThat(between(new Deltacon(23, 1), snapshot(0), snapshot(20)))
        .isBetween(0.9 * exact, exact);
  }

  @Test
  void sizesThatCannotBeDoneAreRefused() {
    GraphBuilder pairs = new GraphBuilder(20_002, false, false);
    IntStream.range(0, 2000).forEach(i -> pairs.add(2 * i, 2 * i + 1));
    Graph large = pairs.build();
    assertThatThrownBy(() -> between(new Netlsd(), large, large)).hasMessageContaining("has 4,000");
    assertThatThrownBy(() -> between(new Portrait(), large, large)).hasMessageContaining("20002");
    assertThatThrownBy(() -> between(new Deltacon(5000, 1), large, large))
        .hasMessageContaining("100,010,000 each");
  }
}
