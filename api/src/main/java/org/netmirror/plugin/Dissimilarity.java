package org.netmirror.plugin;

import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;

/**
 * Measures the distance between each two snapshots.
 *
 * @param <I> what it takes: {@link NetworkSeries} or {@link EmbeddedSeries}
 */
public interface Dissimilarity<I extends Stage> extends Plugin {
  /** Returns all distances. Identical snapshots are at distance 0. */
  DissimilarityMatrix measure(I input, Context context);
}
