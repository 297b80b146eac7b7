package org.netmirror.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import org.netmirror.internal.files.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyze",
    description = "Finds the changepoint of a series of networks.",
    footer = {
      "",
      "A SPEC is a plugin's name, or name:key=value,key=value. 'netmirror plugins' lists them.",
      "",
      "Examples:",
      "  netmirror analyze mail.csv --bin 1w",
      "  netmirror analyze snapshots/ --weighted",
      "  netmirror analyze edges.csv --directed --embedding ase:dimension=2 --out result"
    })
final class AnalyzeCommand extends Subcommand {
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private MethodOptions method = new MethodOptions();
  @Mixin private ReportOption report = new ReportOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 60,
      description = "Saves the result and its report in this folder.")
  private @Nullable Path folder;

  @Option(names = "--force", order = 61, description = "Replaces an earlier result in that folder.")
  private boolean force;

  @Option(
      names = "--json",
      order = 63,
      description = "Prints the whole result as JSON instead of the summary.")
  private boolean json;

  @Override
  void run() throws IOException {

    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      Analysis analysis =
          method
              .analysis()
              .threads(threads.count)
              .progress(progress)
              .command(main().commandLine())
              .validate();
      if (folder != null) {
        ResultFolder.claim(folder, force);
      }
      Result result = analysis.run(input.reader());
      progress.clear();
      result.warnings().forEach(main()::warn);
      if (json) {
        result.writeJson(main().out);
      } else {
        main().out.print(Summary.of(result.dataset().orElseThrow(), result));
      }
      if (folder != null) {
        main().out.flush();
        result.save(folder, force);
        progress.clear();
        report.write(folder, main());
      }
    }
  }
}
