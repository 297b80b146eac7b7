package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Vectors;
import org.netmirror.internal.text.Json;

/** The figures of one saved detection. */
final class DetectionFigures {
  private static final List<String> KINDS = List.of("jump", "kink", "event");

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
            .overTime("volume", 0, x, volumes);
    JsonNode regimes = result.path("regimes");
    List<String> states = regimes.findValuesAsText("state").stream().distinct().toList();
    for (int k = 0; k < regimes.size(); k++) {
      JsonNode regime = regimes.get(k);
      double from = times.after(regime.path("fromIndex").asInt() - 1);
      double to = times.after(regime.path("toIndex").asInt());
      String state = regime.path("state").asText();
      if (states.contains(state)) {
        boolean room = to - from > (x[x.length - 1] - x[0]) * state.length() / 70;
        figure.state(from, to, room ? state : "", states.indexOf(state));
      } else if (k % 2 == 1) {
        // Results of earlier releases have no states.
        figure.shade(from, to);
      }
    }
    for (JsonNode episode : result.path("episodes")) {
      int from = episode.path("fromIndex").asInt();
      int to = episode.path("toIndex").asInt();
      if (from < to) {
        figure.stroke(
            Style.colour(3),
            14,
            new double[] {times.after(from - 1), times.after(to)},
            new double[2]);
      }
    }
    for (JsonNode change : result.path("changepoints")) {
      if (change.has("transition")) {
        double[] ends = {
          x[change.at("/transition/fromIndex").asInt()], x[change.at("/transition/toIndex").asInt()]
        };
        figure.stroke(Style.ACCENT, 7, ends, new double[2]);
      }
    }
    for (String kind : KINDS) {
      int[] at = indices(kind);
      boolean jump = kind.equals("jump");
      double[] places = Vectors.of(at.length, k -> jump ? times.after(at[k]) : x[at[k]]);
      double[] heights =
          Vectors.of(at.length, k -> (volumes[at[k]] + volumes[at[k] + (jump ? 1 : 0)]) / 2);
      mark(figure, kind, places, heights);
      figure.verticals(kind.equals("event") ? new double[0] : places);
    }
    return figure;
  }

  /**
   * Draws each snapshot equally wide. The colours span the middle 96% of the distances: noise alone
   * keeps all snapshots far from 0, and one odd snapshot would take the whole scale.
   */
  Figure distances(JsonNode saved) {
    double[][] lower = Json.matrix(saved.path("lower"));
    double[] ends = Json.numbers(saved.path("lastIndices"));
    double[] all = Arrays.stream(lower).flatMapToDouble(Arrays::stream).sorted().toArray();
    ValueAxis down = times.evenAxis("");
    down.setInverted(true);
    Figure figure =
        new Figure("How far apart all times are", times.evenAxis(""), down)
            .sized(560, 480)
            .heat(
                "Distance: dark is alike, bright is different",
                all.length == 0 ? 0 : all[all.length / 50],
                all.length == 0 ? 1 : all[all.length * 49 / 50],
                (across, up) -> {
                  int s = block(ends, across);
                  int t = block(ends, up);
                  return s == t ? 0 : lower[Math.max(s, t)][Math.min(s, t)];
                });
    double from = -0.5;
    JsonNode changes = result.path("changepoints");
    for (int k = 0; !changes.isEmpty() && k <= changes.size(); k++) {
      double to = changes.path(k).path("index").asInt(x.length - 1) + 0.5;
      figure.stroke(
          Color.WHITE,
          1.2f,
          new double[] {from, to, to, from, from},
          new double[] {from, from, to, to, from});
      from = to;
    }
    // Many odd snapshots must not hide a change.
    for (String kind : Lists.reverse(KINDS)) {
      double[] places =
          Arrays.stream(indices(kind))
              .mapToDouble(index -> index + (kind.equals("event") ? 0 : 0.5))
              .toArray();
      mark(figure, kind, places, places).rimmed();
    }
    return figure;
  }

  /** Returns the block that holds the snapshot nearest to a place, given the last of each. */
  static int block(double[] ends, double place) {
    int found = Arrays.binarySearch(ends, Math.floor(place + 0.5));
    return Math.min(ends.length - 1, found < 0 ? -found - 1 : found);
  }

  private int[] indices(String kind) {
    return Stream.of("changepoints", "events")
        .flatMap(key -> result.path(key).valueStream())
        .filter(found -> found.path("kind").asText().equals(kind))
        .mapToInt(found -> found.path("index").asInt())
        .toArray();
  }

  private static Figure mark(Figure figure, String kind, double[] across, double[] up) {
    return figure.marks(
        kind.equals("event") ? "odd snapshot" : kind, 1 + KINDS.indexOf(kind), across, up);
  }

  Figure scores() {
    return new Figure("How unusual each snapshot is", times.axis(""), Axis.fromZero("Score"))
        .wide()
        .overTime("", 0, x, Json.numbers(result.path("scores")));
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
            .overTime("", 0, own.positions(), Json.numbers(details.path("curve")));
    if (!finding.at("/interval/0").equals(finding.at("/interval/1"))) {
      figure.band(
          SavedTimes.position(finding.at("/interval/0")),
          SavedTimes.position(finding.at("/interval/1")) + (jump ? x[index + 1] - x[index] : 0));
    }
    return figure.verticals(jump ? times.after(index) : x[index]);
  }
}
