package org.netmirror.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.netmirror.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "report",
    description = "Draws report.html and figures/ anew from a saved analysis or study.")
final class ReportCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "The --out folder of detect, monitor, analyze or study.")
  private Path folder = Path.of("");

  @Override
  void run() {
    Report.write(folder)
        .ifPresent(
            problem -> {
              throw new UncheckedIOException(problem, new IOException());
            });
    main().out.println(folder.resolve("report.html"));
  }
}
