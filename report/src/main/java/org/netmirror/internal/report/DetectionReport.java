package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.netmirror.data.Numbers;
import org.netmirror.internal.explaining.Sentences;
import org.netmirror.internal.text.Json;

/** Lays out the report of a saved detection: first what was found, then each finding in turn. */
final class DetectionReport {
  private static final int MOST_OPEN_EVENTS = 8;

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
    Table episodes = episodes();
    page.finding(result.path("finding").asText());
    page.figure(
        "timeline",
        (result.at("/regimes/0").has("state")
                ? "Regimes that are alike share a letter and a colour."
                : "Every other regime is grey.")
            + " A change of structure need not show in the volume."
            + (result.path("changepoints").findValue("transition") != null
                ? " An orange bar on the axis is a move over several snapshots."
                : "")
            + (episodes.rows().isEmpty() ? "" : " A pink bar on the axis is an episode.")
            + cycles(),
        () -> figures.get().timeline());
    overview("changepoints", "after");
    if (!episodes.rows().isEmpty()) {
      page.paragraph(
          "In an episode the network departs from its state, and then comes back, at least in"
              + " part.");
      page.described(episodes);
    }
    if (result.path("events").size() > MOST_OPEN_EVENTS) {
      page.fold(
          Numbers.count(result.path("events").size(), "odd snapshot"),
          false,
          () -> overview("events", "at"));
    } else {
      overview("events", "at");
    }
    if (details.has("distances")) {
      page.figure(
          "distances",
          "Each cell compares two times, in all views together. A regime is a dark square on the"
              + " diagonal; a dark patch off it is a return to an earlier state, and stripes are a"
              + " cycle. White frames run from change to change. Every snapshot is equally wide"
              + (3 * details.at("/distances/lower").size() < 2 * result.path("times").size()
                  ? ", and a cell holds several."
                  : "."),
          () -> figures.get().distances(details.get("distances")));
    }
    if (result.path("changepoints").isEmpty()) {
      regimes();
    }
    Json.texts(result.path("warnings")).forEach(page::foldedWarning);
    findings()
        .forEach(
            finding ->
                detailsOf(finding).ifPresent(new FindingSection(page, result, finding)::add));
    int unshown =
        result.path("changepoints").size()
            + result.path("events").size()
            - details.path("findings").size();
    if (unshown > 0) {
      page.paragraph(
          "Not all findings have figures. For the other "
              + unshown
              + ", see the tables above, result.json and vertices.csv.");
      for (JsonNode finding : findings().toList()) {
        FindingSection section = new FindingSection(page, result, finding);
        if (section.local() && detailsOf(finding).isEmpty()) {
          section.names("The " + section.kind() + " at " + finding.path("time").asText());
        }
      }
    }
    if (!result.path("changepoints").isEmpty()) {
      regimes();
    }
    AnalysisReport.input(page, result.path("input"));
    page.heading("Method");
    JsonNode method = result.at("/method/localizer");
    page.paragraph(
        "multiview, version "
            + result.at("/method/version").asText()
            + ", through the views "
            + String.join(", ", Json.list(method.path("views"), AnalysisReport::plugin))
            + ". Steady drift, a cycle and noise that wanders count as no change. Each p-value"
            + " allows for the search over all times, kinds and views; findings are shown up to p ="
            + " "
            + method.path("level").asText()
            + ".");
    page.provenance(result.path("provenance"));
    return page;
  }

  private Stream<JsonNode> findings() {
    return Stream.of("changepoints", "events").flatMap(this::largestFirst);
  }

  /**
   * Sorts as the summary does. Results of earlier releases have no sizes, and stay in order of
   * time.
   */
  private Stream<JsonNode> largestFirst(String key) {
    return result
        .path(key)
        .valueStream()
        .sorted(Comparator.comparingInt(found -> found.path("rank").asInt()));
  }

  /**
   * Earlier releases saved no position. There two changes may share a time, if one is in a few
   * vertices.
   */
  private Optional<JsonNode> detailsOf(JsonNode finding) {
    if (details.at("/findings/0").has("position")) {
      int position =
          Stream.of("changepoints", "events")
              .flatMap(key -> result.path(key).valueStream())
              .toList()
              .indexOf(finding);
      return details
          .path("findings")
          .valueStream()
          .filter(each -> each.path("position").asInt() == position)
          .findFirst();
    }
    boolean local = finding.path("scope").asText().equals("vertices");
    return details
        .path("findings")
        .valueStream()
        .filter(each -> each.path("index").equals(finding.path("index")))
        .filter(
            each ->
                each.path("kind").equals(finding.path("kind"))
                    && each.has("neighbourhood") == local)
        .filter(
            each ->
                !local || each.at("/neighbourhood/vertices/0").equals(finding.at("/vertices/0")))
        .findFirst();
  }

  /** Results of earlier releases have only one period. */
  private String cycles() {
    List<String> periods =
        result.has("periods") || !result.has("period")
            ? Json.texts(result.path("periods"))
            : List.of(result.get("period").asText());
    return periods.isEmpty()
        ? ""
        : periods.size() == 1
            ? " A pattern repeats every " + periods.get(0) + " snapshots, and was allowed for."
            : " Patterns repeat every "
                + String.join(" and every ", periods)
                + " snapshots, and were allowed for.";
  }

  /** Returns a row for each episode but those of one snapshot, which are listed as odd ones. */
  private Table episodes() {
    Table table = Table.headed("episode from", "to", "snapshots", "how far it came back");
    for (JsonNode episode : result.path("episodes")) {
      int length = episode.path("toIndex").asInt() - episode.path("fromIndex").asInt() + 1;
      if (length != 1) {
        table.add(episode.path("from"), episode.path("to"), length, episode.path("description"));
      }
    }
    return table;
  }

  private void overview(String key, String timeHeader) {
    Table table = Table.headed(timeHeader, "kind", "moved", "usual", "p", "what changed");
    for (JsonNode found : largestFirst(key).toList()) {
      FindingSection section = new FindingSection(page, result, found);
      String p = Table.pValue(found.path("pValue").asDouble(), "<", "");
      table.add(
          found.path("time"),
          section.kind(),
          percent(found.at("/size/moved")),
          percent(found.at("/size/usual")),
          p,
          section.summary(detailsOf(found).isPresent()));
    }
    if (!table.rows().isEmpty()) {
      page.described(table);
    }
  }

  private static String percent(JsonNode share) {
    return share.isNumber() ? Sentences.percent(share.asDouble()) : "";
  }

  private void regimes() {
    page.heading("Regimes");
    page.paragraph(
        "The series in stretches. Where one does not start at a significant change, the division is"
            + " only a description.");
    Table table = Table.headed("from", "to", "state", "mean volume", "start", "groups");
    for (JsonNode regime : result.path("regimes")) {
      String start = regime.path("significant").asBoolean() ? "significant" : "description only";
      table.add(
          regime.path("from"),
          regime.path("to"),
          regime.path("state"),
          regime.path("volume").asDouble(),
          regime.has("significant") ? start : "",
          regime.path("description"));
    }
    page.described(table);
    page.figure(
        "scores",
        "The root of the evidence that a snapshot is odd or starts a regime, in the view that has"
            + " most.",
        () -> figures.get().scores());
  }
}
