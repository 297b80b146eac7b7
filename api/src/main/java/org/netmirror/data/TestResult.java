package org.netmirror.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test's answer to "is there a change?". */
public final class TestResult {
  private final double statistic;
  private final double pValue;
  private final List<String> caveats;
  private final @Nullable Localization localization;

  private TestResult(
      double statistic, double pValue, List<String> caveats, @Nullable Localization localization) {
    if (!Double.isFinite(statistic) || !(pValue >= 0 && pValue <= 1)) {
      throw new IllegalArgumentException(
          "a test gave the statistic " + statistic + " and the p-value " + pValue);
    }
    this.statistic = statistic;
    this.pValue = pValue;
    this.caveats = caveats;
    this.localization = localization;
  }

  /** Answers with a statistic and its p-value. */
  public static TestResult of(double statistic, double pValue) {
    return new TestResult(statistic, pValue, List.of(), null);
  }

  /**
   * Answers with a statistic and its Monte Carlo p-value, which counts it among those simulated
   * under the null. Large values speak for a change.
   */
  public static TestResult against(double statistic, double[] simulated) {
    return of(
        statistic,
        (1.0 + Arrays.stream(simulated).filter(value -> value >= statistic).count())
            / (1 + simulated.length));
  }

  /** Adds a reason to doubt the p-value, which is shown beside it. */
  public TestResult withCaveat(String caveat) {
    return new TestResult(
        statistic,
        pValue,
        Stream.concat(caveats.stream(), Stream.of(caveat)).toList(),
        localization);
  }

  /** Adds where the test itself places the change. */
  public TestResult withLocalization(Localization where) {
    return new TestResult(statistic, pValue, caveats, where);
  }

  /** Returns the statistic. */
  public double statistic() {
    return statistic;
  }

  /** Returns the p-value. */
  public double pValue() {
    return pValue;
  }

  /** Returns the reasons to doubt the p-value. */
  public List<String> caveats() {
    return caveats;
  }

  /** Returns where the test itself places the change. */
  public Optional<Localization> localization() {
    return Optional.ofNullable(localization);
  }
}
