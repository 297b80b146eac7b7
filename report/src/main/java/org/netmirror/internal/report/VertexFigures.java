package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.text.Json;

/** The figures of a change in a few vertices: their activity, and their ties before and after. */
final class VertexFigures {
  /** More vertices than this get a row of colours each, since their lines would tangle. */
  private static final int MOST_LINES = 4;

  private final JsonNode finding;
  private final JsonNode saved;
  private final SavedTimes times;
  private final List<String> names;
  private final int named;
  private final double[] ends;
  private final boolean event;
  private final String unit;

  VertexFigures(JsonNode result, JsonNode finding, JsonNode saved) {
    this.finding = finding;
    this.saved = saved;
    this.times = new SavedTimes(result.path("times"));
    this.names = Json.texts(saved.path("vertices"));
    this.named = saved.path("named").asInt();
    this.ends = Json.numbers(saved.path("lastIndices"));
    this.event = finding.path("kind").asText().equals("event");
    this.unit = result.at("/input/weighted").asBoolean() ? "Total weight" : "Edges";
  }

  void addTo(Page page) {
    int all = finding.path("vertices").size();
    page.figure(
        "activity",
        (named < all ? "The clearest " + named + " of the " + Numbers.grouped(all) + ". " : "")
            + "The dashed line is the "
            + (event ? "odd snapshot." : "change.")
            + (ends.length < times.positions().length ? " Snapshots are averaged in blocks." : ""),
        this::activity);
    double[] among = Json.numbers(saved.path("among"));
    if (Arrays.stream(among).anyMatch(weight -> weight > 0)) {
      page.figure(
          "among",
          "",
          () ->
              ofTimes("The ties between these vertices")
                  .overTime("", 0, positions(), among)
                  .tall(200)
                  .verticals(change()));
    }
    int partners = names.size() - named;
    long allPartners = saved.path("allPartners").asLong();
    page.figure(
        "ties-before",
        (named == 1 ? "The vertex is" : "The vertices are")
            + " orange, with "
            + (partners < allPartners
                ? "the main " + partners + " of " + Numbers.count(allPartners, "partner")
                : Numbers.count(partners, "partner"))
            + " around. A line's width is the tie's mean weight over "
            + Numbers.count(saved.path("snapshotsBefore").asLong(), "snapshot")
            + ", in both directions. Ties between partners are not drawn.",
        () -> ties(event ? "Ties as usual" : "Ties before", "before"));
    page.figure(
        "ties-after",
        "The same vertices in the same places, over "
            + Numbers.count(saved.path("snapshotsAfter").asLong(), "snapshot")
            + ". A hollow partner has no tie to them on that side.",
        () -> ties(event ? "Ties in the odd snapshot" : "Ties after", "after"));
  }

  private Drawing ties(String title, String side) {
    TieLayout layout =
        new TieLayout(Json.matrix(saved.path("before")), Json.matrix(saved.path("after")));
    return new TieDrawing(title, names, Json.matrix(saved.path(side)), layout);
  }

  private Figure activity() {
    double[][] degrees = Json.matrix(saved.path("degrees"));
    String title = named == 1 ? "The activity of the vertex" : "The activity of each vertex";
    if (named <= MOST_LINES) {
      Figure figure = ofTimes(title);
      IntStream.range(0, named)
          .forEach(k -> figure.overTime(names.get(k), k, positions(), degrees[k]));
      return figure.verticals(change());
    }
    double[] all = Arrays.stream(degrees).flatMapToDouble(Arrays::stream).sorted().toArray();
    double high = all[all.length * 99 / 100];
    return new Figure(title, times.evenAxis(""), Axis.names("", names.subList(0, named)))
        .sized(900, 80 + 18 * named)
        .heat(
            unit + " in a snapshot",
            high > 0 ? high : all[all.length - 1],
            (t, k) -> degrees[(int) Math.round(k)][DetectionFigures.block(ends, t)])
        .verticals(finding.path("index").asInt() + (event ? 0 : 0.5));
  }

  private Figure ofTimes(String title) {
    return new Figure(title, times.axis(""), Axis.fromZero(unit)).wide();
  }

  private double[] positions() {
    return Arrays.stream(ends).map(index -> times.positions()[(int) index]).toArray();
  }

  private double change() {
    int index = finding.path("index").asInt();
    return event ? times.positions()[index] : times.after(index);
  }
}
