package org.netmirror.internal.metrics;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.netmirror.data.Changepoint;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Trial;

/** The estimated changepoints of a trial beside the true ones. */
record Estimates(List<Integer> found, List<Integer> truth, int snapshots) {
  static final String MARGIN =
      "by how many snapshots an estimate may miss; auto: 1, or as the model or the data states";

  /** Scores a trial whose method localizes. */
  static OptionalDouble score(Trial trial, ToDoubleFunction<Estimates> score) {
    return trial.changepoints().stream()
        .map(found -> found.stream().map(Changepoint::index).toList())
        .map(found -> new Estimates(found, trial.truth().changepoints(), trial.snapshots()))
        .mapToDouble(score)
        .findAny();
  }

  /** As above, where there is exactly one true change. */
  static OptionalDouble scoreOne(Trial trial, ToDoubleFunction<Estimates> score) {
    return trial.truth().changes().size() == 1 ? score(trial, score) : OptionalDouble.empty();
  }

  /** Scores the confidence set of a single estimate of a single change. */
  static OptionalDouble scoreSet(Trial trial, ToDoubleFunction<List<Integer>> score) {
    return trial.changepoints().stream()
        .filter(found -> found.size() == 1 && trial.truth().changes().size() == 1)
        .map(found -> found.get(0).confidenceSet())
        .filter(set -> !set.isEmpty())
        .mapToDouble(score)
        .findAny();
  }

  /** Returns the model's exact distances, if the trial has a model that knows them. */
  static Stream<DissimilarityMatrix> exactDistances(Trial trial) {
    return trial.model().flatMap(Model::exactDissimilarities).stream();
  }

  /** Returns the Hausdorff distance in units of m. */
  double distance() {
    return Math.max(farthest(found, truth), farthest(truth, found)) / (double) snapshots;
  }

  /** Pairs off the two sorted lists; going from the left gives a largest matching. */
  int matches(int margin) {
    int matches = 0;
    int j = 0;
    for (int index : found) {
      while (j < truth.size() && index - truth.get(j) > margin) {
        j++;
      }
      if (j < truth.size() && truth.get(j) - index <= margin) {
        matches++;
        j++;
      }
    }
    return matches;
  }

  /** With nothing on the other side, an index is as far off as it can be. */
  private int farthest(List<Integer> from, List<Integer> to) {
    int farthest = 0;
    for (int i : from) {
      OptionalInt nearest = to.stream().mapToInt(j -> Math.abs(i - j)).min();
      farthest = Math.max(farthest, nearest.orElse(Math.max(i, snapshots - 1 - i)));
    }
    return farthest;
  }
}
