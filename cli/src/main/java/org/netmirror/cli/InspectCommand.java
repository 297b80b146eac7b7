package org.netmirror.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.data.Vectors;
import org.netmirror.internal.report.Table;
import org.netmirror.internal.words.Spelling;
import org.netmirror.io.Dataset;
import org.netmirror.io.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "inspect",
    description = "Shows how a file is read, and the command to run next. It analyses nothing.",
    footer = {"", "Example:", "  netmirror inspect mail.csv"})
final class InspectCommand extends Subcommand {
  private static final int BARS = 24;
  private static final int BAR = 50;
  private static final Pattern CHOSEN_BIN = Pattern.compile("(--bin \\S+) was chosen");

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  void run() {
    Inspection found;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      found = input.reader("auto").threads(threads.count).progress(progress).inspect();
    }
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
    found.data().ifPresent(data -> describe(data, text));
    main().out.print(text);
    main().out.flush();
    found.data().ifPresent(data -> data.warnings().forEach(main()::warn));
    if (found.problem().isPresent()) {
      throw found.problem().get();
    }
  }

  private void describe(Dataset data, StringBuilder text) {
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
    Optional<String> bin =
        data.notes().stream()
            .flatMap(note -> CHOSEN_BIN.matcher(note).results())
            .map(match -> match.group(1))
            .findFirst();
    boolean enough = m >= 8;
    Summary.section(
        text,
        "Bins",
        List.of(
            bin.map(width -> width + " fits these times")
                .orElse(
                    enough
                        ? "these " + m + " snapshots need no other --bin"
                        : "detect needs 8 snapshots; a narrower --bin may give them")));
    text.append("Next    ")
        .append(
            main()
                .commandLine()
                .replaceFirst(" inspect ", enough ? " detect " : " analyze ")
                .replaceFirst(" --bin[ =]auto", ""))
        .append(bin.map(width -> " " + width).orElse(""))
        .append(" --out result\n");
  }
}
