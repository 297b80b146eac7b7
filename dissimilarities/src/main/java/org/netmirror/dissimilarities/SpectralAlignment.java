package org.netmirror.dissimilarities;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Eigenpairs;

/**
 * Searches for the orthogonal W with the smallest spectral norm of XW - Y.
 *
 * <p>The problem is neither convex nor smooth. This descends on ever sharper soft maxima of the
 * residual's eigenvalues, from the Procrustes solution and from its reflection along each singular
 * direction. The result is a local minimum and never worse than Procrustes.
 */
final class SpectralAlignment {
  private static final int STEPS_A_LEVEL = 30;

  private SpectralAlignment() {}

  static DMatrixRMaj of(GramBlocks blocks) {
    DMatrixRMaj procrustes = blocks.procrustes();
    int d = procrustes.numRows;
    if (d == 1 || !(norm(blocks, procrustes) > 0)) {
      return procrustes;
    }
    List<DMatrixRMaj> candidates =
        new ArrayList<>(List.of(procrustes, descend(blocks, procrustes)));
    DMatrixRMaj square = CommonOps_DDRM.multTransA(blocks.cross(), blocks.cross(), null);
    for (double[] v : Vectors.columns(Eigenpairs.all(Dense.matrix(square)).vectors())) {
      DMatrixRMaj reflection = Dense.of(d, d, (a, b) -> (a == b ? 1 : 0) - 2 * v[a] * v[b]);
      candidates.add(descend(blocks, CommonOps_DDRM.mult(procrustes, reflection, null)));
    }
    return Collections.min(candidates, Comparator.comparingDouble(w -> norm(blocks, w)));
  }

  private static double norm(GramBlocks blocks, DMatrixRMaj w) {
    return GramBlocks.largestEigenvalue(blocks.residual(w));
  }

  private static DMatrixRMaj descend(GramBlocks blocks, DMatrixRMaj start) {
    DMatrixRMaj w = start;
    for (double softness = 0.1; softness > 1e-7; softness /= 20) {
      double temperature = softness * norm(blocks, w);
      if (!(temperature > 0)) {
        break;
      }
      SoftMaximum here = softMaximum(blocks, w, temperature);
      double angle = Math.sqrt(softness);
      for (int step = 0; step < STEPS_A_LEVEL && angle > 1e-8; step++) {
        DMatrixRMaj moved = turn(blocks, w, here.weights, angle);
        SoftMaximum there = softMaximum(blocks, moved, temperature);
        if (there.value < here.value) {
          w = moved;
          here = there;
          angle *= 1.5;
        } else {
          angle /= 4;
        }
      }
    }
    return w;
  }

  /** A soft maximum of eigenvalues, and its derivative by the matrix. */
  private record SoftMaximum(double value, DMatrixRMaj weights) {}

  private static SoftMaximum softMaximum(GramBlocks blocks, DMatrixRMaj w, double temperature) {
    Eigenpairs pairs = Eigenpairs.all(Dense.matrix(blocks.residual(w)));
    double[] values = pairs.values();
    Matrix vectors = pairs.vectors();
    double top = values[0];
    double total = 0;
    DMatrixRMaj weights = new DMatrixRMaj(w.numRows, w.numRows);
    for (int k = 0; k < values.length; k++) {
      double share = StrictMath.exp((values[k] - top) / temperature);
      DMatrixRMaj v = DMatrixRMaj.wrap(w.numRows, 1, vectors.column(k));
      CommonOps_DDRM.multAddTransB(share, v, v, weights);
      total += share;
    }
    return new SoftMaximum(top + temperature * StrictMath.log(total), weights);
  }

  /** Rotates W by about an angle against the gradient (X'X W - X'Y) weights. */
  private static DMatrixRMaj turn(
      GramBlocks blocks, DMatrixRMaj w, DMatrixRMaj weights, double angle) {
    DMatrixRMaj pull =
        CommonOps_DDRM.subtract(
            CommonOps_DDRM.mult(blocks.source(), w, null), blocks.cross(), null);
    DMatrixRMaj local =
        CommonOps_DDRM.multTransA(w, CommonOps_DDRM.mult(pull, weights, null), null);
    DMatrixRMaj skew = Dense.of(w.numRows, w.numRows, (a, b) -> local.get(a, b) - local.get(b, a));
    double length = NormOps_DDRM.normF(skew);
    if (length == 0) {
      return w;
    }
    DMatrixRMaj moved = w.copy();
    CommonOps_DDRM.multAdd(-angle / length, w, skew, moved);
    return Dense.nearestOrthogonal(moved);
  }
}
