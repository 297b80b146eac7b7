package org.netmirror.internal.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netmirror.data.Changepoint;
import org.netmirror.internal.words.Spelling;

/** The scores of one outcome against the true changepoints. Distances are in units of m. */
public enum Metric {
  MSE,
  MAE,
  EXACT,
  REJECTION,
  COVERAGE,
  SET_SIZE,
  F1,
  HAUSDORFF,
  RECOVERED,
  DETECTED;

  private static final double LEVEL = 0.05;

  /** An estimate this many snapshots from a true changepoint still counts as finding it. */
  private static final int MARGIN = 1;

  /** Returns the name in the tables. */
  public String key() {
    return Spelling.of(this);
  }

  /** Returns the scores that apply to an outcome that is no failure. */
  static Map<Metric, Double> score(Outcome outcome, List<Integer> truth, boolean choosesCount) {
    Map<Metric, Double> scores = new EnumMap<>(Metric.class);
    if (!Double.isNaN(outcome.pValue())) {
      scores.put(REJECTION, indicator(outcome.pValue() <= LEVEL));
    }
    List<Changepoint> changepoints = outcome.changepoints();
    if (changepoints == null) {
      return scores;
    }
    List<Integer> found = changepoints.stream().map(Changepoint::index).toList();
    double distance = hausdorff(found, truth, outcome.snapshots()) / (double) outcome.snapshots();
    if (truth.size() == 1) {
      scores.put(MSE, distance * distance);
      scores.put(MAE, distance);
      scores.put(EXACT, indicator(found.equals(truth)));
      if (found.size() == 1 && !changepoints.get(0).confidenceSet().isEmpty()) {
        scores.put(COVERAGE, indicator(changepoints.get(0).confidenceSet().contains(truth.get(0))));
        scores.put(SET_SIZE, (double) changepoints.get(0).confidenceSet().size());
      }
    }
    if (choosesCount || truth.size() > 1) {
      int matches = matches(found, truth);
      scores.put(
          F1,
          found.isEmpty() && truth.isEmpty() ? 1 : 2.0 * matches / (found.size() + truth.size()));
      scores.put(HAUSDORFF, distance);
      scores.put(RECOVERED, indicator(matches == truth.size() && matches == found.size()));
    }
    if (choosesCount || (truth.isEmpty() && Double.isNaN(outcome.pValue()))) {
      scores.put(DETECTED, indicator(!found.isEmpty()));
    }
    return scores;
  }

  private static double indicator(boolean holds) {
    return holds ? 1 : 0;
  }

  private static int hausdorff(List<Integer> a, List<Integer> b, int snapshots) {
    return Math.max(farthest(a, b, snapshots), farthest(b, a, snapshots));
  }

  /** With nothing on the other side, an index is as far off as it can be. */
  private static int farthest(List<Integer> from, List<Integer> to, int snapshots) {
    return from.stream()
        .mapToInt(
            i ->
                to.stream()
                    .mapToInt(j -> Math.abs(i - j))
                    .min()
                    .orElse(Math.max(i, snapshots - 1 - i)))
        .max()
        .orElse(0);
  }

  /** Pairs off two sorted lists; going from the left gives a largest matching. */
  private static int matches(List<Integer> found, List<Integer> truth) {
    int matches = 0;
    int j = 0;
    for (int index : found) {
      while (j < truth.size() && truth.get(j) < index - MARGIN) {
        j++;
      }
      if (j < truth.size() && truth.get(j) <= index + MARGIN) {
        matches++;
        j++;
      }
    }
    return matches;
  }
}
