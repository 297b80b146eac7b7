package org.netmirror.dissimilarities;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.netmirror.contract.Samples;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;

/** Embeddings for tests, over graphs that do not matter. */
final class Positions {
  private Positions() {}

  static EmbeddedSeries of(Matrix... positions) {
    return new EmbeddedSeries(
        Samples.noise(positions[0].rows(), positions.length, false, 1), List.of(positions));
  }

  static Matrix random(int n, int d, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    return Matrix.of(n, d, (i, k) -> random.nextDouble() - 0.3);
  }

  /** Rotates two columns, after mirroring the second if {@code sign} is -1. */
  static Matrix turned(Matrix x, double angle, int sign) {
    return Matrix.of(
        x.rows(),
        2,
        (i, k) ->
            x.get(i, 0) * (k == 0 ? Math.cos(angle) : Math.sin(angle))
                + sign * x.get(i, 1) * (k == 0 ? -Math.sin(angle) : Math.cos(angle)));
  }

  /** Returns XW - Y for a fine grid of all orthogonal 2 × 2 matrices W. */
  static Stream<DMatrixRMaj> allResiduals(Matrix x, Matrix y) {
    return IntStream.range(0, 20_000)
        .mapToObj(step -> turned(x, step * Math.PI / 5000, step < 10_000 ? 1 : -1))
        .map(moved -> Dense.of(x.rows(), 2, (i, k) -> moved.get(i, k) - y.get(i, k)));
  }
}
