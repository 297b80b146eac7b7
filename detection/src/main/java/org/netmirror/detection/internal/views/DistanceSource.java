package org.netmirror.detection.internal.views;

import java.util.List;
import java.util.Set;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Span;
import org.netmirror.data.Timeline;
import org.netmirror.plugin.Context;

/** One dissimilarity, as a single view. A run of snapshots is the mean of their points. */
public record DistanceSource(DissimilarityMatrix all, Set<Finding.Kind> shapes) implements Source {
  private static final String VIEW = "dissimilarity";

  @Override
  public Timeline timeline() {
    return all.timeline();
  }

  @Override
  public List<Trace> traces(Blocks blocks, Context context) {
    return Trace.of(VIEW, shapes, List.of(distances(VIEW, blocks.runs(), context)), 0, List.of())
        .stream()
        .toList();
  }

  @Override
  public DissimilarityMatrix distances(String view, List<Span> runs, Context context) {
    double[] within = runs.stream().mapToDouble(run -> meanSquare(run, run)).toArray();
    return DissimilarityMatrix.of(
        Blocks.timeline(timeline(), runs),
        (a, b) ->
            Math.sqrt(
                Math.max(0, meanSquare(runs.get(a), runs.get(b)) - (within[a] + within[b]) / 2)));
  }

  @Override
  public List<DissimilarityMatrix> descriptive(Blocks blocks, Context context) {
    return List.of();
  }

  @Override
  public double volume(int index) {
    return 0;
  }

  @Override
  public boolean partial(int index) {
    return false;
  }

  @Override
  public boolean copy(int index) {
    return false;
  }

  @Override
  public Source select(int[] indices) {
    return new DistanceSource(
        DissimilarityMatrix.of(
            timeline().select(indices), (s, t) -> all.get(indices[s], indices[t])),
        shapes);
  }

  private double meanSquare(Span a, Span b) {
    double sum = 0;
    for (int s = a.from(); s <= a.to(); s++) {
      for (int t = b.from(); t <= b.to(); t++) {
        sum += all.get(s, t) * all.get(s, t);
      }
    }
    return sum / (a.to() + 1 - a.from()) / (b.to() + 1 - b.from());
  }
}
