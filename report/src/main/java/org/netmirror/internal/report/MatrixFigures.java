package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Numbers;
import org.netmirror.internal.text.Json;

/**
 * The matrices of a finding: the volumes between its groups, and the ties among its busiest
 * vertices.
 */
record MatrixFigures(Page page, JsonNode result, JsonNode details) {
  private static final List<String> SIDES = List.of("before", "after");

  /** The names of more vertices do not fit an axis. */
  private static final int MOST_NAMES = 30;

  void addGroups(boolean event) {
    JsonNode saved = details.path("groupVolumes");
    List<String> names = Json.texts(saved.path("names"));
    if (names.size() < 2) {
      return;
    }
    int all = saved.path("all").asInt();
    double highest = values(SIDES.stream().map(saved::path)).max().orElse(1);
    String caption =
        "The mean volume of a snapshot "
            + (result.at("/input/directed").asBoolean()
                ? "from the group of each row to that of each column"
                : "within and between the groups")
            + (all > names.size()
                ? ", for the busiest " + names.size() + " of " + Numbers.grouped(all)
                : "")
            + ". groups.csv has the numbers.";
    for (String side : SIDES) {
      double[][] volumes = Json.matrix(saved.path(side));
      boolean first = side.equals("before");
      page.figure(
          "groups-" + side,
          first ? caption : "The same groups, on the same scale.",
          () ->
              named("Groups " + (event ? first ? "as usual" : "in the odd snapshot" : side), names)
                  .heat(
                      "Root of the mean volume",
                      Math.sqrt(highest),
                      (j, i) -> Math.sqrt(volumes[(int) Math.round(i)][(int) Math.round(j)])));
    }
  }

  void addTies() {
    boolean given = details.has("drawnGroups");
    page.figure(
        "before",
        "The busiest vertices, in the order of their groups" + (given ? "." : " before."),
        () -> ties("before"));
    page.figure("after", "The same vertices in the same order.", () -> ties("after"));
  }

  /** Draws the ties of one side, on the scale of both. */
  private Figure ties(String side) {
    double[][] ties = Json.matrix(details.path(side).path("ties"));
    double[] all =
        values(SIDES.stream().map(each -> details.path(each).path("ties")))
            .filter(tie -> tie > 0)
            .sorted()
            .toArray();
    List<String> labels = Json.texts(details.path("drawn"));
    List<String> groups = Json.texts(details.path("drawnGroups"));
    String title = "Ties " + side;
    Figure figure =
        !labels.isEmpty() && labels.size() <= MOST_NAMES
            ? named(title, labels)
            : groups.isEmpty()
                ? numbered(title, ties.length)
                : named(title, atTheirMiddles(groups));
    figure.heat(
        "Root of the mean weight",
        all.length == 0 ? 1 : all[all.length * 49 / 50],
        (j, i) -> ties.length == 0 ? 0 : ties[(int) Math.round(i)][(int) Math.round(j)]);
    double[] whole = {-0.5, ties.length - 0.5};
    for (int k = 1; k < groups.size(); k++) {
      if (!groups.get(k).equals(groups.get(k - 1))) {
        double[] border = {k - 0.5, k - 0.5};
        figure.stroke(Color.WHITE, 0.7f, border, whole).stroke(Color.WHITE, 0.7f, whole, border);
      }
    }
    return figure;
  }

  /** Keeps each group's name once, if its vertices take the height of a line. */
  private static List<String> atTheirMiddles(List<String> groups) {
    return IntStream.range(0, groups.size())
        .mapToObj(
            k -> {
              int first = groups.indexOf(groups.get(k));
              int last = groups.lastIndexOf(groups.get(k));
              return k == (first + last) / 2 && (last - first + 1) * MOST_NAMES >= groups.size()
                  ? groups.get(k)
                  : "";
            })
        .toList();
  }

  private static Figure named(String title, List<String> names) {

    int margin = 7 * names.stream().mapToInt(name -> Style.label(name).length()).max().orElse(0);
    int side = Math.max(330, 15 * Math.min(names.size(), MOST_NAMES));
    return new Figure(title, Axis.matrix(names, false), Axis.matrix(names, true))
        .sized(Math.max(420, side + margin + 50), side + margin + 40)
        .withoutGrid();
  }

  private static Figure numbered(String title, int count) {
    List<String> numbers =
        IntStream.rangeClosed(1, Math.max(1, count)).mapToObj(Integer::toString).toList();
    ValueAxis down = Axis.ordinal("Vertex", numbers);
    down.setInverted(true);
    return new Figure(title, Axis.ordinal("Vertex", numbers), down);
  }

  private static DoubleStream values(Stream<JsonNode> matrices) {
    return matrices
        .flatMap(JsonNode::valueStream)
        .flatMapToDouble(row -> Arrays.stream(Json.numbers(row)));
  }
}
