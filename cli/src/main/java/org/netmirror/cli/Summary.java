package org.netmirror.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.netmirror.analysis.Result;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Timeline;
import org.netmirror.internal.explaining.Sentences;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Message;
import org.netmirror.internal.words.Spelling;

/** The result of an analysis for a person at a terminal. */
final class Summary {
  private static final int WIDTH = 100;
  private static final int LABEL = 8;
  private static final int MOST_NAMES = 40;

  private Summary() {}

  static String of(Result result, Dialect dialect) {
    StringBuilder text = new StringBuilder(wrap(result.finding(), 0)).append("\n\n");
    result
        .curve()
        .filter(curve -> !curve.flat())
        .ifPresent(
            curve ->
                text.append(new TerminalPlot(curve, result.localization()).draw()).append('\n'));
    result.sensitivity().ifPresent(sentence -> text.append(wrap(sentence, 0)).append("\n\n"));
    result
        .dataset()
        .ifPresent(data -> input(text, Optional.of(data.series()), dialect.words(data.notes())));
    section(text, "Method", result.method());
    return text.toString();
  }

  static void input(StringBuilder text, Optional<NetworkSeries> series, List<String> notes) {
    section(
        text, "Input", Stream.concat(series.map(Summary::shape).stream(), notes.stream()).toList());
  }

  static String shape(NetworkSeries series) {
    Timeline times = series.timeline();
    return String.format(
        "%s, %s from %s to %s, %s; %s, %s",
        Numbers.count(series.vertices(), "vertex"),
        Numbers.count(series.snapshots(), "snapshot"),
        times.label(0),
        times.label(times.size() - 1),
        Numbers.count(series.graphs().stream().mapToLong(Graph::edges).sum(), "edge"),
        series.directed() ? "directed" : "undirected",
        series.weighted() ? "weighted" : "unweighted");
  }

  /** Breaks text at spaces, indenting the lines after the first. */
  static String wrap(String text, int indent) {
    return text.replaceAll("(.{1," + (WIDTH - indent) + "})(?: +|$)", "$1\n" + " ".repeat(indent))
        .stripTrailing();
  }

  /** Adds a finding, with a line for each thing that is said of it. */
  static void item(StringBuilder text, String title, List<String> lines) {
    text.append(wrap(title, 2)).append('\n');
    lines.forEach(line -> text.append("  - ").append(wrap(line, 4)).append('\n'));
    text.append('\n');
  }

  static String compared(Timeline times, List<Integer> before, List<Integer> after) {
    return "compared: " + Sentences.compared(before, after, times::label);
  }

  static String who(List<String> names, Dialect dialect) {
    int more = names.size() - MOST_NAMES;
    Message rest =
        Message.of(", and %s more in %s and the report", Numbers.grouped(more), Option.JSON);
    return (names.size() == 1 ? "the vertex: " : "the vertices, clearest first: ")
        + Spelling.inert(String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size()))))
        + rest.onlyIf(more > 0).in(dialect);
  }

  static String time(Timeline times, int index) {
    return (times.dated() ? "" : "time ") + times.label(index);
  }

  static void section(StringBuilder text, String title, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      text.append(
          String.format(
              "%-" + LABEL + "s%s\n", i == 0 ? title : "", wrap(lines.get(i), LABEL + 2)));
    }
  }
}
