package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.FrobeniusDistances;
import org.netmirror.plugin.Localizer;

/** Holds the field's methods to what their authors' own packages give on one simulated series. */
class AuthorsValuesTest {
  private static final Path FOLDER = Path.of("src/test/rivals");
  private static final int M = 48;

  private static JsonNode values;
  private static NetworkSeries plain;
  private static DissimilarityMatrix distances;

  @BeforeAll
  static void read() throws IOException {
    values = new ObjectMapper().readTree(FOLDER.resolve("values.json").toFile());
    plain = series(false);
    FrobeniusDistances squares = new FrobeniusDistances(series(true).graphs());
    distances =
        DissimilarityMatrix.of(plain.timeline(), (s, t) -> Math.sqrt(squares.squared(s, t)));
  }

  private static NetworkSeries series(boolean weighted) throws IOException {
    List<GraphBuilder> graphs =
        Stream.generate(() -> new GraphBuilder(24, false, weighted)).limit(M).toList();
    Files.readAllLines(FOLDER.resolve("series.csv")).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .forEach(row -> graphs.get((int) row[0]).add((int) row[1], (int) row[2], row[3]));
    return Samples.series(graphs.stream().map(GraphBuilder::build).toArray(Graph[]::new));
  }

  /** Above 1 the tolerance is relative: kerSeg's uncentred moments cost it the ninth digit. */
  private static void assertAgrees(String pointer, IntToDoubleFunction ours) {
    JsonNode theirs = values.requiredAt(pointer);
    assertThat(IntStream.range(0, theirs.size()).filter(k -> !theirs.get(k).isNull()))
        .isNotEmpty()
        .allSatisfy(
            k ->
                assertThat(ours.applyAsDouble(k))
                    .as(pointer + "/" + k)
                    .isCloseTo(
                        theirs.get(k).asDouble(),
                        within(1e-8 * Math.max(1, Math.abs(theirs.get(k).asDouble())))));
  }

  private static List<Integer> theirs(String pointer) {
    return values.requiredAt(pointer).valueStream().map(JsonNode::asInt).toList();
  }

  private static <I extends Stage> List<Integer> picks(Localizer<I> localizer, I input) {
    return localizer.localize(input, Samples.context()).changepoints().stream()
        .map(Changepoint::index)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void kernel(int changes) {
    Kernel kernel = new Kernel(changes, 1);
    assertThat(picks(kernel, distances)).isEqualTo(theirs("/kernel/" + changes + "/changepoints"));
    assertThat(kernel.localize(distances, Samples.context()).fit().get("cost"))
        .isCloseTo(values.requiredAt("/kernel/" + changes + "/cost").asDouble(), within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.3, 0.5, 1})
  void kernelPaysThePenaltyForEachChange(double penalty) {
    IntToDoubleFunction cost =
        k -> new Kernel(k, 1).localize(distances, Samples.context()).fit().get("cost");
    double price = penalty * Math.log(M) * cost.applyAsDouble(0) / M;
    int best =
        IntStream.range(0, M / 2)
            .boxed()
            .min(Comparator.comparingDouble(k -> cost.applyAsDouble(k) + price * k))
            .orElseThrow();
    assertThat(picks(new Kernel(null, penalty), distances))
        .isEqualTo(picks(new Kernel(best, 1), distances));
  }

  @Test
  void eDivisive() {
    for (int changes = 1; changes <= 4; changes++) {
      assertThat(picks(new EDivisive(changes, 0.05, 199, 3), distances))
          .hasSameElementsAs(theirs("/e-divisive/inOrderFound").subList(0, changes));
    }
    assertThat(picks(new EDivisive(), distances)).isEqualTo(theirs("/e-divisive/significant"));
  }

  @Test
  void kerseg() {
    Similarities table = Kerseg.similarities(distances, 0, M, Samples.context()).orElseThrow();
    assertAgrees("/kerseg/GKCP", k -> table.statistics(Kerseg::statistic)[k]);
    assertAgrees(
        "/kerseg/ZD",
        k -> table.statistics((own, t, a, b) -> Math.abs(own.score(t, 1, a, -1, b)))[k]);
    assertThat(picks(new Kerseg(1, 0.05, 199), distances))
        .containsExactly(values.requiredAt("/kerseg/changepoint").asInt());
    assertThat(picks(new Kerseg(), distances)).contains(15, 33);
  }

  @Test
  void gseg() {
    Similarities table = new Gseg().similarities(distances, 0, M, new Random(1)).orElseThrow();
    assertAgrees("/gseg/M", k -> table.statistics(Gseg::statistic)[k]);
    assertThat(picks(new Gseg(1, 0.05, 199, 5), distances))
        .containsExactly(values.requiredAt("/gseg/changepoint").asInt());
    // The authors' permutations give a p-value of 0.0115.
    assertThat(picks(new Gseg(null, 0.02, 5000, 5), distances)).contains(15);
    assertThat(picks(new Gseg(null, 0.005, 5000, 5), distances)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5", "2", "8"})
  void pelt(String penalty) {
    Curve degree = new Curve(plain.timeline(), Vectors.of(M, t -> plain.graph(t).volume() / 24));
    List<Integer> expected = theirs("/pelt/" + penalty);
    assertThat(picks(new Pelt(null, Double.valueOf(penalty)), degree)).isEqualTo(expected);
    assertThat(picks(new Pelt(expected.size(), null), degree)).isEqualTo(expected);
  }

  @Test
  void lad() {
    double[] scores = new Lad().localize(plain, Samples.context()).objective();
    assertAgrees("/lad/scores", t -> t == 0 ? 0 : scores[t - 1]);
    assertThat(picks(new Lad(2, null, 5, 10, 2), plain))
        .isEqualTo(theirs("/lad/top2").stream().map(start -> start - 1).toList());
    assertThat(new Lad(null, 23, 5, 10, 2).localize(plain, Samples.context()).objective())
        .containsExactly(scores, within(1e-7));
  }

  @Test
  void networkWbs() {
    InterleavedCusums cusums = new InterleavedCusums(plain, Samples.context());
    assertAgrees("/network-wbs/innerProducts", k -> cusums.product(0, M, 2 * k + 1) / 2);
  }

  @ParameterizedTest
  @CsvSource({"3, 30, 11", "4, 31, 12", "7, 48, 44"})
  void networkWbsTakesAnIntervalLikeASeries(int from, int to, int index) {
    NetworkSeries part = Samples.series(plain.graphs().subList(from, to).toArray(Graph[]::new));
    assertThat(new InterleavedCusums(plain, Samples.context()).product(from, to, index))
        .isCloseTo(
            new InterleavedCusums(part, Samples.context()).product(0, to - from, index - from),
            within(1e-8));
  }

  @Test
  void localityScan() {
    List<LocalityScan.Leader> leaders = new LocalityScan().leaders(plain, Samples.context());
    assertAgrees("/locality-scan/vertexNormalised", t -> leaders.get(t - 5).score());
    assertAgrees("/locality-scan/vertex", t -> leaders.get(t - 5).vertex());
    Localization found = new LocalityScan().localize(plain, Samples.context());
    assertAgrees("/locality-scan/alsoTimeNormalised", t -> found.objective()[t - 10]);
    assertThat(found.events()).containsExactly(23, 34, 47);
    assertThat(found.vertices()).containsExactly(7, 2);
    assertThat(picks(new LocalityScan(2, 5, 5, true), plain)).containsExactly(22, 46);
  }
}
