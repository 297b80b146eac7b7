package org.netmirror.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Thirty autoregressive signals in five correlated groups; ten may change group after reading 360.
 */
class SignalsDetectTest {
  @TempDir Path folder;

  private List<Integer> changes(long seed, boolean change) throws IOException {
    RandomGenerator random = new SplittableRandom(seed);
    double[] common = new double[5];
    double[] own = new double[30];
    StringBuilder text = new StringBuilder();
    for (int t = 0; t < 600; t++) {
      boolean after = change && t >= 360;
      Arrays.setAll(common, k -> common[k] / 2 + random.nextGaussian());
      Arrays.setAll(own, i -> own[i] / 2 + random.nextGaussian());
      text.append(
          IntStream.range(0, 30)
              .mapToObj(i -> "" + (own[i] + common[(after && i < 10 ? i + 1 + i / 5 : i) % 5]))
              .collect(Collectors.joining(",", "", "\n")));
    }
    return Run.of(
            "detect {} --signals correlation --window 30 --json",
            Files.writeString(folder.resolve("in.csv"), text))
        .json()
        .get("changepoints")
        .valueStream()
        .map(found -> found.get("index").asInt())
        .toList();
  }

  @Test
  void findsTheRegroupingAndLittleElse() throws IOException {
    int found = 0;
    int alarms = 0;
    for (int seed = 0; seed < 10; seed++) {
      found += changes(seed, true).equals(List.of(11)) ? 1 : 0;
      alarms += changes(seed, false).size();
    }
    assertThat(found).isGreaterThanOrEqualTo(9);
    assertThat(alarms).isLessThanOrEqualTo(2);
  }
}
