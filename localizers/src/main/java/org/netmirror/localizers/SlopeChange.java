package org.netmirror.localizers;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Curve;
import org.netmirror.data.Mirror;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.ChangeTest;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Model;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The paper's test: the difference of the two settled slopes of {@link Linf} on the first mirror
 * coordinate, at the times 1..m.
 */
@PluginInfo(
    name = "slope-change",
    summary =
        "The change of slope in the first mirror coordinate, against a null simulated from a"
            + " model.",
    citation = PluginInfo.MIRROR_PAPER)
public record SlopeChange(
    @Parameter(
            "the null, as in model=(random-walk:p=0.4), taken without its change and at the size of"
                + " the series; auto: the study's model, or random-walk in an analysis")
        @Nullable Model model,
    @Parameter("the number of series to simulate") int replicates)
    implements ChangeTest.Simulated<Mirror> {
  /** The defaults. */
  public SlopeChange() {
    this(null, 300);
  }

  /** Validates the parameters; with fewer than 19 replicates no p-value reaches 0.05. */
  public SlopeChange {
    new Checks().between("replicates", replicates, 19, 1e7).verify();
  }

  @Override
  public double statistic(Mirror mirror, Context context) {
    Curve first =
        new Curve(Timeline.steps(mirror.timeline().size()), mirror.coordinates().column(0));
    Map<String, Double> fit = new Linf().localize(first, context).fit();
    return Math.abs(fit.getOrDefault("rightSlope", 0.0) - fit.getOrDefault("leftSlope", 0.0));
  }
}
