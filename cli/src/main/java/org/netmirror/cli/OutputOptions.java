package org.netmirror.cli;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netmirror.internal.files.ResultFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say where the result of one series goes. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 60,
      description = "Saves the result and its report in this folder.")
  private @Nullable Path folder;

  @Option(names = "--force", order = 61, description = "Replaces an earlier result in that folder.")
  private boolean force;

  @Mixin private ReportOption report = new ReportOption();

  @Option(
      names = "--json",
      order = 63,
      description = "Prints the whole result as JSON instead of the summary.")
  boolean json;

  /** Stops before any work if saving would replace something unasked. */
  void claim() {
    if (folder != null) {
      ResultFolder.claim(folder, force);
    }
  }

  /** Saves a result and draws its report, if asked to. */
  void save(BiConsumer<Path, Boolean> result, ProgressDisplay progress, Main main) {
    if (folder != null) {
      main.out.flush();
      result.accept(folder, force);
      progress.clear();
      report.write(folder, main);
    }
  }
}
