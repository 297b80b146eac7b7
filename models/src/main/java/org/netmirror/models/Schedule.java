package org.netmirror.models;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Checks;

/**
 * A rate for each of the steps 1..m, constant between changes.
 *
 * @param rates one for each regime
 * @param lastSteps the last step of each regime but the final one
 */
record Schedule(int snapshots, List<Double> rates, List<Integer> lastSteps) {
  /** Has the rate p through step floor(changeAt * m), and q after it. */
  static Schedule of(int snapshots, double p, double q, double changeAt) {
    return of(snapshots, p, q, changeAt, List.of(), List.of());
  }

  /** As above unless rates are listed; their changes are evenly spaced unless listed too. */
  static Schedule of(
      int snapshots,
      double p,
      double q,
      double changeAt,
      List<Double> rates,
      List<Double> changesAt) {
    if (rates.isEmpty()) {
      return new Schedule(snapshots, List.of(p, q), List.of(step(changeAt, snapshots)));
    }
    return new Schedule(
        snapshots,
        rates,
        IntStream.range(1, rates.size())
            .mapToObj(
                k ->
                    step(
                        changesAt.isEmpty() ? k / (double) rates.size() : changesAt.get(k - 1),
                        snapshots))
            .toList());
  }

  /** Checks the parameters that all models share. */
  static Checks check(int vertices, int snapshots, double changeAt, double sparsity) {
    return new Checks()
        .between("vertices", vertices, 2, NetworkSeries.MAX_VERTICES)
        .between("snapshots", snapshots, 3, NetworkSeries.MAX_SNAPSHOTS)
        .probability("changeAt", changeAt)
        .probability("sparsity", sparsity);
  }

  /** Checks the rates of a walk, which are probabilities up to {@code highest}. */
  static Checks checkRates(
      Checks checks,
      int snapshots,
      double highest,
      double p,
      double q,
      List<Double> rates,
      List<Double> changesAt) {
    checks.between("p", p, 0, highest).between("q", q, 0, highest);
    rates.forEach(rate -> checks.between("each of rates", rate, 0, highest));
    if (!changesAt.isEmpty() && changesAt.size() != rates.size() - 1) {
      return checks.that(
          false,
          "changesAt needs one entry fewer than rates, but has "
              + changesAt.size()
              + " for "
              + rates.size());
    }
    List<Integer> steps =
        rates.isEmpty() ? List.of() : of(snapshots, p, q, 0, rates, changesAt).lastSteps;
    return checks.that(
        IntStream.range(0, steps.size())
            .allMatch(
                k -> steps.get(k) > (k == 0 ? 0 : steps.get(k - 1)) && steps.get(k) < snapshots),
        "each of rates needs a step of its own, but changesAt puts the changes after the steps "
            + steps
            + " of "
            + snapshots);
  }

  /** Returns the rate of the step that leads to the snapshot at an index. */
  double rate(int index) {
    int regime = 0;
    while (regime < lastSteps.size() && index >= lastSteps.get(regime)) {
      regime++;
    }
    return rates.get(regime);
  }

  /** Returns, for each snapshot, the sum of the rates of the steps up to it. */
  double[] runningSum() {
    double[] sums = new double[snapshots];
    for (int t = 0; t < snapshots; t++) {
      sums[t] = (t == 0 ? 0 : sums[t - 1]) + rate(t);
    }
    return sums;
  }

  /**
   * Returns the product of a function of the rate over the steps from the snapshot s to the
   * snapshot t.
   */
  double product(int s, int t, DoubleUnaryOperator ofRate) {
    double product = 1;
    for (int regime = 0; regime < rates.size(); regime++) {
      int from = Math.max(s + 1, regime == 0 ? 0 : lastSteps.get(regime - 1));
      int to = Math.min(t + 1, regime == lastSteps.size() ? snapshots : lastSteps.get(regime));
      product *= StrictMath.pow(ofRate.applyAsDouble(rates.get(regime)), Math.max(0, to - from));
    }
    return product;
  }

  /** Returns the indices after which the rate really changes. */
  List<Integer> changepoints() {
    return IntStream.range(0, snapshots - 1).filter(t -> rate(t) != rate(t + 1)).boxed().toList();
  }

  static int step(double fraction, int snapshots) {
    // 0.29 * 100 is just below 29.
    return (int) Math.floor(fraction * snapshots + 1e-9);
  }
}
