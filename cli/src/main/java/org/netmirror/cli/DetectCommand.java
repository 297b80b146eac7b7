package org.netmirror.cli;

import org.netmirror.analysis.Detection;
import org.netmirror.analysis.DetectionResult;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;

/** Runs {@code detect}. */
final class DetectCommand {
  private DetectCommand() {}

  static Call.Answer answer(Call call) {
    Settings options = call.options();
    Detection detection = new Detection().seed(call.seed()).modules(call.wiring());
    options.number(Option.LEVEL).ifPresent(detection::level);
    options.integer(Option.REGIMES).ifPresent(detection::regimes);
    detection.regimeGraphs(options.isOn(Option.REGIME_GRAPHS));
    call.period().ifPresent(detection::period);
    if (options.has(Option.VIEW)) {
      detection.views(options.texts(Option.VIEW).toArray(String[]::new));
    }
    options.texts(Option.ADD_VIEW).forEach(detection::addViews);
    DetectionResult result = detection.run(call.reader("auto"));
    return new Call.Answer(
        out -> out.write(result.toJson()),
        dialect -> DetectionSummary.of(result, dialect),
        result.dataset().orElseThrow().notes(),
        result.warnings(),
        result::save,
        0);
  }
}
