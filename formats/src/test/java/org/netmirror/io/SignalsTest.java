package org.netmirror.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.PairedStatsAccumulator;
import com.google.common.math.Stats;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/** Tables with a column for each vertex, against correlations computed pair by pair. */
class SignalsTest extends ReaderCase {
  private static double[][] readings(int rows, int n) {
    RandomGenerator random = new SplittableRandom(3);
    return IntStream.range(0, rows)
        .mapToObj(
            t -> {
              double shared = random.nextGaussian();
              return Vectors.of(
                  n, i -> Math.rint(1e4 * (shared * (i % 3 - 1) + random.nextGaussian())) / 1e4);
            })
        .toArray(double[][]::new);
  }

  private static final double[][] X = readings(31, 4);

  private static String table(String header, double[][] x, IntFunction<String> start) {
    return header
        + IntStream.range(0, x.length)
            .mapToObj(
                t ->
                    Arrays.stream(x[t])
                        .mapToObj(value -> Double.isNaN(value) ? "NA" : Double.toString(value))
                        .collect(Collectors.joining(",", start.apply(t), "\n")))
            .collect(Collectors.joining());
  }

  private static double pearson(double[][] x, int from, int to, int i, int j) {
    PairedStatsAccumulator pair = new PairedStatsAccumulator();
    Arrays.stream(x, from, to)
        .filter(row -> !Double.isNaN(row[i] + row[j]))
        .forEach(row -> pair.add(row[i], row[j]));
    return pair.pearsonsCorrelationCoefficient();
  }

  private static Dataset assertCorrelates(SeriesReader reader, double[][] x) {
    Dataset data = reader.signals("correlation").read();
    assertThat(List.of(data.series().vertices(), data.series().snapshots())).containsExactly(4, 3);
    for (int k = 0; k < 48; k++) {
      int t = k / 16;
      int i = k / 4 % 4;
      int j = k % 4;
      assertThat(data.series().graph(t).weight(i, j))
          .isCloseTo(i == j ? 0 : pearson(x, 10 * t, 10 * t + 10, i, j), within(1e-12));
    }
    return data;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a,b,c,d\n",
        "1,2,3,4\n",
        "# a,b,c,d\n",
        "Run 7\n\na,b,c,d\nmV,mV,mV,mV\n",
        "7203,7267,8306,9984\n"
      })
  void findsTheHeader(String header) {
    assertThat(assertCorrelates(file(table(header, X, t -> "")).window(10), X).notes().toString())
        .contains("last whole window: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "',a,b,c,d'|%d,|0",
        "',0,1,2,3'|%d,|0",
        "a,b,c,d|%d,|0",
        "',time,a,b,c,d'|%d,%<d.5,|0.5",
        "when,a,b,c,d|2024-03-01 10:%02d,|2024-03-01",
        "site,a,b,c,d|north,|1",
        "Date,Time,a,b,c,d|2024-03-01,10:%02d,|2024-03-01"
      })
  void findsTheTime(String header, String start, String first) {
    assertThat(
            assertCorrelates(
                    file(table(header + "\n", X, t -> String.format(Locale.ROOT, start, t)))
                        .window(10),
                    X)
                .series()
                .timeline()
                .label(0))
        .startsWith(first);
  }

  @Test
  void binsSortedDates() {
    List<String> lines =
        new ArrayList<>(
            table("", Arrays.copyOf(X, 30), t -> LocalDate.of(2024, 1 + t / 10, 1 + t % 10) + ",")
                .lines()
                .toList());
    Collections.reverse(lines);
    assertThat(
            assertCorrelates(file("date,a,b,c,d\n" + String.join("\n", lines)).bin("month"), X)
                .series()
                .timeline()
                .label(2))
        .startsWith("2024-03");
  }

  @Test
  void pairsUseTheReadingsThatBothHave() {
    double[][] x = readings(31, 4);
    x[0][0] = Double.NaN;
    x[3][1] = Double.NaN;
    x[15][3] = Double.NaN;
    assertThat(assertCorrelates(file(table("a,b,c,d\n", x, t -> "")).window(10), x).notes())
        .contains("missing readings: 3");
    assertCorrelates(
        file(table("a,b,c,d\n", x, t -> "").replace("NA", "-999"))
            .missing(List.of("-999"))
            .window(10),
        x);
  }

  @Test
  void leavesOutConstantColumns() {
    assertThat(
            assertCorrelates(file(table("flat,a,b,c,d\n", X, t -> "0.1,")).window(10), X)
                .warnings()
                .toString())
        .contains("constant", "'flat'");
  }

  @Test
  void readsSignalsInRows() {
    double[][] across =
        IntStream.range(0, 4).mapToObj(i -> Vectors.of(31, t -> X[t][i])).toArray(double[][]::new);
    SeriesReader reader = file(table("", across, i -> name(i + 1) + ",")).window(10);
    assertRefused(reader.signals("correlation"), "--axes vertex,time");
    assertThat(names(assertCorrelates(reader.axes(List.of("vertex", "time")), X)))
        .containsExactly("a", "b", "c", "d");
  }

  /** With fewer and with more readings than signals, against the definitions. */
  @ParameterizedTest
  @ValueSource(ints = {8, 30})
  void partialCorrelationsInvertTheShrunkMatrix(int w) {
    int n = 12;
    double[][] x = readings(3 * w, n);
    double[][] z =
        IntStream.range(0, n)
            .mapToObj(
                i -> {
                  Stats stats = Stats.of(Vectors.of(w, t -> x[t][i]));
                  return Vectors.of(
                      w, t -> (x[t][i] - stats.mean()) / stats.sampleStandardDeviation());
                })
            .toArray(double[][]::new);
    double variances = 0;
    double squares = 0;
    for (int k = 0; k < n * n; k++) {
      int i = k / n;
      int j = k % n;
      if (i != j) {
        variances +=
            Stats.of(Vectors.of(w, t -> z[i][t] * z[j][t])).sampleVariance()
                * w
                / (w - 1)
                / (w - 1);
        squares += Math.pow(pearson(x, 0, w, i, j), 2);
      }
    }
    double lambda = variances / squares;
    DMatrixRMaj p =
        new DMatrixRMaj(
            IntStream.range(0, n)
                .mapToObj(
                    i -> Vectors.of(n, j -> i == j ? 1 : (1 - lambda) * pearson(x, 0, w, i, j)))
                .toArray(double[][]::new));
    CommonOps_DDRM.invert(p);
    Graph graph =
        file(table("", x, t -> ""))
            .signals("partial-correlation")
            .window(w)
            .read()
            .series()
            .graph(0);
    assertThat(graph.edges()).isEqualTo(66);
    graph.forEachEdge(
        (i, j, weight) ->
            assertThat(weight)
                .isCloseTo(-p.get(i, j) / Math.sqrt(p.get(i, i) * p.get(j, j)), within(1e-10)));
  }

  @Test
  void namesTheFlagAndTheFault() {
    assertRefused(file(table("a,b,c,d\n", X, t -> "")), "--signals correlation");
    assertRefused(
        file(table("a,b,a,d\n", X, t -> "")).signals("correlation"), "two signals", "'a'");
    assertRefused(
        file(table("a,b,c,d\n", X, t -> "") + "1.5,oops,2,3\n").signals("correlation"),
        "line 33",
        "'oops'");
    assertRefused(
        file(table("a,b,c,d\n", X, t -> "")).signals("correlation").bin("1d"), "time column");
    assertRefused(file(allEdges("%t,%a,%b")).window(5), "--signals");
  }

  @Test
  void readsTheMinusOfTypesetting() {
    assertCorrelates(
        file(table("a,b,c,d\n", X, t -> "").replaceAll("(?<!E)-", "\u2212")).window(10), X);
  }

  @Test
  void warnsOfSpreadsheetDays() {
    assertThat(
            assertCorrelates(
                    file(table("date,a,b,c,d\n", X, t -> (45_296 + t) + ",")).window(10), X)
                .warnings()
                .toString())
        .contains("--time-format excel");
  }

  @Test
  void warnsOfPrices() {
    double[][] x = readings(300, 4);
    IntStream.range(1, 300).forEach(t -> Vectors.addScaled(1, x[t - 1], x[t]));
    assertThat(file(table("", x, t -> "")).signals("correlation").read().warnings().toString())
        .contains("returns");
    assertThat(file(table("", readings(300, 4), t -> "")).signals("correlation").read().warnings())
        .isEmpty();
  }
}
