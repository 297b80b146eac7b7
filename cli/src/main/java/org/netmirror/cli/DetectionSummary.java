package org.netmirror.cli;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.data.Finding;
import org.netmirror.data.Survey;
import org.netmirror.data.Timeline;
import org.netmirror.internal.report.Table;

/** The result of a detection for a person at a terminal. */
final class DetectionSummary {
  private static final int MOST_EVENTS = 8;

  private DetectionSummary() {}

  static String of(DetectionResult result) {
    Survey survey = result.survey();
    Timeline times = result.timeline();
    StringBuilder text = new StringBuilder(result.headline()).append("\n\n");
    for (Finding change : survey.changes()) {
      add(
          text,
          (change.kind() == Finding.Kind.JUMP ? "Jump" : "Kink")
              + " after "
              + time(times, change.index())
              + (change.first() == change.last()
                  ? ""
                  : ", or between "
                      + times.label(change.first())
                      + " and "
                      + times.label(change.last())),
          change,
          result);
    }
    survey.events().stream()
        .sorted(Comparator.comparingDouble(Finding::pValue))
        .limit(MOST_EVENTS)
        .sorted(Comparator.comparingInt(Finding::index))
        .forEach(
            event -> add(text, "Odd snapshot at " + time(times, event.index()), event, result));
    if (survey.events().size() > MOST_EVENTS) {
      text.append("--json and the report have the other odd snapshots.\n\n");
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
    survey
        .period()
        .ifPresent(
            period ->
                Summary.section(
                    text,
                    "Cycle",
                    List.of(
                        "a pattern repeats every " + period + " snapshots, and was allowed for")));
    result
        .dataset()
        .ifPresent(
            data ->
                Summary.section(
                    text,
                    "Input",
                    Stream.concat(Stream.of(Summary.shape(data.series())), data.notes().stream())
                        .toList()));
    return text.toString();
  }

  private static void add(
      StringBuilder text, String title, Finding finding, DetectionResult result) {
    text.append(
            Summary.wrap(
                title
                    + " (p "
                    + Table.pValue(finding.pValue())
                    + "; seen in "
                    + String.join(", ", finding.views())
                    + ")",
                2))
        .append('\n');
    result
        .clauses(finding)
        .forEach(clause -> text.append("  - ").append(Summary.wrap(clause, 4)).append('\n'));
    text.append('\n');
  }

  private static String time(Timeline times, int index) {
    return (times.dated() ? "" : "time ") + times.label(index);
  }
}
