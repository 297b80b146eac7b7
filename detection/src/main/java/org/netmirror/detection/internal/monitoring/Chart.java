package org.netmirror.detection.internal.monitoring;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.Span;
import org.netmirror.data.Vectors;
import org.netmirror.detection.internal.noise.RecentStep;

/** The readings of one gauge, and the test of the latest against those before. */
final class Chart {
  /**
   * A test looks back over this many readings, and tries a step before each of the last few; set by
   * monitoring.yaml.
   */
  private static final int WINDOW = 80;

  static final int LONGEST_STEP = 6;

  /** A noise cannot be estimated from fewer readings, nor a new level. */
  static final int FEWEST = 12;

  static final int FEWEST_OF_A_REGIME = 3;

  final Gauge gauge;
  final double[] values;

  /** The sum and the number of the readings before each snapshot. */
  private final double[] sums;

  private final int[] counts;

  /** A reading that a test uses, with what is usual at its phase of the cycle. */
  private record Reading(int time, double value, double phase, int regime) {}

  Chart(Gauge gauge, int snapshots) {
    this.gauge = gauge;
    values = new double[snapshots];
    sums = new double[snapshots + 1];
    counts = new int[snapshots + 1];
  }

  void read(int t, Graph graph) {
    values[t] = gauge.read(graph);
    boolean known = !Double.isNaN(values[t]);
    sums[t + 1] = sums[t] + (known ? values[t] : 0);
    counts[t + 1] = counts[t] + (known ? 1 : 0);
  }

  /**
   * Tests for a step shortly before a snapshot. Its length is in snapshots.
   *
   * @param unsettled the runs of snapshots from each earlier change to where its new regime starts
   * @param edges how many edges a snapshot's noise goes by
   */
  RecentStep test(int now, int period, List<Span> unsettled, IntToDoubleFunction edges) {
    List<Reading> window = window(now, period, unsettled);
    int m = window.size();
    if (m == 0 || window.get(m - 1).time != now) {
      return RecentStep.NONE;
    }
    int[] starts =
        IntStream.range(0, m)
            .filter(k -> k == 0 || window.get(k).regime != window.get(k - 1).regime)
            .toArray();
    int longest =
        Ints.min(
            LONGEST_STEP,
            m - starts[starts.length - 1] - FEWEST_OF_A_REGIME,
            m - starts.length - FEWEST + 1);
    if (longest < 1) {
      return RecentStep.NONE;
    }
    List<double[]> shapes =
        new ArrayList<>(
            Arrays.stream(starts).mapToObj(start -> RecentStep.step(m, start)).toList());
    if (period > 1) {
      shapes.add(Vectors.of(m, k -> window.get(k).phase));
    }
    double[] sizes = Vectors.of(m, k -> edges.applyAsDouble(window.get(k).time));
    double usual = Quantiles.median().compute(sizes) + Gauge.FEWEST_EDGES;
    RecentStep step =
        RecentStep.of(
            Vectors.of(m, k -> window.get(k).value),
            // Fewer edges than usual bring more noise, but more need not bring less.
            Vectors.of(m, k -> Math.max(1, usual / (sizes[k] + Gauge.FEWEST_EDGES))),
            shapes,
            longest,
            gauge.way());
    int first = m - step.length();
    double behind = Arrays.stream(sizes, first, m).map(size -> Math.max(size, sizes[first])).sum();
    double beyondLeast = step.size() / gauge.leastNoise(behind);
    return new RecentStep(
        now + 1 - window.get(first).time,
        step.size(),
        Math.min(step.evidence(), beyondLeast * beyondLeast));
  }

  /**
   * Returns the last usable readings in order. The first snapshot may be part of a bin, so is none.
   */
  private List<Reading> window(int now, int period, List<Span> unsettled) {
    List<Reading> window = new ArrayList<>();
    int regime = unsettled.size();
    for (int t = now; t > 0 && t > now - 4 * WINDOW && window.size() < WINDOW; t--) {
      while (regime > 0 && t < unsettled.get(regime - 1).from()) {
        regime--;
      }
      double phase =
          period == 1 ? 0 : Rhythm.ofOtherRounds(t, now, period, s -> values[s] - level(s, period));
      if (!Double.isNaN(values[t] + phase)
          && (regime == 0 || !unsettled.get(regime - 1).contains(t))) {
        window.add(new Reading(t, values[t], phase, regime));
      }
    }
    Collections.reverse(window);
    return window;
  }

  /** Returns the mean of the round that ends at a snapshot, or of the first round. */
  private double level(int t, int period) {
    int end = Math.max(t + 1, period);
    return (sums[end] - sums[end - period]) / (counts[end] - counts[end - period]);
  }
}
