package org.netmirror.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.netmirror.data.Numbers;

class JsonTest {
  @Test
  void bothWaysOfWritingANumberAgreeAndReadBack() {
    RandomGenerator random = new SplittableRandom(1);
    for (int k = 0; k < 20_000; k++) {
      double value =
          Double.parseDouble(
              random.nextLong() % (1L << (1 + k % 60)) + "e" + random.nextInt(-40, 20));
      assertThat(Json.number(value)).isEqualTo(Numbers.exact(value));
      assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value);
    }
    assertThat(
            DoubleStream.of(Double.parseDouble("2e23"), -1.5e-9, 0.0001, 3)
                .mapToObj(Numbers::exact))
        .containsExactly("2.0E23", "-1.5E-9", "0.0001", "3");
  }
}
