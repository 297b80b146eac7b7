package org.netmirror.internal.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The localizer {@code external}. */
@PluginInfo(
    name = "external",
    summary = "The changepoints that a program of yours finds; needs --allow-external.")
public record ExternalLocalizer(
    @Parameter(External.COMMAND) List<String> command,
    @Parameter(External.TIMEOUT) double timeout,
    @Parameter(
            "whether the program chooses the number of changes itself, which adds the metrics for"
                + " that")
        boolean choosesCount,
    @Nullable Programs programs)
    implements Localizer<NetworkSeries>, External {
  public ExternalLocalizer() {
    this(List.of(), USUAL_TIMEOUT, false, null);
  }

  @Override
  public External runBy(Programs study) {
    return new ExternalLocalizer(command, timeout, choosesCount, study);
  }

  public ExternalLocalizer {
    command = External.checked(command, timeout);
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    return Programs.call(
        this,
        Request.about("localize", series, context.random(0)),
        reply -> reply.warnTo(context).localization(series.snapshots()));
  }
}
