package org.netmirror.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import org.netmirror.internal.pipeline.Workers;
import org.netmirror.internal.report.AnalysisFolder;
import org.netmirror.io.Dataset;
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
    Analysis analysis =
        method.analysis().threads(threads.count).command(main().commandLine()).validate();
    if (folder != null) {
      AnalysisFolder.files(folder).forEach(file -> refuseToOverwrite(file, force));
    }
    Dataset data;
    Result result;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      data = input.reader().threads(threads.count).progress(progress).read();
      result = analysis.progress(progress).run(data);
    }
    result.warnings().forEach(main()::warn);
    if (json) {
      result.writeJson(main().out);
    } else {
      main().out.print(Summary.of(data, result));
    }
    if (folder != null) {
      main().out.flush();
      try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
        AnalysisFolder.save(folder, data.series(), result, new Workers(threads.count, progress));
      }
      report.write(folder, main());
    }
  }
}
