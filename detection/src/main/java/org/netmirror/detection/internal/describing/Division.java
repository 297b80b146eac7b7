package org.netmirror.detection.internal.describing;

import com.google.common.math.Quantiles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.Points;
import org.netmirror.detection.internal.views.Blocks;
import org.netmirror.numerics.Elbow;

/**
 * The division of a series into stretches that are each as uniform as can be: least squares on the
 * sum of the views' Gaussian kernels, each at its median distance, by dynamic programming in
 * O(Km²).
 */
public final class Division {
  private static final int SHORTEST = 2;
  private static final int MOST_CHOSEN = 6;

  private final int m;

  /** The sum of the kernel over all s &lt; a and t &lt; b, at [a][b]. */
  private final double[][] sums;

  public Division(List<DissimilarityMatrix> views, int snapshots) {
    m = snapshots;
    sums = new double[m + 1][m + 1];
    for (DissimilarityMatrix d : views.stream().filter(each -> each.max() > 0).toList()) {
      double usual = usual(d);
      for (int t = 0; t < m; t++) {
        sums[t + 1][t + 1]++;
        for (int s = 0; s < t; s++) {
          double kernel = kernel(d.get(s, t) / usual);
          sums[s + 1][t + 1] += kernel;
          sums[t + 1][s + 1] += kernel;
        }
      }
    }
    for (int a = 1; a <= m; a++) {
      for (int b = 1; b <= m; b++) {
        sums[a][b] += sums[a - 1][b] + sums[a][b - 1] - sums[a - 1][b - 1];
      }
    }
  }

  private static double usual(DissimilarityMatrix d) {
    return Quantiles.median()
        .computeInPlace(
            IntStream.range(1, d.size())
                .boxed()
                .flatMapToDouble(t -> IntStream.range(0, t).mapToDouble(s -> d.get(s, t)))
                .filter(distance -> distance > 0)
                .toArray());
  }

  /** Returns the distances by the mean of the views' kernels, from 0 to 1; none without a view. */
  public static Optional<DissimilarityMatrix> together(List<DissimilarityMatrix> views) {
    double[] usual = views.stream().mapToDouble(Division::usual).toArray();
    Matrix.Entries likeness =
        (s, t) ->
            Vectors.mean(Vectors.of(usual.length, k -> kernel(views.get(k).get(s, t) / usual[k])));
    return views.stream()
        .findFirst()
        .map(first -> DissimilarityMatrix.of(first.timeline(), (s, t) -> 1 - likeness.at(s, t)));
  }

  private static double kernel(double distance) {
    return StrictMath.exp(-distance * distance);
  }

  /**
   * Returns the first snapshot of each of so many regimes, or of as many as stand out. One that
   * starts within the interval of a change starts at that change.
   */
  public List<Integer> starts(@Nullable Integer count, Blocks blocks, List<Finding> changes) {
    Set<Integer> starts = new LinkedHashSet<>();
    int slack = blocks.length();
    for (int block : count == null ? starts() : starts(count)) {
      int start = blocks.first(block);
      Optional<Finding> near =
          changes.stream()
              .filter(each -> each.first() - slack < start && start <= each.last() + 1 + slack)
              .findFirst();
      starts.add(start > 0 && near.isPresent() ? near.get().index() + 1 : start);
    }
    return List.copyOf(starts);
  }

  /** Returns the first index of each of so many stretches. */
  List<Integer> starts(int count) {
    double[] best = Vectors.of(m + 1, end -> likeness(0, end));
    int[][] lastStart = new int[count][m + 1];
    for (int k = 1; k < count; k++) {
      double[] fewer = best;
      best = new double[m + 1];
      for (int end = 1; end <= m; end++) {
        int to = end;
        double[] totals = Vectors.of(end, start -> fewer[start] + likeness(start, to));
        lastStart[k][end] = Points.largest(totals);
        best[end] = totals[lastStart[k][end]];
      }
      best[0] = Double.NEGATIVE_INFINITY;
    }
    Integer[] starts = new Integer[count];
    for (int k = count - 1, end = m; k >= 0; k--) {
      end = lastStart[k][end];
      starts[k] = end;
    }
    return List.of(starts);
  }

  /** Returns the stretches up to the elbow of what each further one gains; one if none gains. */
  List<Integer> starts() {
    double[] totals = Vectors.of(Math.min(MOST_CHOSEN, m / 4), k -> likeness(starts(k + 1)));
    double[] gains = Vectors.of(totals.length - 1, k -> totals[k + 1] - totals[k]);
    return starts(gains[0] > 1e-9 * m ? 1 + Elbow.of(gains) : 1);
  }

  private double likeness(List<Integer> starts) {
    return IntStream.range(0, starts.size())
        .mapToDouble(k -> likeness(starts.get(k), k + 1 < starts.size() ? starts.get(k + 1) : m))
        .sum();
  }

  private double likeness(int from, int to) {
    return to - from < SHORTEST
        ? Double.NEGATIVE_INFINITY
        : (sums[to][to] - 2 * sums[from][to] + sums[from][from]) / (to - from);
  }
}
