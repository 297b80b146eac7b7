package org.netmirror.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.math.Quantiles;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jfree.chart.axis.ValueAxis;
import org.netmirror.data.Vectors;

/** The times of a saved result, as places on an axis. */
final class SavedTimes {
  private final JsonNode written;
  private final boolean dated;
  private final double[] times;

  SavedTimes(JsonNode written) {
    this.written = written;
    this.dated = written.path(0).isTextual();
    this.times = positions(written);
  }

  double[] positions() {
    return times;
  }

  /**
   * Tells after which of some times a gap follows. Where most steps are alike, one missing snapshot
   * makes a gap; among uneven times it takes five usual steps.
   */
  static IntPredicate gaps(double[] times) {
    if (times.length < 3) {
      return t -> false;
    }
    double[] steps = Vectors.of(times.length - 1, t -> times[t + 1] - times[t]);
    double usual = Quantiles.median().compute(steps);
    boolean even =
        3 * Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) < 0.15).count()
            >= 2L * steps.length;
    return t -> t < steps.length && steps[t] > (even ? 1.75 : 5) * usual;
  }

  /** Returns the place between a snapshot and the next. */
  double after(int index) {
    return (times[Math.max(0, index)] + times[Math.min(index + 1, times.length - 1)]) / 2;
  }

  /** Shades a saved span of snapshots, to halfway to their neighbours. */
  void shade(Figure figure, JsonNode span) {
    figure.shade(after(span.path("fromIndex").asInt() - 1), after(span.path("toIndex").asInt()));
  }

  ValueAxis axis(String prefix) {
    String first = written.path(0).asText();
    String last = written.path(times.length - 1).asText();
    // Ticks within a year, or a day, do not say which it is.
    boolean brief = dated && times[times.length - 1] - times[0] < 4e10;
    String start = brief ? ", from " + first.substring(0, Math.min(10, last.length())) : "";
    String title = prefix + (dated ? "date (UTC" + start + ")" : "time");
    String capital = Character.toUpperCase(title.charAt(0)) + title.substring(1);
    return dated
        ? Axis.dates(capital)
        : Arrays.stream(times).allMatch(time -> time == Math.rint(time))
            ? Axis.wholeNumbers(capital)
            : Axis.numbers(capital);
  }

  /** Returns an axis on which the snapshot with index t lies at t, however uneven the times. */
  ValueAxis evenAxis(String title) {
    boolean minutes = written.valueStream().allMatch(time -> time.asText().endsWith(":00Z"));
    return Axis.ordinal(
        title,
        written
            .valueStream()
            .map(time -> time.asText().replaceAll(minutes ? ":00Z" : "Z", "").replace('T', ' '))
            .toList());
  }

  static double[] positions(JsonNode times) {
    return times.valueStream().mapToDouble(SavedTimes::position).toArray();
  }

  static double position(JsonNode time) {
    return time.isTextual()
        ? (double)
            Instant.parse(time.asText() + (time.asText().contains("T") ? "" : "T00:00:00Z"))
                .toEpochMilli()
        : time.asDouble();
  }
}
