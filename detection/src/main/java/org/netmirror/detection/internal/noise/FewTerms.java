package org.netmirror.detection.internal.noise;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A fit that takes in only k given terms and the trend. It knows them by their inner products
 * alone, so a change costs O(k²) whatever the size of the points. That makes it cheap to try the
 * same terms under every noise.
 */
public final class FewTerms {
  private final Fit base;

  /** The terms, and last the trend. */
  private final int[] shapes;

  private final double[] variances;

  /** Of each two shapes g and h, in the lower triangle: g'Ph, and the product of g'PY and h'PY. */
  private final double[][] sizes;

  private final double[][] squares;
  private double residual;
  private double logDeterminant;

  /** Frees all terms at first, so that none is judged without the others, and then sizes each. */
  FewTerms(Fit base, int[] shapes, double[][] sizes, double[][] squares) {
    this.base = base;
    this.shapes = shapes;
    this.sizes = sizes;
    this.squares = squares;
    variances = new double[shapes.length];
    residual = base.residual();
    logDeterminant = base.logDeterminant();
    int trend = shapes.length - 1;
    for (int k = 0; k < trend; k++) {
      set(k, sizes[k][k] > Fit.NEGLIGIBLE ? Fit.FREE / sizes[k][k] : 0);
    }
    refit(trend);
    for (int k = 0; k < shapes.length && trend > 0; k++) {
      refit(k);
    }
  }

  private FewTerms(FewTerms other) {
    base = other.base;
    shapes = other.shapes;
    variances = other.variances.clone();
    sizes = Arrays.stream(other.sizes).map(double[]::clone).toArray(double[][]::new);
    squares = Arrays.stream(other.squares).map(double[]::clone).toArray(double[][]::new);
    residual = other.residual;
    logDeterminant = other.logDeterminant;
  }

  public double deviance() {
    return base.deviance(residual, logDeterminant);
  }

  /** Returns the deviance without a term, with the trend estimated anew. */
  public double devianceWithout(int term) {
    FewTerms rest = new FewTerms(this);
    rest.set(Ints.indexOf(shapes, term), 0);
    rest.refit(shapes.length - 1);
    return rest.deviance();
  }

  /** Returns the terms whose most likely variance is not 0. */
  public List<Integer> terms() {
    List<Integer> terms = new ArrayList<>();
    for (int k = 0; k < shapes.length - 1; k++) {
      if (variances[k] > 0) {
        terms.add(shapes[k]);
      }
    }
    return terms;
  }

  /** Returns the same fit, open to all candidates. */
  public Fit fit() {
    Fit fit = base;
    for (int k = 0; k < shapes.length; k++) {
      fit = fit.with(shapes[k], variances[k]);
    }
    return fit;
  }

  private void refit(int k) {
    set(k, base.likeliest(sizes[k][k], squares[k][k], variances[k], residual));
  }

  /** Changes a variance. P loses the outer product of Ph, times a factor. */
  private void set(int k, double variance) {
    double change = variance - variances[k];
    if (change == 0) {
      return;
    }
    variances[k] = variance;
    double square = squares[k][k];
    double kept = 1 / (1 + change * sizes[k][k]);
    double factor = change * kept;
    residual -= factor * square;
    logDeterminant -= StrictMath.log(kept);
    double[] overlaps = row(sizes, k);
    double[] shared = row(squares, k);
    for (int i = 0; i < shapes.length; i++) {
      double share = factor * overlaps[i];
      double left = shared[i] - share * square;
      for (int j = 0; j <= i; j++) {
        sizes[i][j] -= share * overlaps[j];
        squares[i][j] -= share * shared[j] + factor * overlaps[j] * left;
      }
    }
    // The shape's own entries only shrink, which a difference would lose to round-off.
    for (int i = 0; i < shapes.length; i++) {
      sizes[Math.max(i, k)][Math.min(i, k)] = kept * overlaps[i];
      squares[Math.max(i, k)][Math.min(i, k)] =
          kept * (i == k ? kept * square : shared[i] - factor * overlaps[i] * square);
    }
  }

  private static double[] row(double[][] lower, int k) {
    double[] row = Arrays.copyOf(lower[k], lower.length);
    for (int i = k + 1; i < row.length; i++) {
      row[i] = lower[i][k];
    }
    return row;
  }
}
