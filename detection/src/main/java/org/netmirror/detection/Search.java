package org.netmirror.detection;

import org.netmirror.data.Finding;

/**
 * How much was searched, which a p-value must allow for: Bonferroni's bound, with the level shared
 * out between jumps, kinks and episodes. Odd snapshots are a family of their own.
 */
record Search(int snapshots, double views) {
  /**
   * A long series is searched in windows that overlap, and again in blocks, where a window sees
   * less.
   */
  static final double IN_WINDOWS = 4;

  /**
   * A few coordinates with different memories fit one noise worst. On simulated nulls they gave
   * twice their share.
   */
  private static final double FEW_COORDINATES = 2;

  private static final double FEW = 8;

  /** Jumps get about two thirds of the level. */
  private static final double JUMPS = 1.5;

  /**
   * Neighbouring kinks are nearly the same shape. This many times √m keep their share under a
   * random walk.
   */
  private static final double KINKS = 3.5;

  /** There are m²/2 episodes; as their neighbours are alike too, that leaves them a small share. */
  private static final double EPISODES = 0.5;

  /** Returns the log of the number of independent chances that a candidate stands for. */
  double logChances(Finding.Kind kind, boolean episode, double dimensions) {
    double places = snapshots * views * (dimensions > 1 && dimensions < FEW ? FEW_COORDINATES : 1);
    return StrictMath.log(
        switch (kind) {
          case JUMP -> places * (episode ? Math.max(2 * JUMPS, EPISODES * snapshots) : JUMPS);
          case KINK -> KINKS * Math.sqrt(snapshots);
          case EVENT -> places;
        });
  }
}
