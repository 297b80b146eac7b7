package org.netmirror.localizers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netmirror.contract.Samples;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;

class GaussianKernelTest {
  @ParameterizedTest
  @CsvSource({"4, 0", "6, 0.3", "7, 0.8", "300, 0", "302, 0.49", "303, 0.51", "400, 0.9"})
  void theMedianIsThatOfASort(int m, double shareOfZeros) {
    RandomGenerator random = new SplittableRandom(m);
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            Timeline.steps(m + 1),
            (s, t) -> random.nextDouble() < shareOfZeros ? 0 : 1 + random.nextInt(5000));
    double[] all =
        IntStream.rangeClosed(1, m)
            .boxed()
            .flatMapToDouble(
                t -> IntStream.range(1, t).mapToDouble(s -> Math.pow(distances.get(s, t), 2)))
            .sorted()
            .toArray();
    double[] used =
        all[all.length / 2] > 0 ? all : Arrays.stream(all).filter(square -> square > 0).toArray();
    assertThat(GaussianKernel.medianSquare(distances, 1, m + 1, Samples.context(2)))
        .isEqualTo((used[used.length / 2] + used[(used.length - 1) / 2]) / 2);
  }

  @Test
  void theKernelIsTheExponential() {
    double[] distances = Vectors.of(500, k -> k < 499 ? k / 20.0 : 1e200);
    double[] kernel = distances.clone();
    GaussianKernel.kernel(kernel, 3);
    assertThat(kernel)
        .containsExactly(
            Arrays.stream(distances).map(d -> Math.exp(-d * d / 3)).toArray(), within(1e-12));
  }

  /** Of the 20 ways to halve six snapshots, a split and its mirror image score alike: p is 0.1. */
  @Test
  void roundingBreaksNoTieBetweenPermutations() {
    RandomGenerator random = new SplittableRandom(1);
    for (int draw = 0; draw < 20; draw++) {
      double[] x = Vectors.of(6, t -> (t < 3 ? 0 : 5) + random.nextDouble());
      DissimilarityMatrix distances =
          DissimilarityMatrix.of(Timeline.steps(6), (s, t) -> Math.abs(x[s] - x[t]));
      assertThat(new Kerseg(null, 0.07, 1999).localize(distances, Samples.context()).changepoints())
          .isEmpty();
    }
  }

  @Test
  void aRoundedTableSumsToTheEarlierOnesOfAnyOrder() {
    RandomGenerator random = new SplittableRandom(1);
    int m = 70;
    double[][] below = new double[m][];
    Arrays.setAll(below, t -> random.doubles(t, 0.6, 0.601).toArray());
    int[] order = Permutations.shuffled(0, m, random);
    assertThat(new RoundedTable(below).sums(order))
        .containsExactly(
            Vectors.of(
                m,
                t ->
                    Vectors.sum(
                        Vectors.of(
                            t,
                            s ->
                                below[Math.max(order[s], order[t])][
                                    Math.min(order[s], order[t])]))),
            within(1e-7));
  }
}
