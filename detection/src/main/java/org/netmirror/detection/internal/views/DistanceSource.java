package org.netmirror.detection.internal.views;

import java.util.List;
import java.util.Set;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
import org.netmirror.plugin.Context;

/** One dissimilarity, as a single view. A block is the mean of its points. */
public record DistanceSource(DissimilarityMatrix all, Set<Finding.Kind> shapes) implements Source {
  @Override
  public Timeline timeline() {
    return all.timeline();
  }

  @Override
  public List<Trace> traces(Blocks blocks, Context context) {
    double[] within = Vectors.of(blocks.count(), a -> meanSquare(blocks, a, a));
    DissimilarityMatrix between =
        DissimilarityMatrix.of(
            blocks.timeline(timeline()),
            (a, b) ->
                Math.sqrt(Math.max(0, meanSquare(blocks, a, b) - (within[a] + within[b]) / 2)));
    return Trace.of("dissimilarity", shapes, List.of(between)).stream().toList();
  }

  @Override
  public List<DissimilarityMatrix> descriptive(Blocks blocks, Context context) {
    return List.of();
  }

  @Override
  public double volume(int index) {
    return 0;
  }

  private double meanSquare(Blocks blocks, int a, int b) {
    double sum = 0;
    for (int s = blocks.first(a); s <= blocks.last(a); s++) {
      for (int t = blocks.first(b); t <= blocks.last(b); t++) {
        sum += all.get(s, t) * all.get(s, t);
      }
    }
    return sum / blocks.length() / blocks.length();
  }
}
