package org.netmirror.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.data.Finding;
import org.netmirror.data.Numbers;
import org.netmirror.data.Span;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.report.Table;
import org.netmirror.internal.words.Dialect;

/** The result of a detection for a person at a terminal. */
final class DetectionSummary {
  private static final int MOST_EVENTS = 8;

  private DetectionSummary() {}

  static String of(DetectionResult result, Dialect dialect) {
    Survey survey = result.survey();
    Timeline times = result.timeline();
    StringBuilder text = new StringBuilder(result.headline());
    text.append(survey.changes().size() > 1 ? " The largest come first.\n\n" : "\n\n");
    for (Finding change : result.largestFirst(survey.changes())) {
      String kind = change.kind() == Finding.Kind.JUMP ? "Jump" : "Kink";
      String when = " after " + Summary.time(times, change.index());
      if (change.first() != change.last()) {
        when +=
            ", or between " + times.label(change.first()) + " and " + times.label(change.last());
      }
      add(text, kind + scope(change) + when, change, result, dialect);
    }
    for (Finding event :
        result.largestFirst(survey.events()).stream().limit(MOST_EVENTS).toList()) {
      String when = " at " + Summary.time(times, event.index());
      add(text, "Odd snapshot" + scope(event) + when, event, result, dialect);
    }
    if (survey.events().size() > MOST_EVENTS) {
      text.append(Option.JSON.in(dialect) + " and the report have ")
          .append(Numbers.count(survey.events().size() - MOST_EVENTS, "more odd snapshot"))
          .append(".\n\n");
    }
    List<Integer> starts = survey.regimeStarts();
    List<String> regimes = new ArrayList<>();
    for (int k = 0; k < starts.size(); k++) {
      int end = k + 1 < starts.size() ? starts.get(k + 1) : times.size();
      regimes.add(
          result.states().get(k)
              + "  "
              + stretch(times, new Span(starts.get(k), end - 1))
              + afterColon(result.describeRegime(k)));
    }
    Summary.section(text, "Regimes", regimes);
    List<String> episodes = new ArrayList<>();
    for (Span span : survey.episodes()) {
      boolean odd = survey.events().stream().anyMatch(event -> span.contains(event.index()));
      if (span.from() < span.to() || !odd) {
        String length = Numbers.count(span.to() - span.from() + 1, "snapshot");
        episodes.add(
            stretch(times, span) + " (" + length + ")" + afterColon(result.describeEpisode(span)));
      }
    }
    Summary.section(text, "Episode", episodes);
    Summary.section(
        text,
        "Cycle",
        survey.periods().stream()
            .map(period -> "a pattern repeats every " + period + " snapshots, and was allowed for")
            .toList());
    result
        .dataset()
        .ifPresent(
            data -> Summary.input(text, Optional.of(data.series()), dialect.words(data.notes())));
    return text.toString();
  }

  private static void add(
      StringBuilder text, String title, Finding finding, DetectionResult result, Dialect dialect) {
    List<String> lines = new ArrayList<>(result.clauses(finding));
    if (finding.transition().isPresent()) {
      Span move = finding.transition().get();
      String length = Numbers.count(move.to() - move.from(), "snapshot");
      lines.add("it moved over " + length + ", from " + stretch(result.timeline(), move));
    }
    if (finding.scope() == Finding.Scope.VERTICES) {
      lines.add(Summary.who(result.labels(finding), dialect));
    }
    finding
        .comparison()
        .ifPresent(
            sides -> lines.add(Summary.compared(result.timeline(), sides.before(), sides.after())));
    String p = Table.pValue(finding.pValue());
    String views = String.join(", ", finding.views());
    Summary.item(text, "%s (p %s; seen in %s)".formatted(title, p, views), lines);
  }

  private static String afterColon(String text) {
    return text.isEmpty() ? "" : ": " + text;
  }

  private static String scope(Finding finding) {
    return finding.scope() == Finding.Scope.VERTICES
        ? " in " + Numbers.count(finding.vertices().size(), "vertex")
        : "";
  }

  private static String stretch(Timeline times, Span span) {
    return times.label(span.from()) + " to " + times.label(span.to());
  }
}
