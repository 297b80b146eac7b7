package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.netmirror.internal.text.Json;

/**
 * Sets the delays of monitors against their run lengths, as they can be compared only at equal
 * ones.
 */
final class DelaySection {
  private static final List<Integer> RUN_LENGTHS = List.of(200, 500);

  private DelaySection() {}

  /** Takes each method in a cell with a change, with its cell without one. */
  static void addTo(Page page, SavedStudy study, JsonNode pairs) {
    Map<String, List<DelayCurve>> panels = new LinkedHashMap<>();
    for (List<JsonNode> ofPanel : MetricFigures.group(pairs, pair -> title(study, pair)).values()) {
      List<DelayCurve.Point> points = ofPanel.stream().flatMap(pair -> point(study, pair)).toList();
      if (!points.isEmpty()) {
        panels.put(title(study, ofPanel.get(0)), DelayCurve.through(points));
      }
    }
    if (panels.isEmpty()) {
      return;
    }
    Table table =
        Table.headed(
            "change", "monitor", Lists.transform(RUN_LENGTHS, at -> "median delay at " + at));
    for (Map.Entry<String, List<DelayCurve>> panel : panels.entrySet()) {
      for (DelayCurve curve : panel.getValue()) {
        table.add(panel.getKey(), curve.name(), RUN_LENGTHS.stream().map(curve::at).toList());
      }
    }
    page.heading("Delay against run length");
    page.records(table);
    page.attachText("delays.md", table.markdown());
    page.paragraph(
        "Both are in snapshots, and a delay of 1 is an alarm at the first changed one. The run"
            + " length is measured on the same model without its change. The table interpolates"
            + " between a monitor's settings; where they do not reach, the nearest stands in"
            + " brackets. A change without an alarm counts as found just after the series ends,"
            + " where a line levels off.");
    MetricFigures.panels(
        page,
        panels.entrySet(),
        panel ->
            page.figure("delay-by-run-length", "", () -> figure(panel.getKey(), panel.getValue())));
    page.heading("Ranking, whatever the run length");
  }

  /** Cells that differ only in the monitor's settings share a panel. */
  private static String title(SavedStudy study, JsonNode pair) {
    List<String> cell = Json.texts(pair.path("grid"));
    StringJoiner title = new StringJoiner(", ");
    for (int k = 0; k < cell.size(); k++) {
      String key = study.gridKeys.get(k);
      if (!key.matches("monitor(\\..*)?")) {
        title.add(key.equals("model") ? cell.get(k) : key + " = " + cell.get(k));
      }
    }
    return title.toString();
  }

  private static Stream<DelayCurve.Point> point(SavedStudy study, JsonNode pair) {
    List<String> cell = Json.texts(pair.path("grid"));
    String method = pair.path("method").asText();
    List<Double> delays = study.delays.getOrDefault(cell, Map.of()).getOrDefault(method, List.of());
    JsonNode monitor = study.design(cell).path("methods").path(method).path("monitor");
    return study.ranking(Json.texts(pair.path("unchanged")), "run-length").stream()
        .filter(row -> row.method().equals(method) && !delays.isEmpty())
        .map(row -> new DelayCurve.Point(monitor, row.mean(), Quantiles.median().compute(delays)));
  }

  private static Figure figure(String title, List<DelayCurve> curves) {
    double[][] x = curves.stream().map(DelayCurve::runLengths).toArray(double[][]::new);
    double[][] y = curves.stream().map(DelayCurve::delays).toArray(double[][]::new);
    Figure figure =
        new Figure(
            title,
            Axis.doubling("Measured run length", Doubles.concat(x)),
            Axis.doubling("Median delay", Doubles.concat(y)));
    for (int k = 0; k < curves.size(); k++) {
      figure.path(curves.get(k).name(), k, x[k], y[k]);
    }
    return figure.verticals(Doubles.toArray(RUN_LENGTHS));
  }
}
