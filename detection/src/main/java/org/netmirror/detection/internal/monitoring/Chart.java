package org.netmirror.detection.internal.monitoring;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

  /** A phase's usual value comes from this many other rounds. */
  private static final int ROUNDS = 6;

  /**
   * Each reading is blurred by up to so much, lest a number that never moves make a change of its
   * first move.
   */
  private static final double BLUR = 0.001;

  static final double TAIL = .8;

  final Gauge gauge;
  final double[] values;

  /** The sum and the number of the readings before each snapshot. */
  private final double[] sums;

  private final int[] counts;

  Chart(Gauge gauge, int snapshots) {
    this.gauge = gauge;
    values = new double[snapshots];
    sums = new double[snapshots + 1];
    counts = new int[snapshots + 1];
  }

  void read(int t, Graph graph) {
    values[t] =
        gauge.read(graph)
            + (2 * new SplittableRandom(t).nextDouble() - 1)
                * Math.max(BLUR, 1.0 / (graph.edges() + VolumeGauge.ADDED));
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
    int[] times = new int[WINDOW];
    double[] y = new double[WINDOW];
    double[] cycle = new double[WINDOW];
    int[] regimes = new int[WINDOW];
    int first = WINDOW;
    for (int t = now, regime = unsettled.size(); t > 0 && first > 0 && t > now - 4 * WINDOW; t--) {
      while (regime > 0 && t < unsettled.get(regime - 1).from()) {
        regime--;
      }
      double phase =
          period == 1 ? 0 : ofOtherRounds(t, now, period, s -> values[s] - level(s, period));
      if (!Double.isNaN(values[t] + phase)
          && (regime == 0 || !unsettled.get(regime - 1).contains(t))) {
        first--;
        times[first] = t;
        y[first] = values[t];
        cycle[first] = phase;
        regimes[first] = regime;
      } else if (t == now) {
        return RecentStep.NONE;
      }
    }
    int from = first;
    int m = WINDOW - from;
    List<Integer> starts =
        IntStream.range(0, m)
            .filter(k -> k == 0 || regimes[from + k] != regimes[from + k - 1])
            .boxed()
            .toList();
    int longest =
        Math.min(
            LONGEST_STEP,
            Math.min(
                m - starts.get(starts.size() - 1) - FEWEST_OF_A_REGIME,
                m - starts.size() - FEWEST + 1));
    if (longest < 1) {
      return RecentStep.NONE;
    }
    // Fewer edges than usual bring more noise, but more need not bring less.
    double[] sizes =
        Vectors.of(m, k -> 1 / (edges.applyAsDouble(times[from + k]) + Gauge.FEWEST_EDGES));
    double usual = Quantiles.median().compute(sizes);
    List<double[]> shapes =
        new ArrayList<>(starts.stream().map(start -> RecentStep.step(m, start)).toList());
    if (period > 1) {
      shapes.add(Arrays.copyOfRange(cycle, from, WINDOW));
    }

    RecentStep step =
        RecentStep.of(
            Arrays.copyOfRange(y, from, WINDOW),
            Vectors.of(m, k -> Math.max(1, sizes[k] / usual)),
            shapes,
            longest,
            gauge.way());

    return new RecentStep(
        now + 1 - times[WINDOW - step.length()], step.evidence() * (gauge.way() == 1 ? TAIL : 1));
  }

  /**
   * Returns the median of a number at a snapshot's phase in the nearest other rounds, without the
   * latest snapshots, which may have changed.
   */
  static double ofOtherRounds(int t, int now, int period, IntToDoubleFunction number) {
    double[] others = new double[ROUNDS];
    int count = 0;
    for (int s = t + Math.min(ROUNDS / 2, Math.max(0, now - LONGEST_STEP - t) / period) * period,
            tried = 0;
        s > 0 && count < ROUNDS && tried < 2 * ROUNDS;
        s -= period, tried++) {
      others[count] = s == t ? Double.NaN : number.applyAsDouble(s);
      count += Double.isNaN(others[count]) ? 0 : 1;
    }
    Arrays.sort(others, 0, count);
    return count == 0 ? Double.NaN : (others[count / 2] + others[(count - 1) / 2]) / 2;
  }

  /** Returns the mean of the round that ends at a snapshot, or of the first round. */
  private double level(int t, int period) {
    int end = Math.max(t + 1, period);
    return (sums[end] - sums[end - period]) / (counts[end] - counts[end - period]);
  }
}
