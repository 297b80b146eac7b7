package org.netmirror.cli;

import java.io.IOException;
import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyze",
    description = "Finds the one changepoint of a series, by the paper's method or another.",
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
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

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
      output.claim();
      Result result = analysis.run(input.reader(""));
      progress.clear();
      result.warnings().forEach(main()::warn);
      if (output.json) {
        result.writeJson(main().out);
      } else {
        main().out.print(Summary.of(result.dataset().orElseThrow(), result));
      }
      output.save(result::save, progress, main());
    }
  }
}
