package org.netmirror.internal.metrics;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Alarm;
import org.netmirror.data.Watch;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Metric;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.Trial;

/** The metric {@code delay}. */
@PluginInfo(
    name = "delay",
    summary = "The snapshots from the first true change to a monitor's next alarm; 1 is at once.")
public record Delay(
    @Parameter("gives instead whether the delay is at most this; auto: the delay itself")
        @Nullable Integer within)
    implements Metric {
  /** The defaults. */
  public Delay() {
    this(null);
  }

  /** Validates the parameters. */
  public Delay {
    new Checks().atLeast("within", within, 1).verify();
  }

  @Override
  public OptionalDouble score(Trial trial) {
    if (trial.truth().changes().isEmpty()) {
      return OptionalDouble.empty();
    }
    int lastOld = trial.truth().changes().get(0).index();
    return trial.stage(Watch.class).stream()
        .mapToDouble(watch -> score(watch, lastOld, trial.snapshots()))
        .findAny();
  }

  private double score(Watch watch, int lastOld, int snapshots) {
    OptionalInt raised =
        watch.alarms().stream().mapToInt(Alarm::index).filter(index -> index > lastOld).min();
    int delay = raised.orElse(snapshots) - lastOld;
    if (within == null) {
      return delay;
    }
    return raised.isPresent() && delay <= within ? 1 : 0;
  }

  @Override
  public Goal goal() {
    return within == null ? Goal.LOWER : Goal.HIGHER;
  }

  @Override
  public Range range() {
    return within == null ? Range.ANY : Range.BINARY;
  }
}
