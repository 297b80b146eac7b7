package org.netmirror.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.netmirror.study.StudyMerge;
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

  @Mixin private ExternalOption external = new ExternalOption();

  @Mixin private ReportOption report = new ReportOption();

  @Override
  void run() {
    status =
        StudySummary.show(
            StudyMerge.run(shards, folder, main().err::println, external.allowed),
            folder,
            report,
            main());
  }
}
