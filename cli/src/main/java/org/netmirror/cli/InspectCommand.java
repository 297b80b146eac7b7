package org.netmirror.cli;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.netmirror.internal.words.Message;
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
    Table columns = Table.headed("column", "name", "role", "values");
    for (Inspection.Column column : found.columns()) {
      columns.add(
          columns.rows().size() + 1,
          Spelling.inert(column.name()),
          column.role().isEmpty() ? "-" : column.role(),
          column.samples().stream().map(Spelling::quote).collect(Collectors.joining(", ")));
    }
    text.append(columns.rows().isEmpty() ? "" : "\n" + columns.text());
    found.data().ifPresent(data -> describe(data, call, text));
    call.print(Spelling.inertLines(text.toString()));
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
    List<List<Graph>> runs = Lists.partition(series.graphs(), run);
    double[] edges = Vectors.of(runs.size(), k -> meanEdges(runs.get(k)));
    double most = Math.max(1, Arrays.stream(edges).max().orElseThrow());
    Table bars = Table.headed(run == 1 ? "time" : "from", run == 1 ? "edges" : "mean edges", "");
    for (int k = 0; k < edges.length; k++) {
      String bar = "#".repeat((int) Math.ceil(BAR * edges[k] / most));
      bars.add(series.timeline().label(k * run), Numbers.grouped(Math.round(edges[k])), bar);
    }
    text.append("\n" + Summary.shape(series) + "\n\n" + bars.text() + "\n");
    Optional<String> bin = Choice.among(data.notes(), Option.BIN);
    boolean enough = m >= 8;
    Message advice =
        enough
            ? Message.of("these %s snapshots need no other %s", m, Option.BIN)
            : Message.of("detect needs 8 snapshots; a narrower %s may give them", Option.BIN);
    if (bin.isPresent()) {
      advice = Message.of("%s fits these times", Option.BIN.with(bin.get()));
    }
    Summary.section(text, "Bins", List.of(advice.in(Dialect.SHELL)));
    Settings next = call.options();
    if (next.text(Option.BIN).equals("auto") || bin.isPresent()) {
      next = next.with(Option.BIN, bin.stream().toList());
    }
    Command command = enough ? Command.DETECT : Command.ANALYZE;
    String line = next.with(Option.OUT, List.of("result")).line(command, call.operands());
    text.append("Next    " + line + "\n");
  }

  private static double meanEdges(List<Graph> graphs) {
    return graphs.stream().mapToInt(Graph::edges).average().orElseThrow();
  }
}
