package org.netmirror.localizers;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Numbers;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.SeededContext;

/** What the permutation tests share. */
final class Permutations {
  static final String LEVEL = "the level of each permutation test";
  static final String COUNT = "how many permutations each test draws";

  /** Permutations are drawn in rounds of this many, after any of which the answer may be known. */
  private static final int ROUND = 16;

  private Permutations() {}

  static void check(@Nullable Integer changes, double level, int permutations) {
    new Checks()
        .atLeast("changes", changes, 0)
        .probability("level", level)
        .between("permutations", permutations, 1, 1_000_000)
        .that(
            level * (permutations + 1) >= 1,
            permutations + " permutations can give no p-value as small as " + Numbers.exact(level))
        .verify();
  }

  /**
   * Tells whether (1 + the permuted statistics that reach the observed one)/(1 + count) is at most
   * the level.
   *
   * @param stream differs between the tests of one series
   */
  static boolean reject(
      double observed,
      ToDoubleFunction<RandomGenerator> permuted,
      int count,
      double level,
      int stream,
      Context context) {
    long[] seeds = context.random(stream).longs(count).toArray();
    double reached = observed - 1e-10 * Math.abs(observed);
    long reaching = 1;
    for (int from = 0; from < count && reaching <= level * (count + 1); from += ROUND) {
      int first = from;
      reaching +=
          context
              .map(
                  Math.min(ROUND, count - from),
                  k -> permuted.applyAsDouble(new SeededContext(seeds[first + k]).random(0)))
              .stream()
              .filter(statistic -> statistic >= reached)
              .count();
    }
    return reaching <= level * (count + 1);
  }

  /** Returns the indices from one until another in a random order. */
  static int[] shuffled(int from, int to, RandomGenerator random) {
    int[] order = new int[to - from];
    for (int k = 0; k < order.length; k++) {
      int other = random.nextInt(k + 1);
      order[k] = order[other];
      order[other] = from + k;
    }
    return order;
  }
}
