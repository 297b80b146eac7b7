package org.netmirror.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Detection;
import org.netmirror.analysis.DetectionResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "detect",
    description = "Finds every change in a series of networks, and says what kind each is.",
    footer = {
      "",
      "Examples:",
      "  netmirror detect mail.csv --out result",
      "  netmirror detect flights.csv --bin month --directed --weighted"
    })
final class DetectCommand extends Subcommand {
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--level",
      paramLabel = "P",
      order = 40,
      description =
          "The chance of reporting any lasting change where there is none. Default: 0.05.")
  private double level = 0.05;

  @Mixin private PeriodOption period = new PeriodOption();

  @Option(
      names = "--regimes",
      paramLabel = "K",
      order = 42,
      description = "Divides the series into K stretches, significant or not. Default: chosen.")
  private @Nullable Integer regimes;

  @Option(
      names = "--view",
      paramLabel = "SPEC",
      order = 43,
      description =
          "Looks through this dissimilarity, in place of the usual views. May be repeated.")
  private List<String> views = new ArrayList<>();

  @Option(
      names = "--add-view",
      paramLabel = "SPEC",
      order = 43,
      description = "Looks through this dissimilarity too. May be repeated.")
  private List<String> addedViews = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 44,
      description = "The seed of all randomness. Default: 1.")
  private long seed = 1;

  @Override
  void run() {
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      Detection detection =
          new Detection()
              .level(level)
              .addViews(addedViews.toArray(String[]::new))
              .seed(seed)
              .threads(threads.count)
              .progress(progress)
              .command(main().commandLine());
      Optional.ofNullable(regimes).ifPresent(detection::regimes);
      period.snapshots().ifPresent(detection::period);
      if (!views.isEmpty()) {
        detection.views(views.toArray(String[]::new));
      }
      output.claim();
      DetectionResult result = detection.run(input.reader("auto"));
      progress.clear();
      main().out.print(output.json ? result.toJson() : DetectionSummary.of(result));
      main().out.flush();
      result.warnings().forEach(main()::warn);
      output.save(result::save, progress, main());
    }
  }
}
