package org.netmirror.detection.internal.monitoring;

import java.util.OptionalInt;
import org.netmirror.data.Graph;

/**
 * Notices a source that stopped while nothing was judged. The charts would learn its silence as the
 * usual state.
 */
final class Silence {
  /** Of a source with a shorter past, this many empty snapshots may be its first night. */
  private static final int NIGHT = 16;

  private int snapshots;
  private long edges;

  /** The empty snapshots at the end, and the most that have passed without an alarm. */
  private int run;

  private int longest;
  private boolean beganUnjudged;
  private boolean told;

  void read(Graph graph, boolean judged) {
    snapshots++;
    edges += graph.edges();
    if (graph.edges() > 0) {
      longest = told ? longest : Math.max(longest, run);
      run = 0;
      told = false;
    } else if (run++ == 0) {
      beganUnjudged = !judged;
    }
  }

  /** Notes an alarm of any kind at the latest snapshot. */
  void alarmed() {
    told = run > 0;
  }

  /** Returns the first empty snapshot, once the silence is far longer than any before. */
  OptionalInt since() {
    int past = snapshots - run;
    boolean clear =
        run >= Math.max(2 * longest + 2, past < 2 * NIGHT ? NIGHT : 0)
            && edges * run > 2L * Gauge.FEWEST_EDGES * past;
    return clear && beganUnjudged && !told ? OptionalInt.of(past) : OptionalInt.empty();
  }
}
