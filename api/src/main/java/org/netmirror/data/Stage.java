package org.netmirror.data;

/**
 * What one step of the pipeline hands to the next. A plugin's type argument names the one it takes.
 */
public sealed interface Stage
    permits NetworkSeries, EmbeddedSeries, DissimilarityMatrix, Mirror, Curve {
  /** Returns the times of the snapshots. */
  Timeline timeline();
}
