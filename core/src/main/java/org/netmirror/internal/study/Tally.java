package org.netmirror.internal.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.plugin.Localizer;

/** The outcomes of one method in one cell, summed up as they are read. */
public final class Tally {
  private final Plan.Entry entry;
  private final List<Integer> truth;
  private final Map<Metric, Mean> means = new EnumMap<>(Metric.class);
  private final Mean seconds = new Mean();
  private long failures;
  private String firstFailure = "";

  Tally(Plan.Entry entry) {
    this.entry = entry;
    this.truth = entry.cell().model().changepoints();
  }

  /** Adds an outcome, and returns its scores. */
  Map<Metric, Double> add(Outcome outcome) {
    if (!outcome.failure().isEmpty()) {
      firstFailure = failures++ == 0 ? outcome.failure() : firstFailure;
      return Map.of();
    }
    seconds.add(outcome.nanos() / 1e9);
    Map<Metric, Double> scores =
        Metric.score(
            outcome,
            truth,
            entry.method().steps().get(Kind.LOCALIZER) instanceof Localizer<?> localizer
                && localizer.choosesCount());
    scores.forEach(
        (metric, score) -> means.computeIfAbsent(metric, unused -> new Mean()).add(score));
    return scores;
  }

  Plan.Entry entry() {
    return entry;
  }

  List<Integer> truth() {
    return truth;
  }

  /** Returns the mean time of the method on one series. */
  double seconds() {
    return seconds.value();
  }

  /** Returns the cell's value of each grid key. */
  public List<String> labels() {
    return entry.cell().labels();
  }

  /** Returns the name of the method. */
  public String method() {
    return entry.name();
  }

  /**
   * Returns the mean of each metric. A method that always failed has one empty mean, to carry that
   * count.
   */
  public Map<Metric, Mean> means() {
    return means.isEmpty()
        ? Map.of(entry.method().has(Kind.LOCALIZER) ? Metric.MSE : Metric.REJECTION, new Mean())
        : means;
  }

  /** Returns on how many replicates the method threw. */
  public long failures() {
    return failures;
  }

  /** Returns the message of the first of those. */
  public String firstFailure() {
    return firstFailure;
  }
}
