package org.netmirror.data;

import java.util.List;

/**
 * A significant change or odd snapshot, with its evidence.
 *
 * @param index counts from 0: the last snapshot of the old regime, or the odd snapshot itself
 * @param views the names of the views that show it, the clearest first
 * @param pValue allows for the search over all times, kinds and views
 * @param first with {@code last}, the indices between which it lies with about 95% confidence
 * @param mirror that of the clearest view, over the stretch of the series that was scanned; its
 *     curve is the coordinate that shows the finding best
 */
public record Finding(
    int index, Kind kind, List<String> views, double pValue, int first, int last, Mirror mirror) {
  /** The shape of a finding over time. */
  public enum Kind {
    /** The network moves to another state, and stays. */
    JUMP,
    /** The pace at which it drifts changes. */
    KINK,
    /** One snapshot is odd, and the series returns. */
    EVENT
  }

  /** Copies the views. */
  public Finding {
    views = List.copyOf(views);
  }
}
