package org.netmirror.cli;

import java.nio.file.Path;
import org.netmirror.internal.report.Table;
import org.netmirror.study.StudyResult;

/** The result of a study for a person at a terminal. */
final class StudySummary {
  private StudySummary() {}

  /** Prints it, draws the report, and returns the exit status. */
  static int show(StudyResult result, Path folder, ReportOption report, Main main) {
    result.warnings().forEach(main::warn);
    main.out.print(Table.ofSummary(result.rows()).text());
    result.notes().forEach(note -> main.out.println(Summary.wrap("note: " + note, 6)));
    report.write(folder, main);
    if (!result.brokenMethods().isEmpty()) {
      main.err.println(
          "error: " + String.join(", ", result.brokenMethods()) + " failed on every replicate");
    }
    return result.brokenMethods().isEmpty() ? 0 : 1;
  }
}
