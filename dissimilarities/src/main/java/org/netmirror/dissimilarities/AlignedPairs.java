package org.netmirror.dissimilarities;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;

/**
 * The embeddings of a series, compared in pairs through their d × d Gram blocks. A pair costs
 * O(nd²).
 */
final class AlignedPairs {
  /** Below this share of the squared norms, the Gram formula has lost half its digits. */
  private static final double CANCELLATION = 1e-7;

  private final List<Matrix> positions;
  private final List<double[]> firstColumns;
  private final List<DMatrixRMaj> own;
  private final int vertices;

  AlignedPairs(EmbeddedSeries embedded) {
    positions = embedded.positions();
    firstColumns = positions.stream().map(x -> x.column(0)).toList();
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
   * Returns the norm of X_s W - X_t over the root of n.
   *
   * @param alignment chooses W
   * @param squaredNorm takes the residual's Gram matrix
   */
  double distance(
      int s,
      int t,
      Function<GramBlocks, DMatrixRMaj> alignment,
      ToDoubleFunction<DMatrixRMaj> squaredNorm) {
    if (own.get(s).numRows == 1) {
      // W is a sign and all norms agree. Long series have millions of such pairs.
      double sum = own.get(s).get(0) + own.get(t).get(0);
      double difference = sum - 2 * Math.abs(Vectors.dot(firstColumns.get(s), firstColumns.get(t)));
      if (difference >= CANCELLATION * sum) {
        return Math.sqrt(difference / vertices);
      }
    }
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
