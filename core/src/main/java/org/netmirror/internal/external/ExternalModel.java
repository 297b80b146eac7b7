package org.netmirror.internal.external;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Truth;
import org.netmirror.plugin.GraphModel;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The model {@code external}. */
@PluginInfo(
    name = "external",
    summary = "The graphs that a program of yours draws; needs --allow-external.")
public record ExternalModel(
    @Parameter(External.COMMAND) List<String> command,
    @Parameter(External.TIMEOUT) double timeout,
    @Nullable Programs programs)
    implements GraphModel, External {
  public ExternalModel() {
    this(List.of(), USUAL_TIMEOUT, null);
  }

  @Override
  public External runBy(Programs study) {
    return new ExternalModel(command, timeout, study);
  }

  public ExternalModel {
    command = External.checked(command, timeout);
  }

  /** What every draw of one model shares. */
  record Outline(int vertices, int snapshots, Truth truth) {}

  @Override
  public NetworkSeries series(RandomGenerator random) {
    Outline first = Programs.outline(this);
    return Programs.call(this, Request.toDraw(random), reply -> series(reply, first));
  }

  private static NetworkSeries series(Reply reply, Outline first) {
    if (!reply.outline().equals(first)) {
      throw new BadInputException(
          "every draw of a model must have the same size and changepoints, but one has "
              + first
              + " and another "
              + reply.outline());
    }
    return reply.series();
  }

  @Override
  public Truth truth() {
    return Programs.outline(this).truth();
  }
}
