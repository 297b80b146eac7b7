package org.netmirror.statistics;

import java.util.Random;

/**
 * The draws of {@link Random}, by the generator that it specifies, without its cost for threads.
 */
final class UnsharedRandom extends Random {
  private static final long serialVersionUID = 1;
  private static final long MULTIPLIER = 0x5DEECE66DL;

  private long state;

  UnsharedRandom(long seed) {
    super(0);
    state = seed ^ MULTIPLIER;
  }

  @Override
  protected int next(int bits) {
    state = (state * MULTIPLIER + 11) & ((1L << 48) - 1);
    return (int) (state >>> (48 - bits));
  }
}
