package org.netmirror.plugin;

import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Mirror;

/** Scales the distances between snapshots into points and a curve. */
public interface Reducer extends Plugin {
  /** Returns the mirror. The curve and each coordinate start at or below 0. */
  Mirror reduce(DissimilarityMatrix distances, Context context);
}
