package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.internal.text.Json;

/** The figures behind a study's scores: simulated nulls, estimates, mirrors and timings. */
record StudyDiagnostics(SavedStudy study, JsonNode details, Page page) {
  private static final int MOST_BINS = 50;

  void add() {
    section(
        "Simulated nulls",
        details
            .path("nulls")
            .valueStream()
            .filter(entry -> !entry.path("statistics").isEmpty())
            .toList(),
        this::nullHistogram);
    section(
        "Distribution of the estimates",
        List.copyOf(study.estimates.keySet()),
        cell ->
            page.figure(
                "estimates", "The dashed line is the true changepoint.", () -> estimates(cell)));
    section(
        "The true mirror and one estimate",
        details.path("mirrors").valueStream().toList(),
        this::mirror);
    timings();
  }

  private <T> void section(String heading, List<T> panels, Consumer<T> draw) {
    if (!panels.isEmpty()) {
      page.heading(heading);
      MetricFigures.panels(page, panels, draw);
    }
  }

  private void nullHistogram(JsonNode entry) {
    double[] statistics = Json.numbers(entry.path("statistics"));
    double critical = Quantiles.percentiles().index(95).compute(statistics);
    page.figure(
        "null",
        "On "
            + entry.path("model").asText()
            + ". The dashed line is the 5% critical value, "
            + Table.number(critical)
            + ".",
        () ->
            new Figure(
                    "The null of " + Style.label(entry.path("method").asText()),
                    Axis.numbers("Test statistic"),
                    Axis.fromZero("Series"))
                .histogram(statistics)
                .verticals(critical));
  }

  private Figure estimates(List<String> cell) {
    Map<String, Map<Integer, Integer>> counts = study.estimates.getOrDefault(cell, Map.of());
    JsonNode entry = study.design(cell);
    int m =
        Math.max(
            entry.at("/model/snapshots").asInt(entry.at("/data/times").size()),
            counts.values().stream()
                .flatMap(times -> times.keySet().stream())
                .max(Integer::compare)
                .orElse(1));
    int width = (m + MOST_BINS - 1) / MOST_BINS;
    List<double[]> shares = new ArrayList<>();
    for (Map<Integer, Integer> times : counts.values()) {
      double[] row = new double[m / width + 1];
      times.forEach(
          (time, count) -> row[(time - 1) / width] += count / (double) study.replicates(cell));
      shares.add(row);
    }
    ValueAxis x = Axis.wholeNumbers(entry.has("data") ? "Estimated snapshot" : "Estimated time");
    x.setRange(0.5, m + 0.5);
    return Figure.ofRows(
            MetricFigures.titled("Estimates", study.describe(cell)),
            x,
            List.copyOf(counts.keySet()))
        .heat(
            "Share of replicates",
            shares.stream().flatMapToDouble(Arrays::stream).max().orElse(1),
            (time, row) -> shares.get((int) Math.round(row))[(int) (time - 0.5) / width])
        .verticals(Json.numbers(entry.path("changepoints")));
  }

  private void mirror(JsonNode entry) {
    String cell = study.describe(Json.texts(entry.path("grid")));
    String shown =
        "The first replicate under %s, beside the model's exact distances"
            .formatted(entry.path("embedding").asText());
    String failed = "Not available (" + entry.path("failure").asText() + ")";
    page.paragraph(MetricFigures.titled(entry.has("failure") ? failed : shown, cell) + ".");
    for (int k = 0; k < entry.path("exact").size(); k++) {
      double[] exact = Json.numbers(entry.path("exact").get(k));
      double[] estimate = Json.numbers(entry.path("estimate").get(k));
      Vectors.scale(Vectors.dot(exact, estimate) < 0 ? -1 : 1, estimate);
      double[] times = Timeline.steps(exact.length).values();
      String name = "Coordinate " + (k + 1);
      page.figure(
          "mirror-" + (k + 1),
          "",
          () ->
              new Figure(
                      MetricFigures.titled(name, cell),
                      Axis.wholeNumbers("Time"),
                      Axis.numbers(name))
                  .line("exact", 6, times, exact)
                  .points("estimate", 0, times, estimate)
                  .verticals(Json.numbers(entry.path("changepoints"))));
    }
  }

  private void timings() {
    Map<String, List<JsonNode>> byMethod =
        MetricFigures.group(
            Iterables.filter(details.path("timings"), entry -> entry.path("seconds").isNumber()),
            entry -> entry.path("method").asText());
    if (byMethod.isEmpty()) {
      return;
    }
    List<Estimate> millis = new ArrayList<>();
    for (List<JsonNode> cells : byMethod.values()) {
      DoubleStream seconds = cells.stream().mapToDouble(entry -> entry.path("seconds").asDouble());
      millis.add(new Estimate(1000 * seconds.average().orElseThrow(), Double.NaN, Double.NaN));
    }
    page.heading("Time");
    page.figure(
        "time",
        "On one thread, averaged over the cells. A stage that methods share counts for each;"
            + " drawing the graphs does not count.",
        () ->
            MetricFigures.forest(
                "Time for one series",
                Axis.fitting(
                    "Milliseconds",
                    millis.stream().mapToDouble(Estimate::mean).summaryStatistics()),
                List.copyOf(byMethod.keySet()),
                millis));
  }
}
