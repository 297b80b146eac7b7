package org.netmirror.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Matrix;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;

/**
 * What stands between the paths of a one-dimensional process and the positions that graphs are
 * drawn from.
 */
record Observation(double shuffle, double shock, double sparsity) {
  /** Only thins the graphs. */
  Observation(double sparsity) {
    this(0, 0, sparsity);
  }

  /** Takes the positions of all vertices at each time, and overwrites them. */
  LatentPositions of(double[][] paths, RandomGenerator random) {
    List<Matrix> positions = new ArrayList<>();
    for (double[] x : paths) {
      if (shock > 0) {
        double shift = shock * random.nextGaussian();
        Arrays.setAll(x, i -> Math.max(0, Math.min(1, x[i] + shift)));
      }
      if (shuffle > 0) {
        permute(x, (int) Math.round(shuffle * x.length), random);
      }
      positions.add(Matrix.ofColumns(Vectors.scale(Math.sqrt(sparsity), x)));
    }
    return new LatentPositions(positions);
  }

  /**
   * Returns the distances from the process's mean squared displacements, unless shuffles or shocks
   * spoil them.
   */
  Optional<DissimilarityMatrix> distances(int snapshots, Matrix.Entries meanSquare) {
    return shuffle > 0 || shock > 0
        ? Optional.empty()
        : Optional.of(
            DissimilarityMatrix.of(
                Timeline.steps(snapshots),
                (s, t) -> Math.sqrt(sparsity * Math.max(0, meanSquare.at(s, t)))));
  }

  /** Permutes the first entries. Vertices are exchangeable, so it does not matter which ones. */
  private static void permute(double[] x, int count, RandomGenerator random) {
    for (int i = count - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      double moved = x[i];
      x[i] = x[j];
      x[j] = moved;
    }
  }
}
