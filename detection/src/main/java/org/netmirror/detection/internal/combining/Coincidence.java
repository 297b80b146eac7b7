package org.netmirror.detection.internal.combining;

import org.netmirror.detection.internal.search.Sign;

/** Decides whether two signs are of one change. Nothing else does. */
final class Coincidence {
  /** Views date one change up to this many blocks apart; set by real.yaml. */
  private static final int NEAR = 2;

  private Coincidence() {}

  /** Tells whether a sign, from blocks of some length, shows nothing beyond one that is kept. */
  static boolean same(Sign sign, int blockLength, Sign kept) {
    int gap = sign.index() - kept.index();
    if (!sign.lasting()) {
      // A jump makes the snapshots on both its sides look odd.
      return gap == 0 || (gap == 1 && kept.lasting());
    }
    return kept.lasting()
        && (Math.abs(gap) <= NEAR * blockLength
            || sign.interval().contains(kept.index())
            || kept.interval().contains(sign.index()));
  }
}
