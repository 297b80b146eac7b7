package org.netmirror.views;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.PluginInfo;
import org.netmirror.plugin.View;

/** The difference of the roots of the numbers of vertices that have an edge. */
@PluginInfo(
    name = "presence",
    summary = "View of how many take part: the number of vertices with an edge.")
public record Presence() implements View {
  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return Features.ofNumbers(
        series.timeline(), Arrays.stream(counts(series, context)).map(Math::sqrt).toArray());
  }

  /** The count saturates as the volume grows, so its slow moves mean nothing. */
  @Override
  public Set<Finding.Kind> shapes() {
    return EnumSet.of(Finding.Kind.EVENT);
  }

  /** A third of what independent arrivals would give; set by detect-nulls.yaml. */
  @Override
  public double leastNoise() {
    return 0.2;
  }

  private static double[] counts(NetworkSeries series, Context context) {
    return Doubles.toArray(context.map(series.snapshots(), t -> count(series.graph(t))));
  }

  @Override
  public List<Observation> describe(Comparison comparison, boolean seen) {
    return seen
        ? List.of(
            comparison.amount(
                "the number of active vertices", t -> count(comparison.series().graph(t))))
        : List.of();
  }

  private static double count(Graph graph) {
    int count = 0;
    for (double strength : graph.strengths()) {
      count += strength > 0 ? 1 : 0;
    }
    return count;
  }
}
