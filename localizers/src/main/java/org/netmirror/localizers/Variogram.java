package org.netmirror.localizers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Regresses the squared distances on the time that each pair spends before and after a knot, and
 * takes the knot with the smallest residual.
 *
 * <p>With a and b for those times, diffusion gives the terms a and b, drift gives a², ab and b²,
 * and the error of each embedding gives e_s + e_t. The m noise terms are eliminated through one
 * factorisation, so the cost is O(m² × lag).
 *
 * <p>A long series is dealt out into interleaved series of at most 64 snapshots, whose residuals
 * add up. That keeps every snapshot and the long lags, which hold the drift, at a cost of O(m²).
 */
@PluginInfo(
    name = "variogram",
    summary =
        "A regression of the squared distances; sees changes of drift and of diffusion alike.")
public record Variogram(
    @Parameter(
            "compare only snapshots that are at most this many apart; auto: all pairs, or an even"
                + " share of them beyond 64 snapshots")
        @Nullable Integer lag)
    implements Localizer<DissimilarityMatrix> {
  // The columns of the regression; the squared distance stands after the terms.
  private static final int A = 0;
  private static final int B = 1;
  private static final int A_SQUARED = 2;
  private static final int A_TIMES_B = 3;
  private static final int B_SQUARED = 4;
  private static final int TERMS = 5;
  private static final int FEWEST_SNAPSHOTS = 6;
  private static final int LONGEST_STRAND = 64;

  /** The defaults. */
  public Variogram() {
    this(null);
  }

  /** Validates the parameters. */
  public Variogram {
    new Checks().atLeast("lag", lag, 4).verify();
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    int m = distances.size();
    if (m < FEWEST_SNAPSHOTS) {
      throw new BadInputException(
          "variogram needs at least " + FEWEST_SNAPSHOTS + " snapshots, but the series has " + m);
    }
    if (distances.max() == 0) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    int stride = lag != null ? 1 : (m + LONGEST_STRAND - 1) / LONGEST_STRAND;
    double largest = distances.max();
    double[] times = UnitCurve.times(distances.timeline());
    List<Pairs> strands =
        IntStream.range(0, stride)
            .mapToObj(
                first ->
                    new Pairs(
                        Vectors.of(
                            (m - first + stride - 1) / stride, k -> times[first + k * stride]),
                        (s, t) -> distances.get(first + s * stride, first + t * stride) / largest,
                        lag != null ? lag : LONGEST_STRAND))
            .toList();
    double[] residuals =
        context
            .map(
                m - 2,
                k ->
                    strands.stream().mapToDouble(strand -> strand.residual(times[k + 1])).sum()
                        / stride)
            .stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    return Localization.at(1 + UnitCurve.earliestMinimum(residuals, 1e-13))
        .withObjective(1, residuals);
  }

  /** The pairs within the lag, with their squared distances and weights by earlier time and lag. */
  private static final class Pairs {
    private final double[] times;
    private final double[][] squares;
    private final double[][] weights;
    private final BandedCholesky noise;

    /** Takes distances of at most 1. */
    Pairs(double[] times, Matrix.Entries distance, int lag) {
      int m = times.length;
      int band = Math.min(lag, m - 1);
      this.times = times;
      squares =
          IntStream.range(0, m)
              .mapToObj(
                  s ->
                      Vectors.of(
                          Math.min(band, m - 1 - s), k -> Math.pow(distance.at(s, s + k + 1), 2)))
              .toArray(double[][]::new);
      // Repeated snapshots must not get an infinite weight.
      double floor =
          Math.max(
              1e-4,
              Arrays.stream(squares)
                  .flatMapToDouble(Arrays::stream)
                  .filter(square -> square > 0)
                  .min()
                  .orElse(1));
      weights =
          Arrays.stream(squares)
              .map(row -> Vectors.of(row.length, k -> 1 / Math.max(row[k], floor)))
              .toArray(double[][]::new);
      double[] totals = new double[m];
      for (int s = 0; s < m; s++) {
        for (int k = 0; k < weights[s].length; k++) {
          totals[s] += weights[s][k];
          totals[s + k + 1] += weights[s][k];
        }
      }
      noise = new BandedCholesky(m, band, (s, t) -> s == t ? totals[s] : weights[s][t - s - 1]);
    }

    /**
     * Returns the share of the weighted squares that the regression with a knot at this time
     * leaves.
     */
    double residual(double knot) {
      double[][] gram = new double[TERMS + 1][TERMS + 1];
      double[][] withNoise = new double[TERMS + 1][times.length];
      for (int s = 0; s < times.length; s++) {
        int end = s + 1 + squares[s].length;
        if (times[s] >= knot) {
          addOneSided(s, end, B, B_SQUARED, gram, withNoise);
        } else {
          int after = s + 1;
          while (after < end && times[after] <= knot) {
            after++;
          }
          addOneSided(s, after, A, A_SQUARED, gram, withNoise);
          addAcross(s, after, knot, gram, withNoise);
        }
      }
      Arrays.stream(withNoise).forEach(noise::solveLower);
      return Math.max(0, eliminate(gram, withNoise));
    }

    /**
     * Adds the pairs of s with the snapshots before {@code end}, all on one side of the knot. Only
     * two terms of such a pair are not zero.
     */
    private void addOneSided(
        int s, int end, int linear, int quadratic, double[][] gram, double[][] withNoise) {
      for (int t = s + 1; t < end; t++) {
        double gap = times[t] - times[s];
        double weight = weights[s][t - s - 1];
        double square = squares[s][t - s - 1];
        double first = addToBoth(withNoise[linear], s, t, weight * gap);
        double second = addToBoth(withNoise[quadratic], s, t, weight * (gap * gap));
        double response = addToBoth(withNoise[TERMS], s, t, weight * square);
        gram[linear][linear] += first * gap;
        gram[quadratic][linear] += second * gap;
        gram[quadratic][quadratic] += second * (gap * gap);
        gram[TERMS][linear] += response * gap;
        gram[TERMS][quadratic] += response * (gap * gap);
        gram[TERMS][TERMS] += response * square;
      }
    }

    /** Adds the pairs of s, before the knot, with the snapshots from {@code from} on, after it. */
    private void addAcross(int s, int from, double knot, double[][] gram, double[][] withNoise) {
      double a = knot - times[s];
      double[] row = {a, 0, a * a, 0, 0, 0};
      for (int t = from; t <= s + squares[s].length; t++) {
        double b = times[t] - times[s] - a;
        row[B] = b;
        row[A_TIMES_B] = a * b;
        row[B_SQUARED] = b * b;
        row[TERMS] = squares[s][t - s - 1];
        for (int i = 0; i <= TERMS; i++) {
          double weighted = addToBoth(withNoise[i], s, t, weights[s][t - s - 1] * row[i]);
          for (int j = 0; j <= i; j++) {
            gram[i][j] += weighted * row[j];
          }
        }
      }
    }

    private static double addToBoth(double[] sums, int s, int t, double value) {
      sums[s] += value;
      sums[t] += value;
      return value;
    }

    /**
     * Sweeps the noise terms and then each other term out of the normal equations, passing over
     * those that have become redundant.
     */
    private static double eliminate(double[][] gram, double[][] withNoise) {
      double[] sizes = Vectors.of(TERMS + 1, i -> gram[i][i]);
      for (int i = 0; i <= TERMS; i++) {
        for (int j = 0; j <= i; j++) {
          gram[i][j] -= Vectors.dot(withNoise[i], withNoise[j]);
        }
      }
      for (int pivot = 0; pivot < TERMS; pivot++) {
        for (int i = pivot + 1; i <= TERMS && gram[pivot][pivot] > 1e-10 * sizes[pivot]; i++) {
          for (int j = pivot + 1; j <= i; j++) {
            gram[i][j] -= gram[i][pivot] * gram[j][pivot] / gram[pivot][pivot];
          }
        }
      }
      return sizes[TERMS] > 0 ? gram[TERMS][TERMS] / sizes[TERMS] : 0;
    }
  }
}
