package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Matrix;
import org.netmirror.data.Vectors;
import org.netmirror.internal.text.Json;

/** The figures of one saved analysis. */
final class AnalysisFigures {
  private final JsonNode result;
  private final double[] times;
  private final double[] changes;

  AnalysisFigures(JsonNode result) {
    this.result = result;
    this.times = SavedTimes.positions(result.path("times"));
    JsonNode found = result.path("changepoints");
    this.changes = Vectors.of(found.size(), k -> SavedTimes.position(found.get(k).path("time")));
  }

  Figure curve() {
    String what =
        result
            .at("/method/statistic/name")
            .asText(result.at("/method/reducer/name").isMissingNode() ? "Mean position" : "Mirror");
    Figure figure =
        overTime(
                "The curve and its changepoint" + (changes.length > 1 ? "s" : ""),
                Axis.numbers(what))
            .points("curve", 0, times, Json.numbers(result.get("curve")));
    if (result.has("fitted")) {
      figure.line("fit", 6, times, Json.numbers(result.get("fitted")));
    }
    double margin = (times[times.length - 1] - times[0]) / times.length / 4;
    for (JsonNode interval : result.path("changepoints").findValues("interval")) {
      double[] ends = SavedTimes.positions(interval);
      figure.band(ends[0] - margin, ends[1] + margin);
    }
    return figure.verticals(changes);
  }

  Figure objective() {
    return new Figure(
            "The objective by candidate time",
            timeAxis("Candidate "),
            Axis.numbers("Objective of " + result.at("/method/localizer/name").asText()))
        .path(
            "",
            0,
            SavedTimes.positions(result.get("candidates")),
            Json.numbers(result.get("objective")))
        .verticals(changes);
  }

  Figure heatMap(DissimilarityMatrix distances) {
    ValueAxis x = timeAxis("");
    ValueAxis y = timeAxis("");
    double margin = (times[times.length - 1] - times[0]) / times.length / 2;
    Stream.of(x, y)
        .forEach(axis -> axis.setRange(times[0] - margin, times[times.length - 1] + margin));
    return new Figure("Dissimilarity between times", x, y)
        .heat(
            result.at("/method/dissimilarity/name").asText(),
            distances.max(),
            (s, t) -> distances.get(nearest(s), nearest(t)));
  }

  Figure coordinates(Matrix mirror) {
    Figure figure = overTime("The first mirror coordinates", Axis.numbers("Coordinate"));
    for (int k = 0; k < mirror.columns(); k++) {
      String name = List.of("first", "second", "third").get(k);
      figure.overTime(name, k == 0 ? 0 : k + 1, times, mirror.column(k));
    }
    return figure.verticals(changes);
  }

  Figure path(Matrix mirror) {
    Figure figure =
        new Figure(
                "The mirror as a path",
                Axis.numbers("First coordinate"),
                Axis.numbers("Second coordinate"))
            .path("", 5, mirror.column(0), mirror.column(1));
    mark(figure, mirror, "start", 2, times[0]);
    if (changes.length > 0) {
      mark(figure, mirror, "changepoint", 1, changes);
    }
    return mark(figure, mirror, "end", 3, times[times.length - 1]);
  }

  private Figure mark(Figure figure, Matrix mirror, String name, int series, double... when) {
    double[] x = Vectors.of(when.length, k -> mirror.get(nearest(when[k]), 0));
    double[] y = Vectors.of(when.length, k -> mirror.get(nearest(when[k]), 1));
    return figure.points(name, series, x, y);
  }

  Figure scree(String title, String values, double[] scree, int chosen) {
    double[] ranks = Vectors.of(scree.length, k -> k + 1);
    int used = Math.min(chosen, scree.length);
    return new Figure(title, Axis.wholeNumbers("Dimension"), Axis.fromZero(values))
        .path("", 5, ranks, scree)
        .points(used + " used", 1, Arrays.copyOf(ranks, used), Arrays.copyOf(scree, used));
  }

  Figure sensitivity() {
    List<Double> found = new ArrayList<>();
    List<Double> dimensions = new ArrayList<>();
    for (JsonNode entry : result.at("/sensitivity/dimensions")) {
      for (JsonNode change : entry.path("changepoints")) {
        found.add(SavedTimes.position(change.path("time")));
        dimensions.add(entry.path("dimension").asDouble());
      }
    }
    ValueAxis x = timeAxis("Changepoint: ");
    x.setRange(times[0], times[times.length - 1]);
    return new Figure("The answer by CMDS dimension", x, Axis.wholeNumbers("CMDS dimension"))
        .points("", 0, Doubles.toArray(found), Doubles.toArray(dimensions))
        .verticals(changes);
  }

  /** Draws values that belong to the last times. */
  Figure summary(String title, String axis, double[] values) {
    return overTime(title, Axis.numbers(axis))
        .overTime(
            "", 0, Arrays.copyOfRange(times, times.length - values.length, times.length), values)
        .verticals(changes);
  }

  private Figure overTime(String title, ValueAxis y) {
    return new Figure(title, timeAxis(""), y);
  }

  private ValueAxis timeAxis(String prefix) {
    return new SavedTimes(result.path("times")).axis(prefix);
  }

  private int nearest(double position) {
    int after = Arrays.binarySearch(times, position);
    int index = Math.max(1, Math.min(times.length - 1, after < 0 ? -after - 1 : after));
    return position - times[index - 1] < times[index] - position ? index - 1 : index;
  }
}
