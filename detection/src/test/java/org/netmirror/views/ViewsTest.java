package org.netmirror.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.netmirror.contract.DissimilarityContract;
import org.netmirror.contract.Samples;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Dissimilarity;

class ViewsTest {
  @Nested
  class VolumeContract extends DissimilarityContract<NetworkSeries> {
    @Override
    protected Dissimilarity<NetworkSeries> plugin() {
      return new Volume();
    }
  }

  static Stream<Dissimilarity<NetworkSeries>> views() {
    return Stream.of(
        new Volume(0.0, true),
        new Vertices(),
        new Presence(),
        new EdgeCount(),
        new Groups(),
        new Shape(),
        new Spectrum(),
        new Edges(),
        new Turnover());
  }

  private static NetworkSeries signed(boolean directed, int[] order) {
    return signed(directed, order, 1);
  }

  /** A high power gives the weights heavy tails. */
  private static NetworkSeries signed(boolean directed, int[] order, int power) {
    RandomGenerator random = new SplittableRandom(1);
    return Samples.series(
        IntStream.range(0, 9)
            .mapToObj(
                t -> {
                  GraphBuilder graph = new GraphBuilder(order.length, directed, true);
                  for (int e = 0; e < 40 * t; e++) {
                    graph.add(
                        order[random.nextInt(order.length)],
                        order[random.nextInt(order.length)],
                        Math.pow(random.nextInt(-2, 6), power));
                  }
                  return graph.build();
                })
            .toArray(Graph[]::new));
  }

  private static double angle(double[] x, double[] y) {
    Vectors.addScaled(-1 / Vectors.norm(y), y, Vectors.scale(1 / Vectors.norm(x), x));
    return Vectors.norm(x);
  }

  @ParameterizedTest
  @MethodSource("views")
  void needNeitherAnOrderOfTheVerticesNorAnEdge(Dissimilarity<NetworkSeries> view) {
    for (boolean directed : new boolean[] {false, true}) {
      double[] plain =
          Samples.rows(
              view.measure(signed(directed, IntStream.range(0, 24).toArray()), Samples.context()))[
              3];
      assertThat(
              Samples.rows(
                  view.measure(signed(directed, Samples.permutation(24, 2)), Samples.context(3)))[
                  3])
          .containsExactly(plain, within(view instanceof Spectrum ? 0.05 : 1e-5));
    }
    assertThat(view.measure(Samples.constant().series(), Samples.context()).max()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "false, 9", "true, 9"})
  void edgesAndVerticesAreTheAnglesOfTheirDenseFeatures(boolean directed, int power) {
    NetworkSeries series = signed(directed, IntStream.range(0, 24).toArray(), power);
    // Signed weights with light tails are taken as they are.
    DoubleUnaryOperator even = power == 1 ? weight -> weight : Vectors::signedRoot;
    IntFunction<double[]> roots =
        t -> Vectors.of(24 * 24, k -> even.applyAsDouble(series.graph(t).weight(k / 24, k % 24)));
    assertThat(new Edges().measure(series, Samples.context()).get(2, 7))
        .isCloseTo(angle(roots.apply(2), roots.apply(7)), within(1e-12));
    IntFunction<double[]> degrees =
        t ->
            Vectors.of(
                4 * 24,
                k ->
                    Math.sqrt(
                        Vectors.sum(
                            Vectors.of(
                                24,
                                j ->
                                    Math.max(
                                        0,
                                        (k < 48 ? 1 : -1)
                                            * (k / 24 % 2 == 0
                                                ? series.graph(t).weight(k % 24, j)
                                                : series.graph(t).weight(j, k % 24)))))));
    assertThat(new Vertices().measure(series, Samples.context()).get(2, 7))
        .isCloseTo(angle(degrees.apply(2), degrees.apply(7)), within(1e-6));
  }
}
