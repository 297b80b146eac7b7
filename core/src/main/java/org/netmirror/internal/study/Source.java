package org.netmirror.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.internal.work.Seed;
import org.netmirror.internal.work.Workers;
import org.netmirror.plugin.Metric;

/** A stream of series, and the distinct methods that run on each of them. */
final class Source {
  private final Origin origin;
  private final List<Metric> metrics;
  private final Seed seed;
  private final OptionalInt fixedReplicates;
  private final List<Method> methods = new ArrayList<>();

  /** Makes a source; that of a simulated null has its own number of replicates. */
  Source(Origin origin, Seed seed, OptionalInt fixedReplicates, List<Metric> metrics) {
    this.origin = origin;
    this.metrics = metrics;
    this.seed = seed;
    this.fixedReplicates = fixedReplicates;
  }

  Origin origin() {
    return origin;
  }

  int replicates(int ofStudy) {
    return fixedReplicates.orElse(ofStudy);
  }

  /** Adds a method unless it is there, and returns its place among the outcomes. */
  int slot(Method method) {
    if (!methods.contains(method)) {
      methods.add(method);
    }
    return methods.indexOf(method);
  }

  /** Draws the series of a replicate. */
  Pipeline pipeline(int replicate) {
    Seed own = origin.seed(seed, replicate);
    return new Pipeline(origin.series(own), own, Workers.SERIAL);
  }

  /** Returns the outcome of every method on a replicate. */
  List<Outcome> run(int replicate) {
    Pipeline pipeline;
    try {
      pipeline = pipeline(replicate);
    } catch (RuntimeException e) {
      return Collections.nCopies(methods.size(), Outcome.failed(e));
    }
    return methods.stream().map(method -> run(method, pipeline)).toList();
  }

  private Outcome run(Method method, Pipeline pipeline) {
    try {
      Outcome outcome = Outcome.of(method, pipeline);
      ScoredTrial trial = new ScoredTrial(origin, outcome, pipeline.results(method));
      Map<String, Double> scores = new LinkedHashMap<>();
      for (Metric metric : metrics) {
        double score = trial.score(metric);
        if (trial.askedForStage()) {
          scores.put(Specs.text(metric), score);
        }
      }
      return outcome.withScores(scores);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return Outcome.failed(e);
    }
  }
}
