package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.netmirror.data.Numbers;
import org.netmirror.internal.explaining.Sentences;
import org.netmirror.internal.text.Json;

/** Lays out what the report of a detection says of one change or odd snapshot. */
record FindingSection(Page page, JsonNode result, JsonNode finding) {
  private static final int ORIGINS = 3;
  private static final int FIRST_CLAUSES = 3;
  private static final int MOST_OPEN_NAMES = 40;

  /** Names its kind, with how many vertices it is about if not all. */
  String kind() {
    String kind = finding.path("kind").asText();
    return (kind.equals("event") ? "odd snapshot" : kind)
        + (local() ? " in " + Numbers.count(finding.path("vertices").size(), "vertex") : "");
  }

  /** Says what changed, and over how long. If a section follows, the first clauses are enough. */
  String summary(boolean sectionFollows) {
    List<String> all = clauses();
    // The size is the last clause, and has columns of its own.
    List<String> clauses =
        finding.has("size") && all.size() > 1 ? all.subList(0, all.size() - 1) : all;
    int shown = sectionFollows ? Math.min(FIRST_CLAUSES, clauses.size()) : clauses.size();
    return String.join("; ", clauses.subList(0, shown))
        + (shown < clauses.size() ? "; and " + (clauses.size() - shown) + " more below." : ".")
        + course();
  }

  /** Results of earlier releases have only the description. */
  private List<String> clauses() {
    return finding.path("observations").isEmpty()
        ? List.of(finding.path("description").asText())
        : finding.path("observations").findValuesAsText("text");
  }

  /** Returns sentences on its transition and its part in an episode, each after a space. */
  private String course() {
    JsonNode move = finding.path("transition");
    StringBuilder text = new StringBuilder();
    if (!move.isMissingNode()) {
      long length = move.path("toIndex").asLong() - move.path("fromIndex").asLong();
      text.append(" It moved over " + Numbers.count(length, "snapshot"))
          .append(", from " + move.path("from").asText() + " to " + move.path("to").asText() + ".");
    }
    int index = finding.path("index").asInt();
    for (JsonNode episode : result.path("episodes")) {
      if (finding.has("interval") && episode.path("fromIndex").asInt() == index + 1) {
        text.append(" It starts an episode that lasts until " + episode.path("to").asText() + ".");
      } else if (finding.has("interval") && episode.path("toIndex").asInt() == index) {
        text.append(" It ends the episode that began at " + episode.path("from").asText() + ".");
      }
    }
    return text.toString();
  }

  /**
   * Says after a space which snapshots the numbers of a finding or alarm are of, if its result
   * knows.
   */
  static String compared(JsonNode result, JsonNode finding) {
    JsonNode sides = finding.path("compared");
    return sides.isMissingNode()
        ? ""
        : " The numbers compare "
            + Sentences.compared(
                Json.list(sides.path("before"), JsonNode::asInt),
                Json.list(sides.path("after"), JsonNode::asInt),
                t -> result.path("times").path(t).asText())
            + ".";
  }

  /** Returns what to call the vertices of a finding or alarm. */
  static List<String> labels(JsonNode finding) {
    return Json.texts(finding.path(finding.has("labels") ? "labels" : "vertices"));
  }

  boolean local() {
    return finding.path("scope").asText().equals("vertices");
  }

  /** Lists all its vertices, under a title. */
  void names(String title) {
    String names = String.join(", ", labels(finding));
    if (finding.path("vertices").size() > MOST_OPEN_NAMES) {
      page.fold(title, false, () -> page.paragraph(names));
    } else {
      page.paragraph(title + ": " + names + ".");
    }
  }

  /** Adds the section, given the finding's entry in the details. */
  void add(JsonNode more) {
    String kind = finding.path("kind").asText();
    String time = finding.path("time").asText();
    boolean event = kind.equals("event");
    page.heading("The " + kind() + (event ? " at " : " after ") + time);
    boolean exact = finding.at("/interval/0").equals(finding.at("/interval/1"));
    page.list(clauses());
    List<String> views = Json.texts(finding.path("views"));
    String seen = (views.size() == 1 ? "view " : "views ") + String.join(", ", views);
    String p = Table.pValue(finding.path("pValue").asDouble());
    String between =
        " The old regime ends between %s and %s, with about 95%% confidence."
            .formatted(finding.at("/interval/0").asText(), finding.at("/interval/1").asText());
    page.paragraph(
        "It shows in the "
            + seen
            + ", with p "
            + p
            + "."
            + (exact ? "" : between)
            + course()
            + compared(result, finding));
    if (!finding.path("groups").isEmpty()) {
      page.paragraph(
          "Most concerned: " + String.join(", ", Json.texts(finding.path("groups"))) + ".");
    }
    if (local()) {
      names(finding.path("vertices").size() == 1 ? "The vertex" : "The vertices, clearest first");
    }
    if (more.has("neighbourhood")) {
      new VertexFigures(result, finding, more.get("neighbourhood")).addTo(page);
    }
    MatrixFigures matrices = new MatrixFigures(page, result, more);
    matrices.addGroups(event);
    page.figure(
        "mirror",
        "Snapshots that are alike in this view have like values.",
        () -> new DetectionFigures(result).mirror(finding, more));
    if (more.has("before")) {
      matrices.addTies();
    }
    if (more.path("before").has("groups")) {
      page.fold(
          "The groups before and after, of "
              + Numbers.count(more.path("grouped").asLong(), "vertex"),
          !more.path("partners").isEmpty(),
          () -> groups(more));
    }
    boolean open = kind.equals("jump") && !local();
    if (!more.path("partners").isEmpty()) {
      Table partners = Table.headed("vertex", "likeness of ties lost");
      for (JsonNode row :
          more.path("partners")
              .valueStream()
              .sorted(Comparator.comparingDouble(each -> -each.path("partners").asDouble()))
              .toList()) {
        partners.add(vertex(row), Math.round(100 * row.path("partners").asDouble()) + "%");
      }
      page.fold(
          "Who changed partners most; vertices.csv has all", open, () -> page.records(partners));
    }
    Table activity =
        Table.headed("vertex", event ? "usual degree" : "degree before", event ? "then" : "after");
    for (JsonNode row : more.path("activity")) {
      activity.add(vertex(row), row.path("before").asDouble(), row.path("after").asDouble());
    }
    page.fold(
        "Whose activity changed most; vertices.csv has all",
        open && more.path("partners").isEmpty(),
        () -> page.records(activity));
  }

  private static String vertex(JsonNode row) {
    return row.path("vertex").asText()
        + (row.has("group") ? " (" + row.get("group").asText() + ")" : "");
  }

  private void groups(JsonNode more) {
    Table table = Table.headed("group", "size", "busiest members", "made of");
    for (String side : List.of("before", "after")) {
      int number = 0;
      for (JsonNode group : more.path(side).path("groups")) {
        String busiest = String.join(", ", Json.texts(group.path("busiest")));
        table.add(side + " " + ++number, group.path("size"), busiest, origins(group.path("from")));
      }
    }
    page.records(table);
  }

  private static String origins(JsonNode counts) {
    return counts
        .propertyStream()
        .sorted(Comparator.comparingInt(origin -> -origin.getValue().asInt()))
        .limit(ORIGINS)
        .map(
            origin ->
                origin.getValue().asText()
                    + (origin.getKey().equals("0") ? " new" : " of group " + origin.getKey()))
        .collect(Collectors.joining(", "));
  }
}
