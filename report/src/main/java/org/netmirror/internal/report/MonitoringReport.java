package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.text.Json;

/** Lays out the report of saved monitoring: the control chart, and then each alarm in turn. */
final class MonitoringReport {
  /**
   * An alarm's own figure starts so many snapshots before the change, and ends a third as many
   * after the alarm.
   */
  private static final int BEFORE = 30;

  /** Only the latest alarms have a figure. */
  private static final int MOST_FIGURES = 12;

  private static final int MOST_OPEN_NAMES = 40;

  /** One collapse must not flatten the rest of the chart, which is cut off at so many limits. */
  private static final int HIGHEST = 3;

  private final JsonNode result;
  private final Page page = new Page("Alarms in the network");
  private final SavedTimes times;
  private final double[] x;

  MonitoringReport(JsonNode result) {
    this.result = result;
    this.times = new SavedTimes(result.path("times"));
    this.x = times.positions();
  }

  Page page() {
    page.finding(result.path("finding").asText());
    if (x.length > 0) {
      page.figure(
          "chart",
          "An alarm is raised where the evidence reaches the dashed limit. In the grey stretches"
              + " the monitor was learning, and judged nothing."
              + (Arrays.stream(Json.numbers(result.path("chart")))
                      .anyMatch(value -> value > HIGHEST)
                  ? " Evidence above " + HIGHEST + " is drawn at " + HIGHEST + "."
                  : "")
              + (result.path("earlierAlarms").asInt() > 0
                  ? " Alarms before " + result.path("since").asText() + " are not marked."
                  : ""),
          this::chart);
      page.figure(
          "volume",
          "A change of structure need not show in the volume."
              + (result.has("period")
                  ? " A pattern of " + result.get("period").asText() + " snapshots is allowed for."
                  : ""),
          () -> aligned(volume("Volume", 0, x.length).verticals(atAlarms(x))).tall(220));
    }
    Json.texts(result.path("warnings")).forEach(page::foldedWarning);
    JsonNode alarms = result.path("alarms");
    for (int k = 0; k < alarms.size(); k++) {
      alarm(alarms.get(k), k >= alarms.size() - MOST_FIGURES);
    }
    if (x.length > 0) {
      AnalysisReport.input(page, result.path("input"));
    } else {
      page.heading("Input");
      page.list(Json.texts(result.at("/input/notes")));
    }
    page.heading("Method");
    page.paragraph(
        AnalysisReport.plugin(result.at("/method/monitor"))
            + ". Each snapshot is judged by those before it.");
    page.provenance(result.path("provenance"));
    return page;
  }

  private void alarm(JsonNode alarm, boolean drawn) {
    page.heading("Alarm at " + alarm.path("time").asText());
    List<String> views = Json.texts(alarm.path("views"));
    page.paragraph(
        "Things differ after "
            + alarm.path("changedAfter").asText()
            + "."
            + (views.isEmpty() ? "" : " Seen in " + String.join(", ", views) + ".")
            + FindingSection.compared(result, alarm));
    if (!alarm.path("observations").isEmpty()) {
      page.list(Json.list(alarm.path("observations"), seen -> seen.path("text").asText()));
    }
    List<String> names = FindingSection.labels(alarm);
    if (!names.isEmpty()) {
      page.fold(
          Numbers.count(names.size(), "vertex") + (names.size() > 1 ? ", the clearest first" : ""),
          names.size() <= MOST_OPEN_NAMES,
          () -> page.paragraph(String.join(", ", names)));
    }
    int raised = alarm.path("index").asInt();
    int last = alarm.path("changedAfterIndex").asInt();
    if (drawn) {
      page.figure(
          "alarm-" + raised,
          "The orange band runs from the change to the alarm.",
          () ->
              volume(
                      "Volume around the alarm",
                      Math.max(0, last - BEFORE),
                      Math.min(x.length, raised + BEFORE / 3))
                  .band(times.after(last), x[raised])
                  .verticals(x[raised])
                  .wide()
                  .tall(200));
    }
  }

  private Figure chart() {
    double[] evidence =
        Arrays.stream(Json.numbers(result.path("chart")))
            .map(value -> Math.min(value, HIGHEST))
            .toArray();
    ValueAxis up = Axis.fromZero("Evidence, in limits");
    up.setRange(Math.min(0, Doubles.min(evidence)), 1.1 * Math.max(1, Doubles.max(evidence)));
    for (JsonNode span : result.path("learning")) {
      Arrays.fill(
          evidence, span.path("fromIndex").asInt(), span.path("toIndex").asInt() + 1, Double.NaN);
    }
    return aligned(
        new Figure("Control chart", times.axis(""), up)
            .overTime("", 0, x, evidence)
            .horizontal(1)
            .marks("alarm", 1, atAlarms(x), atAlarms(evidence)));
  }

  private Figure volume(String title, int from, int to) {
    return new Figure(
            title,
            times.axis(""),
            Axis.fromZero(result.at("/input/weighted").asBoolean() ? "Total weight" : "Edges"))
        .overTime(
            "",
            0,
            Arrays.copyOfRange(x, from, to),
            Arrays.copyOfRange(Json.numbers(result.path("volumes")), from, to));
  }

  /** Shades the learning, on a plot that lines up with the others of the whole series. */
  private Figure aligned(Figure figure) {
    result.path("learning").forEach(span -> times.shade(figure, span));
    return figure.wide().stacked();
  }

  private double[] atAlarms(double[] values) {
    JsonNode alarms = result.path("alarms");
    return Vectors.of(alarms.size(), k -> values[alarms.get(k).path("index").asInt()]);
  }
}
