package org.netmirror.dissimilarities;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Context;

/**
 * The embeddings of a series, compared in pairs through their d × d Gram blocks. A pair costs
 * O(nd²).
 */
final class AlignedPairs {
  /** Below this share of the squared norms, the Gram formula has lost half its digits. */
  private static final double CANCELLATION = 1e-7;

  private final List<Matrix> positions;
  private final Timeline timeline;
  private final List<DMatrixRMaj> own;
  private final int vertices;

  AlignedPairs(EmbeddedSeries embedded) {
    positions = embedded.positions();
    timeline = embedded.timeline();
    own = positions.stream().map(x -> Dense.of(x.transposedTimes(x))).toList();
    vertices = embedded.series().vertices();
  }

  /** Returns the orthogonal W that brings the snapshot s nearest to the snapshot t. */
  DMatrixRMaj procrustes(int s, int t) {
    return blocks(s, t).procrustes();
  }

  private GramBlocks blocks(int s, int t) {
    return new GramBlocks(
        own.get(s), own.get(t), Dense.of(positions.get(s).transposedTimes(positions.get(t))));
  }

  /**
   * Returns for all pairs the norm of X_s W - X_t over the root of n.
   *
   * @param alignment chooses W
   * @param squaredNorm takes the residual's Gram matrix
   */
  DissimilarityMatrix distances(
      Function<GramBlocks, DMatrixRMaj> alignment,
      ToDoubleFunction<DMatrixRMaj> squaredNorm,
      double power,
      Context context) {
    if (positions.get(0).columns() != 1) {
      return Pairwise.of(
          timeline, power, context, (s, t) -> distance(s, t, alignment, squaredNorm));
    }
    ScalarPairs scalars = new ScalarPairs(positions);
    return Pairwise.ofRows(
        timeline,
        power,
        context,
        t -> {
          double[] row = scalars.before(t, CANCELLATION);
          for (int s = 0; s < t; s++) {
            row[s] = Double.isNaN(row[s]) ? distance(s, t, alignment, squaredNorm) : row[s];
          }
          return row;
        });
  }

  private double distance(
      int s,
      int t,
      Function<GramBlocks, DMatrixRMaj> alignment,
      ToDoubleFunction<DMatrixRMaj> squaredNorm) {
    GramBlocks blocks = blocks(s, t);
    DMatrixRMaj w = alignment.apply(blocks);
    double size = CommonOps_DDRM.trace(blocks.source()) + CommonOps_DDRM.trace(blocks.target());
    double square = squaredNorm.applyAsDouble(blocks.residual(w));
    if (square < CANCELLATION * size) {
      Matrix moved = positions.get(s).times(Dense.matrix(w));
      Matrix residual =
          Matrix.of(
              vertices, moved.columns(), (i, k) -> moved.get(i, k) - positions.get(t).get(i, k));
      square = squaredNorm.applyAsDouble(Dense.of(residual.transposedTimes(residual)));
    }
    return Pairwise.aboveNoise(Math.sqrt(Math.max(square, 0)), Math.sqrt(size))
        / Math.sqrt(vertices);
  }
}
