package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.internal.text.Json;
import org.netmirror.numerics.ClassicalScaling;

/** Lays out the report of a saved analysis. A stage that did not run has no section. */
final class AnalysisReport {
  private final JsonNode result;
  private final JsonNode details;
  private final Page page = new Page("Changepoint analysis");
  private final Supplier<AnalysisFigures> figures;

  AnalysisReport(JsonNode result, JsonNode details) {
    this.result = result;
    this.details = details;
    this.figures = () -> new AnalysisFigures(result);
  }

  Page page() {
    page.finding(result.path("finding").asText());
    Json.texts(result.path("warnings")).forEach(page::warning);
    if (result.has("curve")) {
      page.figure(
          "curve",
          "The dashed line is the last snapshot of the old regime"
              + (result.path("changepoints").findValues("interval").isEmpty()
                  ? "."
                  : "; the band spans its confidence set."),
          () -> figures.get().curve());
    }
    if (result.has("objective")) {
      page.figure(
          "objective",
          "The sharper its optimum, the better the change is pinned down.",
          () -> figures.get().objective());
    }
    whoChanged();
    mirror();
    dimensions();
    graphs();
    method();
    page.provenance(result.path("provenance"));
    return page;
  }

  private void whoChanged() {
    for (JsonNode ranking : details.path("whoChanged")) {
      String measure = ranking.path("measure").asText();
      page.heading("Who changed at " + ranking.path("time").asText());
      page.paragraph(
          "The vertices with the largest "
              + measure
              + (result.at("/method/embedding").isMissingNode()
                  ? " in degree"
                  : " in the aligned embedding")
              + ". This is a ranking, not a test; vertices.csv has them all.");
      Table table = Table.headed("vertex", measure, "speed before", "speed after");
      for (JsonNode row : ranking.path("leaders")) {
        table.add(
            row.path("vertex"),
            row.path("score").asDouble(),
            row.path("speedBefore").asDouble(),
            row.path("speedAfter").asDouble());
      }
      page.table(table);
    }
  }

  private void mirror() {
    JsonNode rows = result.path("dissimilarities");
    if (rows.isEmpty()) {
      return;
    }
    DissimilarityMatrix distances =
        DissimilarityMatrix.of(
            Timeline.steps(rows.size()), (s, t) -> rows.path(s).path(t).asDouble());
    int count = Math.min(3, rows.size() - 1);
    Matrix mirror = new ClassicalScaling(distances, count).coordinates(count);
    page.heading("The mirror");
    page.figure(
        "dissimilarities",
        "Steady change brightens evenly away from the diagonal; a jump shows as blocks.",
        () -> figures.get().heatMap(distances));
    page.figure(
        "coordinates",
        "Classical scaling of the dissimilarities.",
        () -> figures.get().coordinates(mirror));
    page.figure(
        "path",
        "Each point is a snapshot, joined in order of time.",
        () -> figures.get().path(mirror));
  }

  private void dimensions() {
    if (!result.has("scree")) {
      return;
    }
    page.heading("Dimensions");
    scree(
        "embedding",
        "embedding",
        "Scree of the embedding",
        "Singular value",
        "Averaged over the snapshots.");
    scree(
        "mirror",
        "reducer",
        "Scree of the mirror",
        "Eigenvalue",
        "The variance of the snapshots along each coordinate.");
    String sentence = result.at("/sensitivity/summary").asText();
    if (!result.at("/sensitivity/dimensions").isEmpty()) {
      page.figure("sensitivity", sentence, () -> figures.get().sensitivity());
    } else if (!sentence.isEmpty()) {
      page.paragraph(sentence);
    }
  }

  private void scree(String key, String stage, String title, String axis, String caption) {
    double[] values =
        Json.numbers((details.path("scree").has(key) ? details : result).path("scree").path(key));
    if (values.length > 0) {
      int used = result.path("method").path(stage).path("dimension").asInt(values.length);
      page.figure("scree-" + key, caption, () -> figures.get().scree(title, axis, values, used));
    }
  }

  private void graphs() {
    JsonNode graphs = details.path("graphs");
    if (graphs.isMissingNode()) {
      return;
    }
    page.heading("The graphs themselves");
    summary(
        graphs.path("controlChart"),
        "Control chart",
        "Frobenius distance",
        "Each snapshot against the one before. One spike marks a jump; a network that never stands"
            + " still stays high throughout.");
    summary(graphs.path("density"), "Density", "Share of pairs joined", "");
    summary(graphs.path("pathLength"), "Path length", "Mean over connected pairs", "");
    summary(graphs.path("reciprocity"), "Reciprocity", "Share of edges returned", "");
    Json.texts(graphs.path("notes")).forEach(page::paragraph);
  }

  private void summary(JsonNode values, String title, String axis, String caption) {
    if (!values.isEmpty()) {
      page.figure(title, caption, () -> figures.get().summary(title, axis, Json.numbers(values)));
    }
  }

  private void method() {
    input(page, result.path("input"));
    page.heading("Method");
    Table table = Table.headed("stage", "plugin");
    result.path("method").forEachEntry((stage, plugin) -> table.add(stage, plugin(plugin)));
    page.table(table);
    page.list(Json.texts(result.path("citations")));
  }

  static void input(Page page, JsonNode input) {
    page.heading("Input");
    String snapshots = Numbers.count(input.path("snapshots").asLong(), "snapshot");
    if (input.has("vertices")) {
      String vertices = Numbers.count(input.path("vertices").asLong(), "vertex");
      String edges = Numbers.count(input.path("edges").asLong(), "edge");
      String directed = input.path("directed").asBoolean() ? "directed" : "undirected";
      String weighted = input.path("weighted").asBoolean() ? "weighted" : "unweighted";
      page.paragraph(
          "%s, %s, %s; %s, %s.".formatted(vertices, snapshots, edges, directed, weighted));
    } else {
      page.paragraph(snapshots + ", given without graphs.");
    }
    page.list(Json.texts(input.path("notes")));
  }

  /** Returns a saved plugin with all its parameters. */
  static String plugin(JsonNode plugin) {
    StringJoiner parameters = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Map.Entry<String, JsonNode> parameter : plugin.properties()) {
      JsonNode value = parameter.getValue();
      if (!parameter.getKey().equals("name")) {
        Object shown = value.isObject() ? plugin(value) : value.isArray() ? value : value.asText();
        parameters.add(parameter.getKey() + "=" + shown);
      }
    }
    return plugin.path("name").asText() + parameters;
  }
}
