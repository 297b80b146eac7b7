package org.netmirror.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    StringBuilder text = new StringBuilder(result.headline()).append("\n\n");
    for (Finding change : survey.changes()) {
      add(
          text,
          (change.kind() == Finding.Kind.JUMP ? "Jump" : "Kink")
              + scope(change)
              + " after "
              + Summary.time(times, change.index())
              + (change.first() == change.last()
                  ? ""
                  : ", or between "
                      + times.label(change.first())
                      + " and "
                      + times.label(change.last())),
          change,
          result,
          dialect);
    }
    survey.events().stream()
        .sorted(Comparator.comparingDouble(Finding::pValue))
        .limit(MOST_EVENTS)
        .sorted(Comparator.comparingInt(Finding::index))
        .forEach(
            event ->
                add(
                    text,
                    "Odd snapshot" + scope(event) + " at " + Summary.time(times, event.index()),
                    event,
                    result,
                    dialect));
    if (survey.events().size() > MOST_EVENTS) {
      text.append(Option.JSON.in(dialect) + " and the report have ")
          .append(Numbers.count(survey.events().size() - MOST_EVENTS, "more odd snapshot"))
          .append(".\n\n");
    }
    List<Integer> starts = survey.regimeStarts();
    Summary.section(
        text,
        "Regimes",
        IntStream.range(0, starts.size())
            .mapToObj(
                k ->
                    times.label(starts.get(k))
                        + " to "
                        + times.label(
                            (k + 1 < starts.size() ? starts.get(k + 1) : times.size()) - 1))
            .toList());
    Summary.section(
        text,
        "Episode",
        survey.episodes().stream()
            .filter(
                span ->
                    span.from() < span.to()
                        || survey.events().stream().noneMatch(odd -> span.contains(odd.index())))
            .map(
                span ->
                    stretch(times, span)
                        + " ("
                        + Numbers.count(span.to() - span.from() + 1, "snapshot")
                        + "), after which the series returns")
            .toList());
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
    finding
        .transition()
        .ifPresent(
            move ->
                lines.add(
                    "it moved over "
                        + Numbers.count(move.to() - move.from(), "snapshot")
                        + ", from "
                        + stretch(result.timeline(), move)));
    if (finding.scope() == Finding.Scope.VERTICES) {
      lines.add(Summary.who(result.vertices(finding), dialect));
    }
    Summary.item(
        text,
        title
            + " (p "
            + Table.pValue(finding.pValue())
            + "; seen in "
            + String.join(", ", finding.views())
            + ")",
        lines);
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
