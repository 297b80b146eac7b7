package org.netmirror.detection;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Localization;
import org.netmirror.detection.internal.Detector;
import org.netmirror.detection.internal.views.DistanceSource;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Any number of jumps, kinks and odd snapshots in one dissimilarity, none included. It is {@link
 * Multiview} with a single view, and without knowledge of the volume.
 */
@PluginInfo(
    name = "scan",
    summary = "Every significant jump, kink and odd snapshot in any dissimilarity, with p-values.")
public record Scan(
    @Parameter(Detector.LEVEL) double level,
    @Parameter(Detector.PERIOD) @Nullable Integer period,
    @Parameter(Detector.REGIMES) @Nullable Integer regimes,
    @Parameter("also look for changes in the pace of the drift") boolean kinks)
    implements Localizer<DissimilarityMatrix> {

  /** The defaults. */
  public Scan() {
    this(0.05, null, null, true);
  }

  /** Validates the parameters. */
  public Scan {
    Detector.check(level, period, regimes);
  }

  @Override
  public boolean choosesCount() {
    return true;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    Set<Finding.Kind> shapes =
        kinks
            ? EnumSet.allOf(Finding.Kind.class)
            : EnumSet.of(Finding.Kind.JUMP, Finding.Kind.EVENT);
    return Localization.surveyed(
        new Detector(level, period, regimes, true)
            .survey(new DistanceSource(distances, shapes), context));
  }
}
