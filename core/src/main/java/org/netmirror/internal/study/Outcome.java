package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.Numbers;
import org.netmirror.data.TestResult;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.plugins.PluginType;
import org.netmirror.internal.text.Json;

/**
 * What one method gave on one series.
 *
 * @param changepoints null if the method does not localize
 * @param statistic NaN without a test
 * @param pValue NaN without a test, and until a simulated null is known
 * @param failure empty unless the method threw
 * @param nanos the time of all its stages, shared ones included
 * @param notes what its plugins warned of and chose
 * @param digest a hash of the answer with all its evidence; 0 if unknown
 * @param scores those of the metrics that looked at the stages, by their keys; NaN where one did
 *     not apply
 */
record Outcome(
    int snapshots,
    @Nullable List<Changepoint> changepoints,
    List<Integer> events,
    double statistic,
    double pValue,
    String failure,
    long nanos,
    List<Note> notes,
    int digest,
    Map<String, Double> scores,
    String trace) {
  private static final int LONGEST_MESSAGE = 500;
  private static final int LONGEST_TRACE = 40;

  /** Runs a method. */
  static Outcome of(Method method, Pipeline pipeline) {
    long nanos = 0;
    List<Note> notes = new ArrayList<>();
    for (Kind kind : method.steps().keySet()) {
      Pipeline.Step step = pipeline.step(method, kind);
      String name = PluginType.of(method.get(kind)).name();
      nanos += step.nanos();
      for (Map.Entry<String, Number> choice : step.context().choices().entrySet()) {
        Number value = choice.getValue();
        String text = Numbers.rounded(value.doubleValue(), value instanceof Double ? 2 : 18);
        notes.add(new Note(name, choice.getKey(), text));
      }
      Stream.concat(
              step.context().warnings().stream(),
              step.result() instanceof TestResult test ? test.caveats().stream() : Stream.empty())
          .forEach(warning -> notes.add(Note.warning(name, warning)));
    }
    Object test = pipeline.result(method, Kind.TEST, Object.class).orElse(Double.NaN);
    double statistic = test instanceof TestResult result ? result.statistic() : (Double) test;
    Optional<Localization> found = pipeline.localization(method);
    int digest = Objects.hash(statistic, found.map(Outcome::evidence).orElse(null));
    return new Outcome(
        pipeline.snapshots(),
        found.map(Localization::changepoints).orElse(null),
        found.map(Localization::events).orElse(List.of()),
        statistic,
        test instanceof TestResult result ? result.pValue() : Double.NaN,
        "",
        nanos,
        notes,
        digest,
        Map.of(),
        "");
  }

  private static List<Object> evidence(Localization found) {
    return List.of(
        found.changepoints().toString(), Arrays.hashCode(found.objective()), found.fit());
  }

  static Outcome failed(Throwable failure) {
    return new Outcome(
        0,
        null,
        List.of(),
        Double.NaN,
        Double.NaN,
        message(failure),
        0,
        List.of(),
        0,
        Map.of(),
        Throwables.getStackTraceAsString(failure)
            .lines()
            .limit(LONGEST_TRACE)
            .collect(Collectors.joining("\n")));
  }

  static String message(Throwable failure) {
    return oneLine(
        failure instanceof BadInputException
            ? String.valueOf(failure.getMessage())
            : failure.toString());
  }

  static String oneLine(String message) {
    return message
        .substring(0, Math.min(message.length(), LONGEST_MESSAGE))
        .replaceAll("\\s+", " ");
  }

  static Outcome fromJson(JsonNode json) {
    List<Changepoint> found = new ArrayList<>();
    for (JsonNode change : json.path("at")) {
      List<Integer> indices = Json.list(change, JsonNode::asInt);
      found.add(new Changepoint(indices.get(0), indices.subList(1, indices.size())));
    }
    return new Outcome(
        json.path("m").asInt(),
        json.has("at") ? found : null,
        Json.list(json.path("events"), JsonNode::asInt),
        json.path("statistic").asDouble(Double.NaN),
        json.path("p").asDouble(Double.NaN),
        json.path("failure").asText(),
        json.path("ns").asLong(),
        Note.of(json),
        json.path("digest").asInt(),
        json.path("scores")
            .propertyStream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, score -> score.getValue().asDouble(Double.NaN))),
        json.path("trace").asText());
  }

  /**
   * Returns the tree for the journal. A changepoint is its index followed by its confidence set.
   * The notes are also written as sentences, for the earlier releases that read this format.
   */
  Map<String, Object> tree() {
    return Json.object(
        "m",
        snapshots,
        "at",
        changepoints == null ? null : Lists.transform(changepoints, Outcome::indices),
        "events",
        events.isEmpty() ? null : events,
        "statistic",
        Double.isNaN(statistic) ? null : statistic,
        "p",
        Double.isNaN(pValue) ? null : pValue,
        "failure",
        failure.isEmpty() ? null : failure,
        "ns",
        nanos,
        "notes",
        notes.isEmpty() ? null : notes.stream().map(Note::text).toList(),
        "said",
        notes.isEmpty() ? null : notes.stream().map(Note::parts).toList(),
        "digest",
        digest,
        "scores",
        scores.isEmpty() ? null : scores,
        "trace",
        trace.isEmpty() ? null : trace);
  }

  private static List<Integer> indices(Changepoint change) {
    return Stream.concat(Stream.of(change.index()), change.confidenceSet().stream()).toList();
  }

  Outcome withScores(Map<String, Double> fromStages) {
    return with(pValue, fromStages);
  }

  private Outcome with(double p, Map<String, Double> scored) {
    return new Outcome(
        snapshots,
        changepoints,
        events,
        statistic,
        p,
        failure,
        nanos,
        notes,
        digest,
        scored,
        trace);
  }

  /** Returns a later outcome of the same method on the same series, with the scores of both. */
  Outcome then(Outcome later) {
    Map<String, Double> both = new HashMap<>(scores);
    both.putAll(later.scores);
    return later.withScores(both);
  }

  /** Adds the p-value from a simulated null. */
  Outcome against(double[] simulated) {
    if (!failure.isEmpty()) {
      return this;
    }
    return simulated.length == 0
        ? failed(new BadInputException("the method failed on every series of the simulated null"))
        : with(TestResult.against(statistic, simulated).pValue(), scores);
  }
}
