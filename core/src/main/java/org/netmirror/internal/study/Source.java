package org.netmirror.internal.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.pipeline.SimulatedNull;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Metric;

/**
 * A stream of series, and the distinct methods that run on each of them.
 *
 * @param divisor what divides the study's replicates
 * @param metrics those that the study names, by their keys
 * @param methods by their keys; the plan adds them as it meets them
 */
record Source(
    Origin origin,
    Seed seed,
    Optional<Null> simulatedNull,
    int divisor,
    Map<String, Metric> metrics,
    String key,
    Map<String, Method> methods) {
  /**
   * What makes a source that of a simulated null.
   *
   * @param size the numbers of vertices and snapshots that each of its series must have
   */
  record Null(int replicates, List<Integer> size) {}

  int replicates(int ofStudy) {
    return simulatedNull.map(Null::replicates).orElse((ofStudy + divisor - 1) / divisor);
  }

  NetworkSeries series(int replicate) {
    NetworkSeries series = origin.series(origin.seed(seed, replicate));
    simulatedNull.ifPresent(
        required ->
            SimulatedNull.requireSize(
                origin.model().orElseThrow(),
                List.of(series.vertices(), series.snapshots()),
                required.size));
    return series;
  }

  /** Draws the series of a replicate. */
  Pipeline pipeline(int replicate) {
    return new Pipeline(series(replicate), origin.seed(seed, replicate), Workers.SERIAL);
  }

  /** Returns the outcomes of some methods on a replicate, by their keys. */
  Map<String, Outcome> run(int replicate, List<String> keys) {
    Pipeline pipeline;
    try {
      pipeline = pipeline(replicate);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return Maps.toMap(keys, unused -> Outcome.failed(e));
    }
    return Maps.toMap(keys, each -> run(requireNonNull(methods.get(each)), pipeline));
  }

  /** Tells whether a metric needs stages of an outcome that it has not seen. */
  boolean lacksScore(Outcome outcome, Keys keys) {
    ScoredTrial trial = new ScoredTrial(origin, outcome, List.of());
    return metrics.values().stream()
        .anyMatch(metric -> keys.score(outcome, metric) == null && trial.needsStages(metric));
  }

  private Outcome run(Method method, Pipeline pipeline) {
    try {
      Outcome outcome = Outcome.of(method, pipeline);
      ScoredTrial trial = new ScoredTrial(origin, outcome, pipeline.results(method));
      return outcome.withScores(
          new LinkedHashMap<>(
              Maps.transformValues(Maps.filterValues(metrics, trial::needsStages), trial::score)));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return Outcome.failed(e);
    }
  }
}
