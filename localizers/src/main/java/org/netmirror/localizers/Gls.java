package org.netmirror.localizers;

import java.util.List;
import org.netmirror.data.EmbeddedSeries;
import org.netmirror.data.Localization;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Generalised least squares on the mean path of the vertices, whose own paths give its covariance.
 * The objective is |z| at each knot. Costs O(m² + mn) times the band of the covariance, for each
 * coordinate.
 */
@PluginInfo(
    name = "gls",
    summary =
        "The kink of the vertices' mean path, by generalised least squares, with a confidence set.")
public record Gls(
    @Parameter(MeanPath.DEBIAS) boolean debias, @Parameter(KinkScan.SHOCKS) boolean shocks)
    implements Localizer<EmbeddedSeries> {
  /** The defaults. */
  public Gls() {
    this(true, true);
  }

  @Override
  public Localization localize(EmbeddedSeries embedded, Context context) {
    List<MeanPath> paths = MeanPath.of(embedded, debias);
    if (paths.isEmpty()) {
      return UnitCurve.nothingToLocalize("flat", context);
    }
    KinkScan scan = new KinkScan(paths, 1, shocks);
    return scan.statistic() < 1e-6
        ? UnitCurve.nothingToLocalize("a straight line", context)
        : scan.localization();
  }
}
