package org.netmirror.cli;

import java.util.ArrayList;
import java.util.List;
import org.netmirror.analysis.MonitoringResult;
import org.netmirror.data.Alarm;
import org.netmirror.data.Timeline;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Dialect;
import org.netmirror.io.SeriesSoFar;

/** The result of monitoring for a person at a terminal, or in a scheduled job's mail. */
final class MonitoringSummary {
  private MonitoringSummary() {}

  static String of(MonitoringResult result, Dialect dialect) {
    StringBuilder text = new StringBuilder(Summary.wrap(result.finding(), 0)).append("\n\n");
    SeriesSoFar input = result.input();
    for (Alarm alarm : result.alarms()) {
      Timeline times = input.series().orElseThrow().timeline();
      List<String> lines = new ArrayList<>(result.clauses(alarm));
      if (!alarm.vertices().isEmpty()) {
        lines.add(
            Summary.who(
                alarm.vertices().stream().map(input.series().orElseThrow()::label).toList(),
                dialect));
      }
      lines.add(Summary.compared(times, alarm.before(), alarm.after()));
      String at = Summary.time(times, alarm.index());
      String after = Summary.time(times, alarm.changedAfter());
      String views = String.join(", ", alarm.views());
      String title = "Alarm at " + at + ": things differ after " + after;
      Summary.item(text, views.isEmpty() ? title : title + " (seen in " + views + ")", lines);
    }
    Summary.section(
        text,
        "Cycle",
        result.watch().stream()
            .filter(watch -> watch.period() > 1)
            .map(watch -> "a pattern of " + watch.period() + " snapshots is allowed for")
            .toList());
    Summary.input(text, input.series(), dialect.words(input.notes()));
    Summary.section(
        text,
        "Next",
        input.nextSince().map(time -> Option.SINCE.with(time).in(dialect)).stream().toList());
    return text.toString();
  }
}
