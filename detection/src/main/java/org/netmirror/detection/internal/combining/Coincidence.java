package org.netmirror.detection.internal.combining;

import org.netmirror.detection.internal.search.Search;
import org.netmirror.detection.internal.search.Sign;
import org.netmirror.detection.internal.search.ViewScan;

/** Decides whether two signs are of one change. Nothing else does. */
final class Coincidence {
  /** Views date one change up to this many blocks apart; set by real.yaml. */
  private static final int NEAR = 2;

  private Coincidence() {}

  /** Tells whether a sign of some scan shows nothing beyond one that is kept. */
  static boolean same(Sign sign, ViewScan scan, Sign kept) {
    int gap = scan.blocks().holding(sign.index()) - scan.blocks().holding(kept.index());
    if (!sign.lasting()) {
      // A jump makes the snapshots on both its sides look odd.
      return gap == 0
          || (gap == 1 && kept.lasting())
          || (kept.slow() && kept.extent().contains(sign.index()));
    }
    // Abrupt steps are dated exactly, so one that lies nearer to the kept sign is that sign.
    boolean toldApart =
        sign.search() == Search.ABRUPT
            && scan.signs().stream()
                .anyMatch(
                    other ->
                        other.search() == Search.ABRUPT
                            && Math.abs(other.index() - kept.index())
                                < Math.abs(sign.index() - kept.index()));
    return kept.lasting()
        && !toldApart
        && (Math.abs(gap) <= NEAR
            || sign.interval().contains(kept.index())
            || kept.interval().contains(sign.index()));
  }
}
