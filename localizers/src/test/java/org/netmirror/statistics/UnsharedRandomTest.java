package org.netmirror.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class UnsharedRandomTest {
  @Test
  void drawsAsRandomDoes() {
    Random ours = new UnsharedRandom(-77);
    Random theirs = new Random(-77);
    for (int bound = 1; bound < 300; bound++) {
      assertThat(ours.nextInt(bound)).isEqualTo(theirs.nextInt(bound));
      assertThat(ours.nextDouble()).isEqualTo(theirs.nextDouble());
    }
  }
}
