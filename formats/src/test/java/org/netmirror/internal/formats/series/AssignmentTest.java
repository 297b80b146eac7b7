package org.netmirror.internal.formats.series;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Collections2;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Vectors;

class AssignmentTest {
  @Test
  void matchesAllPermutations() {
    RandomGenerator random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      double[][] gain =
          Stream.generate(() -> random.ints(6, -5, 6).asDoubleStream().toArray())
              .limit(6)
              .toArray(double[][]::new);
      ToDoubleFunction<List<Integer>> total =
          columns -> Vectors.sum(Vectors.of(6, i -> gain[i][columns.get(i)]));
      List<Integer> found = Arrays.stream(Assignment.maximize(gain)).boxed().toList();
      assertThat(found).doesNotHaveDuplicates();
      assertThat(total.applyAsDouble(found))
          .isEqualTo(
              Collections2.permutations(List.of(0, 1, 2, 3, 4, 5)).stream()
                  .mapToDouble(total)
                  .max()
                  .orElseThrow());
    }
  }
}
