package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.netmirror.study.StudyMerge;
import org.netmirror.study.StudyResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "merge",
    description = "Joins the folders of a study's shards, and writes its tables and report.",
    footer = {"", "Example:", "  netmirror merge shards/* --out comparison"})
final class MergeCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The --out folders of 'study --shard'.")
  private List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The folder for the results.")
  private Path folder = Path.of("");

  @Mixin private DownloadOptions downloads = new DownloadOptions();
  @Mixin private ExternalOption external = new ExternalOption();

  @Mixin private ReportOption report = new ReportOption();

  @Override
  void run() {
    StudyMerge merge =
        StudyMerge.of(shards).allowExternal(external.allowed).allowDownload(downloads.allowed);
    downloads.folders.forEach(merge::dataPath);
    Optional.ofNullable(downloads.cache).ifPresent(merge::cache);
    StudyResult result;
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      result = merge.progress(progress).notices(progress::tell).run(folder);
    }
    status = StudySummary.show(result, folder, report, main());
  }
}
