package org.netmirror.analysis;

import java.util.Map;
import java.util.Optional;
import org.netmirror.data.Curve;
import org.netmirror.data.Localization;
import org.netmirror.data.Mirror;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Stage;
import org.netmirror.data.TestResult;
import org.netmirror.internal.pipeline.Method;
import org.netmirror.internal.pipeline.Pipeline;
import org.netmirror.internal.plugins.Kind;
import org.netmirror.internal.words.Messages;

/**
 * All that an analysis computed.
 *
 * @param start the graphs, or the later stage that the analysis was given
 * @param pipeline holds the result of each stage of the method
 */
record Findings(
    Stage start,
    Method method,
    Pipeline pipeline,
    Localization localization,
    Optional<TestResult> test,
    Sensitivity sensitivity,
    Messages warnings) {
  <T> Optional<T> stage(Kind kind, Class<T> type) {
    return type.isInstance(start)
        ? Optional.of(type.cast(start))
        : pipeline.result(method, kind, type);
  }

  /** Returns what the plugin of a stage chose for the user. */
  Map<String, Number> choices(Kind kind) {
    return pipeline.step(method, kind).context().choices();
  }

  Optional<NetworkSeries> series() {
    return start instanceof NetworkSeries series ? Optional.of(series) : Optional.empty();
  }

  /** Returns the curve that the localizer looked at, or else the one that the method made. */
  Optional<Curve> curve() {
    return localization
        .curve()
        .or(() -> stage(Kind.STATISTIC, Curve.class))
        .or(() -> stage(Kind.REDUCER, Mirror.class).map(Mirror::curve));
  }
}
