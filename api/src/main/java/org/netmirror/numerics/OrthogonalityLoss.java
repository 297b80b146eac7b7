package org.netmirror.numerics;

import java.util.Arrays;

/**
 * Estimates how far each new Lanczos vector leans towards the earlier ones, from the tridiagonal
 * matrix alone. Taking the three-term recurrence of two vectors in inner product with each other
 * gives a recurrence for those overlaps, so the costly removal can wait until they matter.
 */
final class OrthogonalityLoss {
  private static final double ROUND_OFF = 1e-15;
  private static final double TOLERATED = 1e-10;

  private double[] before = {};
  private double[] overlaps = {1};
  private boolean again;

  /**
   * Tells whether the vector after the j-th must be made orthogonal to all the others, and assumes
   * that it then is.
   *
   * @param t the lower triangle of the projection, up to row j
   */
  boolean matters(double[][] t, int j, double coupling, double scale) {
    double[] next = new double[j + 2];
    boolean lost = !(coupling > 1e-4 * scale);
    for (int k = 0; k < j; k++) {
      double sum =
          t[k + 1][k] * overlaps[k + 1]
              + (t[k][k] - t[j][j]) * overlaps[k]
              + (k > 0 ? t[k][k - 1] * overlaps[k - 1] : 0)
              - t[j][j - 1] * before[k];
      next[k] = (sum + Math.copySign(ROUND_OFF * scale, sum)) / coupling;
      lost |= Math.abs(next[k]) > TOLERATED;
    }
    next[j] = ROUND_OFF * scale / coupling;
    // Each vector inherits from two, so two in a row must be clean.
    boolean remove = lost || again;
    again = lost && !again;
    if (remove) {
      Arrays.fill(next, ROUND_OFF);
    }
    next[j + 1] = 1;
    before = overlaps;
    overlaps = next;
    return remove;
  }
}
