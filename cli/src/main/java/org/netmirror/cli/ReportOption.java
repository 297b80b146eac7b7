package org.netmirror.cli;

import java.nio.file.Path;
import org.netmirror.report.Report;
import picocli.CommandLine.Option;

/** The {@code --no-report} option, and the report that is drawn without it. */
final class ReportOption {
  @Option(
      names = "--no-report",
      order = 62,
      description = "Saves the numbers only; 'netmirror report' can draw them later.")
  private boolean skipped;

  /** Draws the report of a folder whose numbers are saved. A failure to draw is only a warning. */
  void write(Path folder, Main main) {
    main.out.flush();
    if (!skipped) {
      Report.write(folder).ifPresent(main::warn);
    }
    main.err.println(
        skipped ? "Saved in " + folder : "Saved; open " + folder.resolve("report.html"));
  }
}
