package org.netmirror.views;

import java.util.List;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/** The volume without its weights, since a few heavy ones can drown a change in the others. */
@PluginInfo(
    name = "edge-count",
    summary = "View of the number of edges; detect looks through it only in a weighted series.")
public record EdgeCount() implements View {
  private static final Volume UNWEIGHTED = new Volume(null, false);

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return UNWEIGHTED.measure(series, context);
  }

  @Override
  public List<DissimilarityMatrix> scales(NetworkSeries series, Context context) {
    return series.weighted() ? UNWEIGHTED.scales(series, context) : List.of();
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return seen ? UNWEIGHTED.describe(comparison, true) : List.of();
  }
}
