package org.netmirror.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Collections2;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FriedmanTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void tiesShareTheirRanks() {
    double none = Double.POSITIVE_INFINITY;
    assertThat(Friedman.ranks(new double[] {0.0, none, -1, -0.0, none, 0.0}))
        .containsExactly(3, 5.5, 1, 3, 5.5, 3);
  }

  @Test
  void twoMethodsDifferByTheNormalQuantileOverTheRootOfTheCells() {
    assertThat(Friedman.criticalDifference(2, 9)).isCloseTo(1.959964 / 3, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 20})
  void theRangeOfNormalsPassesTheCriticalDifferenceOnceInTwenty(int methods) {
    double range =
        Friedman.criticalDifference(methods, 11) / Math.sqrt(methods * (methods + 1) / 12.0 / 11);
    double share =
        IntStream.range(0, 200_000)
            .map(
                unused -> {
                  DoubleSummaryStatistics draws =
                      DoubleStream.generate(random::nextGaussian)
                          .limit(methods)
                          .summaryStatistics();
                  return draws.getMax() - draws.getMin() > range ? 1 : 0;
                })
            .average()
            .orElseThrow();
    assertThat(share).isCloseTo(0.05, within(0.002));
  }

  @Test
  void thePValueIsThatOfAllPermutations() {
    double[][] ranks = {{1, 2, 3}, {1.5, 1.5, 3}, {2, 1, 3}, {1, 3, 2}};
    List<List<Double>> rows =
        Arrays.stream(ranks).map(row -> Arrays.stream(row).boxed().toList()).toList();
    double exact =
        Lists.cartesianProduct(
                rows.stream().map(row -> List.copyOf(Collections2.permutations(row))).toList())
            .stream()
            .mapToInt(table -> spread(table) >= spread(rows) ? 1 : 0)
            .average()
            .orElseThrow();
    assertThat(exact).isBetween(0.05, 0.5);
    assertThat(Friedman.pValue(ranks, random)).isCloseTo(exact, within(0.015));
    assertThat(Friedman.pValue(new double[][] {{1.5, 1.5}, {1.5, 1.5}}, random)).isOne();
  }

  /** Friedman's statistic for three methods, up to a factor. */
  private static double spread(List<List<Double>> table) {
    return IntStream.range(0, 3)
        .mapToDouble(k -> Math.pow(table.stream().mapToDouble(row -> row.get(k) - 2).sum(), 2))
        .sum();
  }

  @Test
  void groupsOverlapButNoneLiesInAnother() {
    assertThat(Friedman.groups(new double[] {1, 3, 3.5, 4, 4.8, 7, 7}, 1.5))
        .containsExactly(
            new Friedman.Group(1, 3), new Friedman.Group(2, 4), new Friedman.Group(5, 6));
  }
}
