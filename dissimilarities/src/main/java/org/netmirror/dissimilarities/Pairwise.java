package org.netmirror.dissimilarities;

import java.util.List;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;

/** Fills a dissimilarity matrix in parallel. */
final class Pairwise {
  static final String POWER = "an exponent on every distance; 2 suits processes that only diffuse";

  private Pairwise() {}

  static void check(double power) {
    new Checks().between("power", power, 0.1, 10).verify();
  }

  /**
   * Returns a distance, or 0 if beside the size of the embeddings it is only the error of the
   * eigensolver.
   */
  static double aboveNoise(double distance, double size) {
    return distance <= 1e-7 * size ? 0 : distance;
  }

  /** Takes the distance of each pair of indices s &lt; t. */
  static DissimilarityMatrix of(
      Timeline timeline, double power, Context context, Matrix.Entries distance) {
    List<double[]> rows =
        context.map(
            timeline.size(),
            t ->
                Vectors.of(
                    t,
                    s ->
                        power == 1 ? distance.at(s, t) : StrictMath.pow(distance.at(s, t), power)));
    return DissimilarityMatrix.of(timeline, (s, t) -> rows.get(t)[s]);
  }
}
