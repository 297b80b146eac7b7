package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.text.Numbers;
import org.netmirror.study.Study;
import org.netmirror.study.StudyResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    description =
        "Compares methods on simulated series, as a YAML file lays out. The same command resumes an"
            + " interrupted study, and more replicates extend a finished one.",
    footer = {
      "",
      "Example:",
      "  netmirror study studies/comparison.yaml --out comparison --replicates 100"
    })
final class StudyCommand extends Subcommand {
  @CommandLine.Parameters(paramLabel = "FILE.yaml", description = "The study.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Option(
      names = "--replicates",
      paramLabel = "N",
      order = 2,
      description = "Overrides the file's number of replicates.")
  private @Nullable Integer replicates;

  @Option(
      names = "--method",
      paramLabel = "YAML",
      order = 3,
      description =
          "Adds a method to those of the file, as in 'mine: {localizer: cusum}'. May be repeated.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "SPEC",
      order = 4,
      description = "Where replicates run: local (the default) or spark.")
  private String engine = "local";

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public void run() {
    Study study =
        Study.read(file).threads(threads.count).engine(engine).command(main().commandLine());
    Optional.ofNullable(replicates).ifPresent(study::replicates);
    methods.forEach(study::addMethod);
    StudyResult result;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      result = study.progress(progress).run(folder);
    }
    if (result.resumed() > 0) {
      main()
          .err
          .println(
              "Resumed: "
                  + Numbers.grouped(result.resumed())
                  + " simulated series were done already.");
    }
    result.warnings().forEach(main()::warn);
    main().out.print(table(result.rows()));
  }

  private static String table(List<StudyResult.Row> rows) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(
                rows.get(0).cell().keySet().stream(),
                Stream.of("method", "metric", "mean", "95% interval", "replicates", "failures"))
            .toList());
    for (StudyResult.Row row : rows) {
      String interval =
          Double.isNaN(row.lower())
              ? "-"
              : Numbers.rounded(row.lower(), 3) + " to " + Numbers.rounded(row.upper(), 3);
      lines.add(
          Stream.concat(
                  row.cell().values().stream(),
                  Stream.of(
                      row.method(),
                      row.metric(),
                      Double.isNaN(row.mean()) ? "-" : Numbers.rounded(row.mean(), 3),
                      interval,
                      Long.toString(row.replicates()),
                      Long.toString(row.failures())))
              .toList());
    }
    String format =
        IntStream.range(0, lines.get(0).size())
            .mapToObj(
                k ->
                    "%-"
                        + lines.stream().mapToInt(line -> line.get(k).length()).max().orElseThrow()
                        + "s")
            .collect(Collectors.joining("  "));
    return lines.stream()
        .map(line -> String.format(format, line.toArray()).stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
