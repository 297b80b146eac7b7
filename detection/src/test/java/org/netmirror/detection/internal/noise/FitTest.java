package org.netmirror.detection.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.Vectors;

class FitTest {
  private static final double[] TIMES = {0, 1, 2, 3, 5, 6, 7, 11, 12, 13, 14, 15};
  private static final int M = TIMES.length;

  /** The restricted deviance by dense algebra, with each step of the lasting noise written out. */
  private static double deviance(
      double[][] y, Noise.Kind kind, double[] scales, double[] shape, double variance) {
    double rho = kind.memory();
    DMatrixRMaj c =
        new DMatrixRMaj(
            Samples.table(
                M,
                M,
                (s, t) -> {
                  double sum =
                      (s == t ? kind.white() * scales[t] : 0) + variance * shape[s] * shape[t];
                  for (int k = 0; k <= Math.min(s, t); k++) {
                    double step = k == 0 ? 0 : TIMES[k] - TIMES[k - 1];
                    double fresh =
                        k == 0
                            ? scales[0] / (rho == 1 ? 1 : 1 - rho * rho)
                            : (scales[k - 1] + scales[k])
                                / 2
                                * (rho == 1
                                    ? step
                                    : (1 - Math.pow(rho, 2 * step)) / (1 - rho * rho));
                    sum += fresh * Math.pow(rho, TIMES[s] + TIMES[t] - 2 * TIMES[k]);
                  }
                  return sum;
                }));
    double determinant = CommonOps_DDRM.det(c);
    CommonOps_DDRM.invert(c);
    double[] sums = CommonOps_DDRM.sumRows(c, null).data;
    double squares = 0;
    for (int k = 0; k < M * M; k++) {
      squares +=
          (c.get(k) - sums[k / M] * sums[k % M] / Vectors.sum(sums))
              * Vectors.dot(y[k / M], y[k % M]);
    }
    return (M - 1) * Math.log(squares) + Math.log(determinant * Vectors.sum(sums));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 0.7", "0.5, 1"})
  void updatesAgreeWithDenseAlgebra(double white, double memory) {
    RandomGenerator random = new SplittableRandom(1);
    double[][] y =
        Samples.table(M, 3, (t, k) -> random.nextGaussian() + (t > 4 ? 4 : 0) + (t == 9 ? 6 : 0));
    double[] scales = Vectors.of(M, t -> 0.5 + random.nextDouble());
    Noise.Kind kind = new Noise.Kind(white, memory);
    Candidates candidates = new Candidates(TIMES);
    Fit plain = Fit.of(y, Points.transposed(y), candidates, new Noise(kind, TIMES, scales));
    for (int term :
        new int[] {
          4, M + 3, 2 * M + 9, candidates.trend(), candidates.pair(4, 9), candidates.pair(M + 3, 7)
        }) {
      double lowest =
          IntStream.rangeClosed(-600, 600)
              .mapToDouble(
                  k -> deviance(y, kind, scales, candidates.shape(term), Math.exp(k / 50.0)))
              .min()
              .orElseThrow();
      assertThat(plain.refitted(term).deviance()).isCloseTo(lowest, within(2e-3));
      assertThat(plain.refitted(2 * M + 5).refitted(3).without(3).without(2 * M + 5).gain(term))
          .isCloseTo(plain.deviance() - lowest, within(2e-3));
      assertThat(plain.with(term, 1e3).refitted(term).deviance()).isCloseTo(lowest, within(2e-3));
    }

    List<Integer> terms = List.of(4, 2 * M + 9, M + 3, candidates.pair(2, 8));
    Fit full = plain;
    for (int term : terms) {
      full = full.with(term, 1e6);
    }
    full = full.refitted(candidates.trend());
    for (int term : terms) {
      full = full.refitted(term);
    }
    full = full.refitted(candidates.trend());
    FewTerms few = plain.holding(terms);
    assertThat(few.terms()).contains(4).isEqualTo(full.terms());
    assertThat(few.deviance())
        .isCloseTo(full.deviance(), within(1e-2))
        .isCloseTo(few.fit().deviance(), within(1e-8));
    for (int term : terms) {
      assertThat(few.devianceWithout(term))
          .isCloseTo(few.fit().without(term).refitted(candidates.trend()).deviance(), within(1e-8));
    }
  }
}
