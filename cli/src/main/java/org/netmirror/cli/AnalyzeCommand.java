package org.netmirror.cli;

import org.netmirror.analysis.Analysis;
import org.netmirror.analysis.Result;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.options.Settings;

/** Runs {@code analyze}. */
final class AnalyzeCommand {
  private AnalyzeCommand() {}

  static Call.Answer answer(Call call) {
    Settings options = call.options();
    Analysis analysis = new Analysis().seed(call.seed()).modules(call.wiring());
    options.integer(Option.SENSITIVITY).ifPresent(analysis::sensitivity);
    options.value(Option.EMBEDDING).ifPresent(analysis::embedding);
    options.value(Option.DISSIMILARITY).ifPresent(analysis::dissimilarity);
    options.value(Option.REDUCER).ifPresent(analysis::reducer);
    options.value(Option.STATISTIC).ifPresent(analysis::statistic);
    options.value(Option.LOCALIZER).ifPresent(analysis::localizer);
    options.value(Option.TEST).ifPresent(analysis::test);
    Result result = analysis.run(call.reader(""));
    return new Call.Answer(
        result::writeJson,
        dialect -> Summary.of(result, dialect),
        result.dataset().orElseThrow().notes(),
        result.warnings(),
        result::save,
        0);
  }
}
