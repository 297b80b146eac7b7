package org.netmirror.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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
    saved(folder.resolve("delays.md"))
        .or(() -> saved(folder.resolve("ranking.md")))
        .ifPresent(table -> main.out.print("\n" + table));
    if (!result.brokenMethods().isEmpty()) {
      main.err.println(
          "error: " + String.join(", ", result.brokenMethods()) + " failed on every replicate");
    }
    return result.brokenMethods().isEmpty() ? 0 : 1;
  }

  /** The summary of a large study scrolls past, so the table that leads the report ends it. */
  private static Optional<String> saved(Path file) {
    try {
      return Files.exists(file) ? Optional.of(Files.readString(file)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
