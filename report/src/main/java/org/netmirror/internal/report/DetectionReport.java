package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;

/** Lays out the report of a saved detection: first what was found, then each finding in turn. */
final class DetectionReport {
  private static final int MOST_OPEN_EVENTS = 8;
  private static final int ORIGINS = 3;

  private final JsonNode result;
  private final JsonNode details;
  private final Page page = new Page("Changes in the network");
  private final Supplier<DetectionFigures> figures;

  DetectionReport(JsonNode result, JsonNode details) {
    this.result = result;
    this.details = details;
    this.figures = () -> new DetectionFigures(result);
  }

  Page page() {
    page.finding(result.path("finding").asText());
    page.figure(
        "timeline",
        "Every other regime is grey. A change of structure need not show in the volume."
            + (result.has("period")
                ? " A pattern repeats every "
                    + result.get("period").asText()
                    + " snapshots, and was allowed for."
                : ""),
        () -> figures.get().timeline());
    overview("changepoints", "after");
    if (result.path("events").size() > MOST_OPEN_EVENTS) {
      page.fold(
          Numbers.count(result.path("events").size(), "odd snapshot"),
          false,
          () -> overview("events", "odd snapshot"));
    } else {
      overview("events", "odd snapshot");
    }
    AnalysisReport.texts(result.path("warnings")).forEach(page::foldedWarning);
    Stream.of("changepoints", "events")
        .flatMap(key -> result.path(key).valueStream())
        .forEach(
            finding ->
                details
                    .path("findings")
                    .valueStream()
                    .filter(
                        each ->
                            each.path("index").equals(finding.path("index"))
                                && each.path("kind").equals(finding.path("kind")))
                    .forEach(each -> section(finding, each)));
    int unshown =
        result.path("changepoints").size()
            + result.path("events").size()
            - details.path("findings").size();
    if (unshown > 0) {
      page.paragraph(
          "Only the clearest findings have figures. For the other "
              + unshown
              + ", see the tables above, result.json and vertices.csv.");
    }
    regimes();
    AnalysisReport.input(page, result.path("input"));
    page.heading("Method");
    JsonNode method = result.at("/method/localizer");
    page.paragraph(
        "multiview, version "
            + result.at("/method/version").asText()
            + ", through the views "
            + method
                .path("views")
                .valueStream()
                .map(AnalysisReport::plugin)
                .collect(Collectors.joining(", "))
            + ". Steady drift, a cycle and noise that wanders count as no change. Each p-value"
            + " allows for the search over all times, kinds and views; findings are shown up to p ="
            + " "
            + method.path("level").asText()
            + ".");
    page.provenance(result.path("provenance"));
    return page;
  }

  private void overview(String key, String timeHeader) {
    if (!result.path(key).isEmpty()) {
      page.table(
          new Table(
              List.of(timeHeader, "kind", "p", "what changed"),
              result
                  .path(key)
                  .valueStream()
                  .map(
                      found ->
                          List.of(
                              found.path("time").asText(),
                              found.path("kind").asText(),
                              Table.pValue(found.path("pValue").asDouble())
                                  .replace("= ", "")
                                  .replace(" ", ""),
                              found.path("description").asText()))
                  .toList()));
    }
  }

  private void section(JsonNode finding, JsonNode more) {
    String kind = finding.path("kind").asText();
    String time = finding.path("time").asText();
    boolean event = kind.equals("event");
    page.heading(event ? "The odd snapshot at " + time : "The " + kind + " after " + time);
    String description = finding.path("description").asText();
    boolean exact = finding.at("/interval/0").equals(finding.at("/interval/1"));
    page.paragraph(
        Character.toUpperCase(description.charAt(0))
            + description.substring(1)
            + ". It shows in "
            + String.join(", ", AnalysisReport.texts(finding.path("views")))
            + ", with p "
            + Table.pValue(finding.path("pValue").asDouble())
            + "."
            + (exact
                ? ""
                : " The old regime ends between "
                    + finding.at("/interval/0").asText()
                    + " and "
                    + finding.at("/interval/1").asText()
                    + ", with about 95% confidence."));
    page.figure(
        "mirror",
        "Snapshots that are alike in this view have like values.",
        () -> figures.get().mirror(finding, more));
    if (more.has("before")) {
      page.figure(
          "before",
          "The busiest vertices, in the order of their groups before.",
          () -> DetectionFigures.ties(more, "before"));
      page.figure(
          "after",
          "The same vertices in the same order.",
          () -> DetectionFigures.ties(more, "after"));
      page.fold(
          "The groups before and after, of "
              + Numbers.count(more.path("grouped").asLong(), "vertex"),
          !more.path("partners").isEmpty(),
          () -> groups(more));
    }
    boolean open = kind.equals("jump");
    if (!more.path("partners").isEmpty()) {
      page.fold(
          "Who changed partners most; vertices.csv has all",
          open,
          () ->
              page.table(
                  new Table(
                      List.of("vertex", "likeness of ties lost"),
                      more.path("partners")
                          .valueStream()
                          .map(
                              row ->
                                  List.of(
                                      row.path("vertex").asText(),
                                      Math.round(100 * row.path("partners").asDouble()) + "%"))
                          .toList())));
    }
    page.fold(
        "Whose activity changed most; vertices.csv has all",
        open && more.path("partners").isEmpty(),
        () ->
            page.table(
                new Table(
                    List.of(
                        "vertex",
                        event ? "usual degree" : "degree before",
                        event ? "then" : "after"),
                    more.path("activity")
                        .valueStream()
                        .map(
                            row ->
                                List.of(
                                    row.path("vertex").asText(),
                                    Table.number(row.path("before").asDouble()),
                                    Table.number(row.path("after").asDouble())))
                        .toList())));
  }

  private void groups(JsonNode more) {
    List<List<String>> rows = new ArrayList<>();
    for (String side : List.of("before", "after")) {
      int number = 0;
      for (JsonNode group : more.path(side).path("groups")) {
        rows.add(
            List.of(
                side + " " + ++number,
                group.path("size").asText(),
                String.join(", ", AnalysisReport.texts(group.path("busiest"))),
                group
                    .path("from")
                    .propertyStream()
                    .sorted(Comparator.comparingInt(origin -> -origin.getValue().asInt()))
                    .limit(ORIGINS)
                    .map(
                        origin ->
                            origin.getValue().asText()
                                + (origin.getKey().equals("0")
                                    ? " new"
                                    : " of group " + origin.getKey()))
                    .collect(Collectors.joining(", "))));
      }
    }
    page.records(new Table(List.of("group", "size", "busiest members", "made of"), rows));
  }

  private void regimes() {
    page.heading("Regimes");
    page.paragraph(
        "The series in stretches. Where one does not start at a significant change, the division is"
            + " only a description.");
    page.table(
        new Table(
            List.of("from", "to", "mean volume", "start"),
            result
                .path("regimes")
                .valueStream()
                .map(
                    regime ->
                        List.of(
                            regime.path("from").asText(),
                            regime.path("to").asText(),
                            Table.number(regime.path("volume").asDouble()),
                            !regime.has("significant")
                                ? ""
                                : regime.get("significant").asBoolean()
                                    ? "significant"
                                    : "description only"))
                .toList()));
    page.figure(
        "scores",
        "The root of the evidence that a snapshot is odd or starts a regime, in the view that has"
            + " most.",
        () -> figures.get().scores());
  }
}
