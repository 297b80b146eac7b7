package org.netmirror.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.options.Choice;
import org.netmirror.internal.options.Command;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.report.Table;
import org.netmirror.internal.words.Dialect;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.Dataset;
import org.netmirror.io.Inspection;
import org.netmirror.io.SeriesReader;

/** Runs {@code inspect}. */
final class InspectCommand {
  private static final int BARS = 24;
  private static final int BAR = 50;

  private InspectCommand() {}

  static int run(Call call) {
    SeriesReader reader = call.reader("auto").progress(call.progress());
    call.options().integer(Option.THREADS).ifPresent(reader::threads);
    Inspection found = reader.inspect();
    StringBuilder text = new StringBuilder();
    Summary.section(text, "Read", found.notes());
    if (!found.columns().isEmpty()) {
      text.append('\n')
          .append(
              new Table(
                      List.of("column", "name", "role", "values"),
                      IntStream.range(0, found.columns().size())
                          .mapToObj(
                              k -> {
                                Inspection.Column column = found.columns().get(k);
                                return List.of(
                                    Integer.toString(k + 1),
                                    column.name().replaceAll("\\p{Cc}", "?"),
                                    column.role().isEmpty() ? "-" : column.role(),
                                    column.samples().stream()
                                        .map(Spelling::quote)
                                        .collect(Collectors.joining(", ")));
                              })
                          .toList())
                  .text());
    }
    found.data().ifPresent(data -> describe(data, call, text));
    call.print(text.toString());
    found.data().ifPresent(data -> data.warnings().forEach(call::warn));
    if (found.problem().isPresent()) {
      throw found.problem().get();
    }
    return 0;
  }

  private static void describe(Dataset data, Call call, StringBuilder text) {
    NetworkSeries series = data.series();
    int m = series.snapshots();
    int run = (m + BARS - 1) / BARS;
    double[] edges =
        Vectors.of(
            (m + run - 1) / run,
            k ->
                series.graphs().subList(k * run, Math.min(m, (k + 1) * run)).stream()
                    .mapToInt(Graph::edges)
                    .average()
                    .orElseThrow());
    double most = Math.max(1, Arrays.stream(edges).max().orElseThrow());
    text.append('\n')
        .append(Summary.shape(series))
        .append("\n\n")
        .append(
            new Table(
                    List.of(run == 1 ? "time" : "from", run == 1 ? "edges" : "mean edges", ""),
                    IntStream.range(0, edges.length)
                        .mapToObj(
                            k ->
                                List.of(
                                    series.timeline().label(k * run),
                                    Numbers.grouped(Math.round(edges[k])),
                                    "#".repeat((int) Math.ceil(BAR * edges[k] / most))))
                        .toList())
                .text())
        .append('\n');
    Optional<String> bin = Choice.among(data.notes(), Option.BIN);
    boolean enough = m >= 8;
    Summary.section(
        text,
        "Bins",
        List.of(
            bin.map(width -> Option.BIN.with(width).in(Dialect.SHELL) + " fits these times")
                .orElse(
                    enough
                        ? "these " + m + " snapshots need no other " + Option.BIN.in(Dialect.SHELL)
                        : "detect needs 8 snapshots; a narrower "
                            + Option.BIN.in(Dialect.SHELL)
                            + " may give them")));
    Settings next = call.options();
    if (next.text(Option.BIN).equals("auto") || bin.isPresent()) {
      next = next.with(Option.BIN, bin.stream().toList());
    }
    Command command = enough ? Command.DETECT : Command.ANALYZE;
    text.append(
        "Next    "
            + next.with(Option.OUT, List.of("result")).line(command, call.operands())
            + "\n");
  }
}
