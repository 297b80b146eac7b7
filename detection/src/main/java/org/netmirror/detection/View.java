package org.netmirror.detection;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.numerics.ClassicalScaling;

/**
 * One view of a stretch of a series.
 *
 * @param scalings the snapshots as points; several if the likelihood is to choose among scales
 * @param kinks whether a change of pace counts in this view
 * @param events whether an odd value does. Each jump is one in the view of turnover
 * @param anew measures a part by itself, where that differs from cutting it out
 */
record View(
    String name,
    DissimilarityMatrix distances,
    List<double[][]> scalings,
    boolean kinks,
    boolean events,
    @Nullable BiFunction<Integer, Integer, DissimilarityMatrix> anew) {
  /** The mirror of a finding has this many coordinates to choose its curve from. */
  private static final int COORDINATES = 5;

  static View of(String name, List<DissimilarityMatrix> scalings, boolean kinks, boolean events) {
    return new View(
        name, scalings.get(0), scalings.stream().map(Points::of).toList(), kinks, events, null);
  }

  /** Returns this as a view whose parts are measured anew, from one index until another. */
  View withParts(BiFunction<Integer, Integer, DissimilarityMatrix> measure) {
    return new View(name, distances, scalings, kinks, events, measure);
  }

  /** Returns the points of a part of the stretch. */
  List<double[][]> part(int from, int to) {
    if (anew != null) {
      double[][] own = Points.of(anew.apply(from, to));
      // A part whose snapshots all look the same has no coordinate to fit.
      if (own[0].length > 0) {
        return List.<double[][]>of(own);
      }
    }
    return scalings.stream().map(y -> Arrays.copyOfRange(y, from, to)).toList();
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
