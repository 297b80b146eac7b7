package org.netmirror.internal.numerics;

import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;

/** Turns the embeddings of all times into one frame. */
public final class CommonFrame {
  private CommonFrame() {}

  /**
   * Returns the columns of each snapshot's positions, aligned to their mean. That mean comes from
   * aligning each snapshot to the sum of those before it; the second pass keeps errors from piling
   * up over time.
   */
  public static List<double[][]> of(EmbeddedSeries embedded) {
    double[][] sum = new double[embedded.columns()][embedded.series().vertices()];
    for (Matrix positions : embedded.positions()) {
      double[][] aligned = align(positions, sum);
      IntStream.range(0, sum.length).forEach(k -> Vectors.addScaled(1, aligned[k], sum[k]));
    }
    return embedded.positions().stream().map(positions -> align(positions, sum)).toList();
  }

  private static double[][] align(Matrix positions, double[][] target) {
    double[][] x = Vectors.columns(positions);
    return Dense.times(x, Dense.nearestOrthogonal(Dense.gram(x, target)));
  }
}
