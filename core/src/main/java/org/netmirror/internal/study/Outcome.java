package org.netmirror.internal.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Changepoint;
import org.netmirror.data.Localization;
import org.netmirror.data.TestResult;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.text.Json;

/**
 * What one method gave on one series.
 *
 * @param changepoints null if the method does not localize
 * @param statistic NaN without a test
 * @param pValue NaN without a test, and until a simulated null is known
 * @param failure empty unless the method threw
 * @param nanos the time of all its stages, shared ones included
 */
record Outcome(
    int snapshots,
    @Nullable List<Changepoint> changepoints,
    double statistic,
    double pValue,
    String failure,
    long nanos) {
  private static final int LONGEST_MESSAGE = 500;

  static Outcome of(Method method, Pipeline pipeline) {
    try {
      long nanos =
          method.steps().keySet().stream()
              .mapToLong(kind -> pipeline.step(method, kind).nanos())
              .sum();
      Object test = pipeline.result(method, Kind.TEST, Object.class).orElse(Double.NaN);
      List<Changepoint> found =
          pipeline.localization(method).map(Localization::changepoints).orElse(null);
      return test instanceof TestResult result
          ? new Outcome(pipeline.snapshots(), found, result.statistic(), result.pValue(), "", nanos)
          : new Outcome(pipeline.snapshots(), found, (Double) test, Double.NaN, "", nanos);
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return failed(e);
    }
  }

  static Outcome failed(Throwable failure) {
    String message =
        failure instanceof BadInputException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    return new Outcome(
        0,
        null,
        Double.NaN,
        Double.NaN,
        message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)).replaceAll("\\s+", " "),
        0);
  }

  static Outcome fromJson(JsonNode json) {
    List<Changepoint> found =
        json.has("at")
            ? json.get("at")
                .valueStream()
                .map(
                    indices ->
                        new Changepoint(
                            indices.get(0).asInt(),
                            indices.valueStream().skip(1).map(JsonNode::asInt).toList()))
                .toList()
            : null;
    return new Outcome(
        json.path("m").asInt(),
        found,
        json.path("statistic").asDouble(Double.NaN),
        json.path("p").asDouble(Double.NaN),
        json.path("failure").asText(),
        json.path("ns").asLong());
  }

  /**
   * Returns the tree for the journal. A changepoint is its index followed by its confidence set.
   */
  Map<String, Object> tree() {
    return Json.object(
        "m",
        snapshots,
        "at",
        changepoints == null
            ? null
            : changepoints.stream()
                .map(
                    change ->
                        Stream.concat(Stream.of(change.index()), change.confidenceSet().stream())
                            .toList())
                .toList(),
        "statistic",
        Double.isNaN(statistic) ? null : statistic,
        "p",
        Double.isNaN(pValue) ? null : pValue,
        "failure",
        failure.isEmpty() ? null : failure,
        "ns",
        nanos);
  }

  /** Adds the p-value from a simulated null. */
  Outcome against(double[] simulated) {
    if (!failure.isEmpty()) {
      return this;
    }
    return simulated.length == 0
        ? failed(new BadInputException("the method failed on every series of the simulated null"))
        : new Outcome(
            snapshots,
            changepoints,
            statistic,
            TestResult.against(statistic, simulated).pValue(),
            failure,
            nanos);
  }
}
