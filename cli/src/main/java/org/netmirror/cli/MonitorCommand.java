package org.netmirror.cli;

import java.util.Optional;
import org.netmirror.analysis.Monitoring;
import org.netmirror.analysis.MonitoringResult;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;
import org.netmirror.internal.words.Refusal;

/** Runs {@code monitor}. */
final class MonitorCommand {
  /** The status that tells a shell of a new alarm. */
  private static final int ALARM = 3;

  private MonitorCommand() {}

  static Call.Answer answer(Call call) {
    Settings options = call.options();
    Monitoring monitoring = new Monitoring().seed(call.seed()).modules(call.wiring());
    options.value(Option.MONITOR__METHOD).ifPresent(monitoring::method);
    options.number(Option.RUN_LENGTH).ifPresent(monitoring::runLength);
    time(options, Option.SINCE).ifPresent(monitoring::since);
    time(options, Option.NOW).ifPresent(monitoring::now);
    call.period().ifPresent(monitoring::period);
    MonitoringResult result = monitoring.run(call.reader("auto"));
    int status = options.has(Option.SINCE) && !result.alarms().isEmpty() ? ALARM : 0;
    return new Call.Answer(
        out -> out.write(result.toJson()),
        dialect -> MonitoringSummary.of(result, dialect),
        result.input().notes(),
        result.warnings(),
        result::save,
        status);
  }

  /** A script's unset variable must not pass for a flag that was left out. */
  private static Optional<String> time(Settings options, Option option) {
    if (options.has(option) && options.text(option).isEmpty()) {
      throw new Refusal("%s is empty; give a time", option);
    }
    return options.value(option);
  }
}
