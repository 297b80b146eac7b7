package org.netmirror.detection.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Mirror;
import org.netmirror.data.Vectors;
import org.netmirror.data.VertexStep;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.numerics.ClassicalScaling;

/**
 * Some blocks of a series in one view.
 *
 * @param shapes those that mean something in the view
 * @param scales the blocks as points, a row each; several if the likelihood is to choose
 */
public record Trace(
    String view,
    Set<Finding.Kind> shapes,
    DissimilarityMatrix distances,
    List<double[][]> scales,
    double leastNoise,
    List<VertexStep> vertexSteps) {
  /** The mirror of a finding has this many coordinates to choose its curve from. */
  private static final int COORDINATES = 5;

  /**
   * Returns the trace of some distances; nothing if there are none, or all blocks look the same.
   */
  static Optional<Trace> of(
      String view,
      Set<Finding.Kind> shapes,
      List<DissimilarityMatrix> scales,
      double leastNoise,
      List<VertexStep> vertexSteps) {
    List<double[][]> points = scales.stream().map(Points::of).toList();
    return points.isEmpty() || points.stream().anyMatch(y -> y[0].length == 0)
        ? Optional.empty()
        : Optional.of(new Trace(view, shapes, scales.get(0), points, leastNoise, vertexSteps));
  }

  /** Tells whether a block lies five times the view's least noise from a neighbour. */
  public boolean standsOut(int block) {
    return IntStream.of(block - 1, block + 1)
        .anyMatch(
            other ->
                other >= 0
                    && other < distances.size()
                    && distances.get(block, other) > 5 * leastNoise);
  }

  public boolean oneNumber() {
    return scales.get(0)[0].length == 1;
  }

  /** Tells whether this is one number that may have kinks. */
  public boolean bends() {
    return oneNumber() && shows(Finding.Kind.KINK);
  }

  public boolean shows(Finding.Kind shape) {
    return shapes.contains(shape);
  }

  /** Returns the first coordinates of the blocks, which costs an eigendecomposition. */
  public Matrix coordinates() {
    int count = Math.min(COORDINATES, scales.get(0)[0].length);
    return new ClassicalScaling(distances, count).coordinates(count);
  }

  /** Returns the mirror of those, whose curve is the coordinate that moves most after a block. */
  public Mirror mirror(Matrix points, int block) {
    int at = Math.min(block, points.rows() - 2);
    double[] moves =
        Vectors.of(points.columns(), k -> Math.abs(points.get(at + 1, k) - points.get(at, k)));
    return new Mirror(
        points, new Curve(distances.timeline(), points.column(Points.largest(moves))));
  }
}
