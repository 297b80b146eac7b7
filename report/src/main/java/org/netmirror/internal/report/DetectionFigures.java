package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Vectors;
import org.netmirror.internal.text.Json;

/** The figures of one saved detection. */
final class DetectionFigures {
  private final JsonNode result;
  private final SavedTimes times;
  private final double[] x;

  DetectionFigures(JsonNode result) {
    this.result = result;
    this.times = new SavedTimes(result.path("times"));
    this.x = times.positions();
  }

  Figure timeline() {
    double[] volumes = Json.numbers(result.path("volumes"));
    Figure figure =
        new Figure(
                "Changes, odd snapshots and regimes",
                times.axis(""),
                Axis.fromZero(result.at("/input/weighted").asBoolean() ? "Total weight" : "Edges"))
            .wide()
            .path("volume", 0, x, volumes);
    for (int k = 1; k < result.path("regimes").size(); k += 2) {
      JsonNode regime = result.path("regimes").get(k);
      figure.shade(
          after(regime.path("fromIndex").asInt() - 1), after(regime.path("toIndex").asInt()));
    }
    for (String kind : List.of("jump", "kink", "event")) {
      int[] at =
          Stream.of("changepoints", "events")
              .flatMap(key -> result.path(key).valueStream())
              .filter(found -> found.path("kind").asText().equals(kind))
              .mapToInt(found -> found.path("index").asInt())
              .toArray();
      double[] places = Vectors.of(at.length, k -> kind.equals("jump") ? after(at[k]) : x[at[k]]);
      figure.marks(
          kind.equals("event") ? "odd snapshot" : kind,
          kind.equals("jump") ? 1 : kind.equals("kink") ? 2 : 3,
          places,
          Vectors.of(
              at.length,
              k ->
                  kind.equals("jump")
                      ? (volumes[at[k]] + volumes[at[k] + 1]) / 2
                      : volumes[at[k]]));
      figure.verticals(kind.equals("event") ? new double[0] : places);
    }
    return figure;
  }

  Figure scores() {
    return new Figure("How unusual each snapshot is", times.axis(""), Axis.fromZero("Score"))
        .wide()
        .path("", 0, x, Json.numbers(result.path("scores")));
  }

  Figure mirror(JsonNode finding, JsonNode details) {
    SavedTimes own = new SavedTimes(details.path("times"));
    int index = finding.path("index").asInt();
    boolean jump = finding.path("kind").asText().equals("jump");
    Figure figure =
        new Figure(
                "The mirror of the view '" + finding.at("/views/0").asText() + "'",
                own.axis(""),
                Axis.numbers("Coordinate"))
            .wide()
            .path("", 0, own.positions(), Json.numbers(details.path("curve")));
    if (!finding.at("/interval/0").equals(finding.at("/interval/1"))) {
      figure.band(
          SavedTimes.position(finding.at("/interval/0")),
          SavedTimes.position(finding.at("/interval/1")) + (jump ? x[index + 1] - x[index] : 0));
    }
    return figure.verticals(jump ? after(index) : x[index]);
  }

  /** Draws the ties of one side, on the scale of both. */
  static Figure ties(JsonNode details, String side) {
    JsonNode ties = details.path(side).path("ties");
    double[] all =
        Stream.of("before", "after")
            .flatMap(each -> details.path(each).path("ties").valueStream())
            .flatMapToDouble(row -> Arrays.stream(Json.numbers(row)))
            .filter(tie -> tie > 0)
            .sorted()
            .toArray();
    ValueAxis across = Axis.wholeNumbers("Vertex");
    ValueAxis down = Axis.wholeNumbers("Vertex");
    down.setInverted(true);
    Stream.of(across, down).forEach(axis -> axis.setRange(0.5, ties.size() + 0.5));
    return new Figure("Ties " + side, across, down)
        .heat(
            "Root of the mean weight",
            all.length == 0 ? 1 : all[all.length * 49 / 50],
            (i, j) -> ties.path((int) (j - 0.5)).path((int) (i - 0.5)).asDouble());
  }

  /** Returns the place between a snapshot and the next. */
  private double after(int index) {
    return (x[index] + x[Math.min(index + 1, x.length - 1)]) / 2;
  }
}
