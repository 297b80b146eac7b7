package org.netmirror.internal.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.TestResult;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/** The test {@code external}. */
@PluginInfo(
    name = "external",
    summary = "The p-value that a program of yours gives; needs --allow-external.")
public record ExternalChangeTest(
    @Parameter(External.COMMAND) List<String> command,
    @Parameter(External.TIMEOUT) double timeout,
    @Nullable Programs programs)
    implements ChangeTest.Direct<NetworkSeries>, External {
  public ExternalChangeTest() {
    this(List.of(), USUAL_TIMEOUT, null);
  }

  @Override
  public External runBy(Programs study) {
    return new ExternalChangeTest(command, timeout, study);
  }

  public ExternalChangeTest {
    command = External.checked(command, timeout);
  }

  @Override
  public TestResult test(NetworkSeries series, Context context) {
    return Programs.call(
        this,
        Request.about("test", series, context.random(0)),
        reply -> reply.warnTo(context).test(series.snapshots()));
  }
}
