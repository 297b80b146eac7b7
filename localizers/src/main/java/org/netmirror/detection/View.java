package org.netmirror.detection;

import java.util.List;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.numerics.ClassicalScaling;

/**
 * One view of a stretch of a series.
 *
 * @param scalings the snapshots as points; several if the likelihood is to choose among scales
 * @param kinks whether a change of pace counts in this view
 * @param events whether an odd value does. Each jump is one in the view of turnover
 */
record View(
    String name,
    DissimilarityMatrix distances,
    List<double[][]> scalings,
    boolean kinks,
    boolean events) {
  /** The mirror of a finding has this many coordinates to choose its curve from. */
  private static final int COORDINATES = 5;

  static View of(String name, List<DissimilarityMatrix> scalings, boolean kinks, boolean events) {
    return new View(
        name, scalings.get(0), scalings.stream().map(Points::of).toList(), kinks, events);
  }

  /** Tells whether all snapshots look the same. */
  boolean flat() {
    return scalings.stream().anyMatch(y -> y[0].length == 0);
  }

  /** Returns the coordinates of the mirror. */
  Matrix coordinates() {
    int count = Math.min(COORDINATES, scalings.get(0)[0].length);
    return new ClassicalScaling(distances, count).coordinates(count);
  }
}
