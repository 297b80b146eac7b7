package org.netmirror.internal.external;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Changepoint;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.GraphBuilder;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.TestResult;
import org.netmirror.data.Timeline;
import org.netmirror.data.Truth;
import org.netmirror.internal.text.Json;
import org.netmirror.plugin.Context;

/** A program's answer. Nothing in it is trusted. */
final class Reply {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  /**
   * Distances computed in single precision differ from their mirror images by this share of the
   * largest.
   */
  private static final double ROUND_OFF = 1e-5;

  private final String subject;
  private final String text;
  private final JsonNode json;

  /** Takes what messages call its sender, such as "the program". */
  Reply(String subject, String text) {
    this.subject = subject;
    this.text = text;
    try {
      this.json = JSON.readTree(text);
    } catch (JsonProcessingException e) {
      throw malformed("it is not JSON");
    }
  }

  /**
   * Tells whether a program's first message says that its replies will repeat the ids of the
   * requests.
   */
  static boolean promisesIds(String message) {
    return parsed(message).path("ids").asBoolean();
  }

  static boolean answers(String message, long id) {
    return parsed(message).path("id").asLong(-1) == id;
  }

  private static JsonNode parsed(String message) {
    try {
      return JSON.readTree(message);
    } catch (JsonProcessingException e) {
      return JSON.missingNode();
    }
  }

  /** Tells whether the program itself reports a failure. */
  boolean failed() {
    return json.has("error");
  }

  /** Returns what a reader makes of the reply, unless it reports a failure. */
  <T> T read(Function<Reply, T> reader) {
    if (failed()) {
      throw new BadInputException(
          subject + " failed: " + Transcript.ending(json.get("error").asText()));
    }
    return reader.apply(this);
  }

  Reply warnTo(Context context) {
    json.path("warnings").forEach(warning -> context.warn(warning.asText()));
    return this;
  }

  DissimilarityMatrix distances(Timeline times) {
    int m = times.size();
    JsonNode rows = json.path("distances");
    Predicate<JsonNode> finite = value -> value.isNumber() && Double.isFinite(value.asDouble());
    Predicate<JsonNode> full = array -> array.isArray() && array.size() == m;
    if (!full.test(rows)
        || !rows.valueStream()
            .allMatch(row -> full.test(row) && row.valueStream().allMatch(finite))) {
      throw malformed("'distances' must be a matrix of " + m + " by " + m + " finite numbers");
    }
    double[][] given = Json.matrix(rows);
    double slack = ROUND_OFF * Stream.of(given).mapToDouble(Doubles::max).max().orElse(0);
    return DissimilarityMatrix.of(
        times,
        (s, t) -> {
          double distance = given[s][t];
          if (distance < -slack
              || Math.abs(distance - given[t][s]) > slack
              || Math.abs(given[t][t]) > 100 * slack) {
            throw malformed("'distances' must be symmetric, not negative, and 0 on the diagonal");
          }
          return Math.max(0, distance);
        });
  }

  Localization localization(int snapshots) {
    return Localization.of(
            indices("changepoints", snapshots).stream().map(Changepoint::new).toList())
        .withEvents(events(snapshots));
  }

  TestResult test(int snapshots) {
    JsonNode p = json.path("pValue");
    JsonNode statistic = json.path("statistic");
    // R writes a missing statistic as {}, and an infinite one as text.
    boolean absent =
        (statistic.isEmpty() && !statistic.isValueNode())
            || statistic.asText().matches("null|NA|NaN|-?Inf(inity)?");
    if (!p.isNumber()
        || !(p.asDouble() >= 0 && p.asDouble() <= 1 + 1e-12)
        || !(absent || statistic.isNumber())) {
      throw malformed("'pValue' must be a number from 0 to 1, and any 'statistic' a number");
    }
    double pValue = Math.min(1, p.asDouble());
    TestResult result = TestResult.of(absent ? 1 - pValue : statistic.asDouble(), pValue);
    return json.has("changepoints") ? result.withLocalization(localization(snapshots)) : result;
  }

  ExternalModel.Outline outline() {
    int m = json.path("graphs").size();
    int n = json.path("vertices").isInt() ? json.get("vertices").asInt() : 0;
    if (n < 2 || n > NetworkSeries.MAX_VERTICES || m < 3 || !json.get("graphs").isArray()) {
      throw malformed("it needs the number of 'vertices', and a list of at least 3 'graphs'");
    }
    return new ExternalModel.Outline(
        n, m, new Truth(Truth.of("change", indices("changepoints", m - 1)).changes(), events(m)));
  }

  NetworkSeries series() {
    int n = outline().vertices();
    List<Graph> graphs = json.path("graphs").valueStream().map(graph -> graph(graph, n)).toList();
    return new NetworkSeries(Timeline.steps(graphs.size()), graphs);
  }

  private Graph graph(JsonNode edges, int n) {
    JsonNode sources = edges.path("sources");
    JsonNode targets = edges.path("targets");
    JsonNode weights = edges.path("weights");
    boolean weighted = json.path("weighted").asBoolean();
    if (!sources.isArray()
        || !targets.isArray()
        || sources.size() != targets.size()
        || (weighted && weights.size() != sources.size())) {
      throw malformed(
          "each graph needs lists of 'sources', 'targets' and any 'weights' that are equally long");
    }
    GraphBuilder graph =
        new GraphBuilder(n, json.path("directed").asBoolean(), weighted, sources.size());
    for (int e = 0; e < sources.size(); e++) {
      if (weighted && !weights.path(e).isNumber()) {
        throw malformed("'weights' must be numbers");
      }
      graph.add(
          index("sources", sources.get(e), n),
          index("targets", targets.get(e), n),
          weighted ? weights.get(e).asDouble() : 1);
    }
    return graph.build();
  }

  private List<Integer> events(int snapshots) {
    return json.has("events") ? indices("events", snapshots) : List.of();
  }

  private List<Integer> indices(String key, int count) {
    if (!json.path(key).isArray()) {
      throw malformed("it needs a list of '" + key + "'");
    }
    return json.get(key).valueStream().map(value -> index(key, value, count)).distinct().toList();
  }

  private int index(String key, JsonNode value, int count) {
    if (!value.canConvertToExactIntegral() || value.asDouble() < 0 || value.asDouble() >= count) {
      throw malformed("'" + key + "' must be whole numbers from 0 to " + (count - 1));
    }
    return value.asInt();
  }

  private BadInputException malformed(String problem) {
    String shown = text.replaceFirst(",\\s*\"id\":\\s*\\d+|\"id\":\\s*\\d+,?\\s*", "");
    return new BadInputException(
        "%s's reply is malformed: %s; it was %s"
            .formatted(subject, problem, Ascii.truncate(shown, 200, "...")));
  }
}
