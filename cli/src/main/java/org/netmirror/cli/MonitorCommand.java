package org.netmirror.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netmirror.analysis.Monitoring;
import org.netmirror.analysis.MonitoringResult;
import org.netmirror.data.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "monitor",
    description = "Raises an alarm as soon as the network has changed, from the past alone.",
    footer = {
      "",
      "Examples:",
      "  netmirror monitor mail.csv --bin 1d --out result",
      "  netmirror monitor mail.csv --bin 1d --now now --since 2024-03-01"
    })
final class MonitorCommand extends Subcommand {
  private static final int ALARM = 3;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private PeriodOption period = new PeriodOption();

  @Option(
      names = "--run-length",
      paramLabel = "N",
      order = 40,
      description = "The mean number of snapshots between false alarms. Default: 500.")
  private @Nullable Double runLength;

  @Option(
      names = "--since",
      paramLabel = "T",
      order = 42,
      description =
          "Shows only the alarms from that time's bin on, and exits with 3 if there is one.")
  private @Nullable String since;

  @Option(
      names = "--now",
      paramLabel = "T",
      order = 43,
      description =
          "The input is complete up to that time; 'now' reads the clock. Judges the bins that are"
              + " over by then, also empty ones. Default: all but the last bin with rows.")
  private @Nullable String now;

  @Option(
      names = "--method",
      paramLabel = "SPEC",
      order = 44,
      description = "The monitor. Default: multiview.")
  private @Nullable String method;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 45,
      description = "The seed of all randomness. Default: 1.")
  private long seed = 1;

  @Override
  void run() {
    try (ProgressDisplay progress = new ProgressDisplay(main().err)) {
      Monitoring monitoring =
          new Monitoring()
              .seed(seed)
              .threads(threads.count)
              .progress(progress)
              .command(main().commandLine());
      Optional.ofNullable(method).ifPresent(monitoring::method);
      Optional.ofNullable(runLength).ifPresent(monitoring::runLength);
      time("--since", since).ifPresent(monitoring::since);
      time("--now", now).ifPresent(monitoring::now);
      period.snapshots().ifPresent(monitoring::period);
      output.claim();
      MonitoringResult result = monitoring.run(input.reader("auto"));
      progress.clear();
      main().out.print(output.json ? result.toJson() : MonitoringSummary.of(result));
      main().out.flush();
      result.warnings().forEach(main()::warn);
      output.save(result::save, progress, main());
      status = since != null && !result.alarms().isEmpty() ? ALARM : 0;
    }
  }

  /** A script's unset variable must not pass for a flag that was left out. */
  private static Optional<String> time(String flag, @Nullable String value) {
    if (value != null && value.isBlank()) {
      throw new BadInputException(flag + " is empty; give a time");
    }
    return Optional.ofNullable(value);
  }
}
