package org.netmirror.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netmirror.data.Vectors;

/** The steps between the means of neighbouring sectors of time, in which a cycle is sought. */
final class SectorSteps {
  /** 1 + 2ρ², for the correlation ρ = -1/2 of neighbouring steps of white noise. */
  private static final double OVERLAP = 1.5;

  private final List<double[]> steps;

  /** The number of the sector that each step leads to. */
  private final long[] ends;

  private final double[] lengths;
  private final double[] sorted;

  private SectorSteps(List<double[]> steps, long[] ends) {
    this.steps = steps;
    this.ends = ends;
    lengths = steps.stream().mapToDouble(Vectors::norm).toArray();
    sorted = lengths.clone();
    Arrays.sort(sorted);
  }

  /**
   * Cuts each period into so many sectors.
   *
   * @param sums the running sums of the points, from the empty one
   */
  static SectorSteps of(double[][] sums, long[] ticks, int period, int sectors) {
    List<double[]> steps = new ArrayList<>();
    long[] ends = new long[ticks.length];
    double[] before = sums[0];
    for (int from = 0, to = 0; from < ticks.length; from = to) {
      long sector = ticks[from] * sectors / period;
      while (to < ticks.length && ticks[to] * sectors / period == sector) {
        to++;
      }
      double[] mean = Vectors.scale(1.0 / (to - from), Points.difference(sums[to], sums[from]));
      if (from > 0 && ticks[from - 1] * sectors / period == sector - 1) {
        ends[steps.size()] = sector;
        steps.add(Points.difference(mean, before));
      }
      before = mean;
    }
    return new SectorSteps(steps, ends);
  }

  /** Returns the normal score of the F ratio for a cycle of so many sectors. */
  double score(int sectors, int rounds, double dimensions) {
    if (lengths.length <= rounds) {
      return 0;
    }
    // A pattern repeats its longest step in every round. Fewer steps than that are jumps, and are
    // cut back.
    double longest = sorted[lengths.length - rounds];
    double[][] byPhase = new double[sectors][steps.get(0).length];
    double[] counts = new double[sectors];
    double total = 0;
    for (int k = 0; k < lengths.length; k++) {
      double factor = lengths[k] > longest ? longest / lengths[k] : 1;
      int phase = (int) (ends[k] % sectors);
      Vectors.addScaled(factor, steps.get(k), byPhase[phase]);
      counts[phase]++;
      total += factor * factor * lengths[k] * lengths[k];
    }
    double[] squares = Points.squares(byPhase);
    double[] drift = Points.combination(Vectors.of(sectors, k -> 1), byPhase);
    double explained = Vectors.sum(Vectors.of(sectors, k -> squares[k] / Math.max(1, counts[k])));
    double between = Arrays.stream(counts).filter(count -> count > 0).count() - 1.0;
    double within = lengths.length - between - 1;
    double ratio =
        (explained - Vectors.dot(drift, drift) / lengths.length)
            / between
            / (Math.max(total - explained, 1e-9 * total) / within);
    if (!(ratio > 1) || between < 1 || within < between) {
      return 0;
    }
    // Paulson's approximation. Steps of white noise overlap, and so have fewer degrees of freedom.
    double a = 2 * OVERLAP / (9 * between * dimensions);
    double b = 2 * OVERLAP / (9 * within * dimensions);
    double root = Math.cbrt(ratio);
    return ((1 - b) * root - (1 - a)) / Math.sqrt(b * root * root + a);
  }
}
