package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;

/** The regressions against EJML's general solver, on uneven times. */
class RegressionTest {
  private static final int M = 11;

  private final RandomGenerator random = new SplittableRandom(3);
  private final double[] times = Vectors.of(M, t -> t + 0.7 * random.nextDouble());
  private final double[] values = Vectors.of(M, t -> Math.sin(t) + random.nextDouble());

  private static double squaresLeft(DMatrixRMaj design, double[] y) {
    DMatrixRMaj inverse = new DMatrixRMaj(design.numCols, design.numRows);
    var solver = LinearSolverFactory_DDRM.pseudoInverse(true);
    solver.setA(design.copy());
    solver.invert(inverse);
    double[] miss =
        CommonOps_DDRM.mult(design, CommonOps_DDRM.mult(inverse, new DMatrixRMaj(y), null), null)
            .data;
    Vectors.addScaled(-1, y, miss);
    return Vectors.dot(miss, miss);
  }

  private DMatrixRMaj design(int order, List<Integer> knots) {
    return new DMatrixRMaj(
        Samples.table(
            M,
            order + 1 + knots.size(),
            (t, k) ->
                k <= order
                    ? Math.pow(times[t], k)
                    : t <= knots.get(k - order - 1)
                        ? 0
                        : Math.pow(times[t] - times[knots.get(k - order - 1)], order)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void leastSquaresMatchesOneRegressionForEachKnot(int order) {
    Localization found =
        new LeastSquares(order).localize(new Curve(Timeline.of(times), values), Samples.context());
    double[] errors =
        IntStream.range(Math.min(order, 1), M - 1)
            .mapToDouble(knot -> Math.sqrt(squaresLeft(design(order, List.of(knot)), values) / M))
            .toArray();
    assertThat(found.objective()).containsExactly(errors, within(1e-9));
    double[] miss = Vectors.of(M, t -> values[t] - found.fitted().orElseThrow().value(t));
    assertThat(Vectors.norm(miss) / Math.sqrt(M))
        .isCloseTo(Arrays.stream(errors).min().orElseThrow(), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, M})
  void whiteningUndoesTheCovarianceOfAWalk(int band) {
    // The steps of a walk are independent, so one lag is enough.
    Whitener whitener = Whitener.of(M, band, (s, t) -> s + 1, Integer.MAX_VALUE);
    assertThat(whitener.apply(values))
        .containsExactly(
            Vectors.of(M, t -> values[t] - (t == 0 ? 0 : values[t - 1])), within(1e-7));
    assertThat(Vectors.dot(whitener.applyTransposed(times), values))
        .isCloseTo(Vectors.dot(times, whitener.apply(values)), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 1, 10})
  void theKnotSearchMatchesAllSubsets(double penalty) {
    KnotSearch search =
        new KnotSearch(
            List.of(
                KnotRegression.of(
                    UnitCurve.times(Timeline.of(times)), values, Whitener.identity(M), 1, 1)),
            penalty);
    assertThat(search.run()).isTrue();
    Set<Integer> best =
        Collections.min(
            Sets.powerSet(IntStream.range(1, M - 1).boxed().collect(Collectors.toSet())),
            Comparator.comparingDouble(
                knots ->
                    squaresLeft(design(1, List.copyOf(knots)), values) + penalty * knots.size()));
    assertThat(search.best().knots()).containsExactlyInAnyOrderElementsOf(best);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, M - 1})
  void variogramMatchesTheFullRegressionWithItsNoiseTerms(int lag) {
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            Timeline.of(times), (s, t) -> 1 + 0.2 * (t - s) + random.nextDouble());
    int[] pairs =
        IntStream.range(0, M * M).filter(st -> st % M > st / M && st % M - st / M <= lag).toArray();
    double[] y = Vectors.of(pairs.length, p -> distances.get(pairs[p] / M, pairs[p] % M));
    double[] shares =
        Vectors.of(
            M - 2,
            k ->
                squaresLeft(
                        new DMatrixRMaj(
                            Samples.table(
                                pairs.length,
                                5 + M,
                                (p, column) -> {
                                  int s = pairs[p] / M;
                                  int t = pairs[p] % M;
                                  double a =
                                      Math.max(0, Math.min(times[t], times[k + 1]) - times[s]);
                                  double b = times[t] - times[s] - a;
                                  return (column < 5
                                          ? new double[] {a, b, a * a, a * b, b * b}[column]
                                          : column - 5 == s || column - 5 == t ? 1 : 0)
                                      / y[p];
                                })),
                        y)
                    / Vectors.dot(y, y));
    assertThat(new Variogram(lag).localize(distances, Samples.context()).objective())
        .containsExactly(shares, within(1e-9));
  }
}
