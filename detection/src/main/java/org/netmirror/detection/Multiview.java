package org.netmirror.detection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Localization;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Survey;
import org.netmirror.detection.internal.Detector;
import org.netmirror.detection.internal.describing.Descriptions;
import org.netmirror.detection.internal.views.GraphSource;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.views.EdgeCount;
import org.netmirror.views.Edges;
import org.netmirror.views.Groups;
import org.netmirror.views.Presence;
import org.netmirror.views.Shape;
import org.netmirror.views.Spectrum;
import org.netmirror.views.Turnover;
import org.netmirror.views.Vertices;
import org.netmirror.views.Volume;

/**
 * The method of {@code netmirror detect}: scans several views of a series for jumps, kinks and odd
 * snapshots, beside steady drift, a cycle, and noise that lasts.
 *
 * <p>A view is any dissimilarity on the graphs. Beside measuring those, it costs O(m × w²) for
 * windows of w = 300 snapshots. The manual gives the formulas.
 */
@PluginInfo(
    name = "multiview",
    summary =
        "Every significant jump, kink and odd snapshot, through several views of the graphs; the"
            + " method of 'netmirror detect'.")
public record Multiview(
    @Parameter("the dissimilarities to look through; each must work on the graphs themselves")
        List<Dissimilarity<NetworkSeries>> views,
    @Parameter(Detector.LEVEL) double level,
    @Parameter(Detector.PERIOD) @Nullable Integer period,
    @Parameter(Detector.REGIMES) @Nullable Integer regimes,
    @Parameter(
            "say what changed, and divide the series into regimes also where no change is"
                + " significant; studies have no use for that")
        boolean describe)
    implements Localizer<NetworkSeries> {

  /** The defaults. */
  public Multiview() {
    this(
        List.of(
            new Volume(),
            new EdgeCount(),
            new Presence(),
            new Vertices(),
            new Groups(),
            new Shape(),
            new Edges(),
            new Turnover()),
        0.05,
        null,
        null,
        false);
  }

  /** Validates the parameters. */
  public Multiview {
    views = List.copyOf(views);
    new Checks().that(!views.isEmpty(), "views must name at least one").verify();
    Detector.check(level, period, regimes);
  }

  @Override
  public boolean choosesCount() {
    return true;
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    // The ranks in some views do not say how much snapshots differ, which regimes go by.
    GraphSource source = new GraphSource(series, GraphSource.named(views), new Spectrum());
    Survey survey = new Detector(level, period, regimes, describe).survey(source, context);
    return Localization.surveyed(
        describe ? Descriptions.of(survey, series, source.views(), context) : survey);
  }
}
