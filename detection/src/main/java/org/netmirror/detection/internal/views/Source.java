package org.netmirror.detection.internal.views;

import java.util.List;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Span;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Context;

/** A series, as far as the search needs to know it. */
public interface Source {
  Timeline timeline();

  /** Returns the traces of the views that have something to show. */
  List<Trace> traces(Blocks blocks, Context context);

  /** Returns the distances in one view between some runs of snapshots, which follow each other. */
  DissimilarityMatrix distances(String view, List<Span> runs, Context context);

  /** Returns further distances that help to tell regimes apart, but that are not searched. */
  List<DissimilarityMatrix> descriptive(Blocks blocks, Context context);

  /** Returns the volume of a snapshot, which the noise may follow; 0 if unknown. */
  double volume(int index);

  /** Tells whether a snapshot covers only a part of its bin. */
  boolean partial(int index);

  /** Tells whether a snapshot is the one before over again, and too large for that to be chance. */
  boolean copy(int index);

  /** Returns the series of the snapshots at some increasing indices. */
  Source select(int[] indices);
}
