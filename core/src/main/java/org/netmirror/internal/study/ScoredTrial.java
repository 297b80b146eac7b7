package org.netmirror.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Truth;
import org.netmirror.internal.plugins.Specs;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Trial;

/** An outcome with its truth, as metrics see it. It notes whether they ask for a stage. */
final class ScoredTrial implements Trial {
  private final Origin origin;
  private final Outcome outcome;
  private final List<Object> stages;
  private boolean askedForStage;

  /** Kept, since every metric asks for it and a model works it out anew. */
  private @Nullable Truth truth;

  /** Takes the results of the stages while they are at hand, and none afterwards. */
  ScoredTrial(Origin origin, Outcome outcome, List<Object> stages) {
    this.origin = origin;
    this.outcome = outcome;
    this.stages = stages;
  }

  /** Returns a metric's score; NaN where it does not apply. */
  double score(Metric metric) {
    OptionalDouble score;
    try {
      score = metric.score(this);
    } catch (RuntimeException e) {
      throw new BadInputException(
          "the metric " + Specs.text(metric) + " failed: " + Outcome.message(e), e);
    }
    if (score.isPresent() && !Double.isFinite(score.getAsDouble())) {
      throw new BadInputException(
          "the metric " + Specs.text(metric) + " gave " + score.getAsDouble());
    }
    return score.orElse(Double.NaN);
  }

  /**
   * Tells whether a metric looks at a stage, which the journal does not keep, by showing it none.
   */
  boolean needsStages(Metric metric) {
    ScoredTrial probe = new ScoredTrial(origin, outcome, List.of());
    try {
      OptionalDouble unused = metric.score(probe);
      return probe.askedForStage;
    } catch (RuntimeException e) {
      // It fails again where its score is wanted, and is reported there.
      return probe.askedForStage;
    }
  }

  @Override
  public Truth truth() {
    truth = truth == null ? origin.truth() : truth;
    return truth;
  }

  @Override
  public Optional<Model> model() {
    return origin.model();
  }

  @Override
  public int snapshots() {
    return outcome.snapshots();
  }

  @Override
  public int margin() {
    return origin.margin();
  }

  @Override
  public Optional<List<Changepoint>> changepoints() {
    return Optional.ofNullable(outcome.changepoints());
  }

  @Override
  public List<Integer> events() {
    return outcome.events();
  }

  @Override
  public OptionalDouble pValue() {
    return Double.isNaN(outcome.pValue())
        ? OptionalDouble.empty()
        : OptionalDouble.of(outcome.pValue());
  }

  @Override
  public <T> Optional<T> stage(Class<T> type) {
    askedForStage = true;
    return stages.stream().filter(type::isInstance).findFirst().map(type::cast);
  }
}
