package org.netmirror.internal.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The dissimilarity {@code external}. */
@PluginInfo(
    name = "external",
    summary =
        "The distances between snapshots that a program of yours measures; needs --allow-external.")
public record ExternalDissimilarity(
    @Parameter(External.COMMAND) List<String> command,
    @Parameter(External.TIMEOUT) double timeout,
    @Nullable Programs programs)
    implements Dissimilarity<NetworkSeries>, External {
  public ExternalDissimilarity() {
    this(List.of(), USUAL_TIMEOUT, null);
  }

  public ExternalDissimilarity {
    command = External.checked(command, timeout);
  }

  @Override
  public External runBy(Programs study) {
    return new ExternalDissimilarity(command, timeout, study);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return Programs.call(
        this,
        Request.about("measure", series, context.random(0)),
        reply -> reply.warnTo(context).distances(series.timeline()));
  }
}
