package org.netmirror.detection;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Localization;
import org.netmirror.data.Timeline;
import org.netmirror.data.Vectors;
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
    @Parameter(Surveyor.LEVEL) double level,
    @Parameter(Surveyor.PERIOD) @Nullable Integer period,
    @Parameter(Surveyor.REGIMES) @Nullable Integer regimes,
    @Parameter("also look for changes in the pace of the drift") boolean kinks)
    implements Localizer<DissimilarityMatrix> {
  /** The correlation of a path with a straight line from which it counts as drifting. */
  private static final double STRAIGHT = 0.85;

  /** The defaults. */
  public Scan() {
    this(0.05, null, null, true);
  }

  /** Validates the parameters. */
  public Scan {
    Surveyor.check(level, period, regimes);
  }

  @Override
  public boolean choosesCount() {
    return true;
  }

  @Override
  public Localization localize(DissimilarityMatrix distances, Context context) {
    return Localization.surveyed(
        new Surveyor(new Distances(distances, kinks), level, context)
            .survey(period, regimes, true));
  }

  private record Distances(DissimilarityMatrix all, boolean kinks) implements Surveyor.Source {
    @Override
    public Timeline timeline() {
      return all.timeline();
    }

    @Override
    public int viewCount() {
      return kinks ? 2 : 1;
    }

    @Override
    public List<View> views(int[] bounds, Context context) {
      double[] within = Vectors.of(bounds.length - 1, a -> meanSquare(bounds, a, a));
      DissimilarityMatrix blocks =
          DissimilarityMatrix.of(
              Surveyor.timeline(timeline(), bounds),
              (a, b) ->
                  Math.sqrt(Math.max(0, meanSquare(bounds, a, b) - (within[a] + within[b]) / 2)));
      View whole = View.of("dissimilarity", List.of(blocks), kinks, true);
      return kinks && drifts(whole.scalings().get(0))
          ? List.of(whole, View.of("drift", List.of(alongTheDrift(blocks)), true, false))
          : List.of(whole);
    }

    /** Tells whether points in several dimensions vary mostly along one straight line. */
    private static boolean drifts(double[][] y) {
      double[] line = Vectors.of(y.length, t -> t - (y.length - 1) / 2.0);
      return y[0].length > 1
          && Vectors.norm(Points.combination(line, y))
              > STRAIGHT * Vectors.norm(line) * Math.sqrt(Vectors.sum(Points.squares(y)));
    }

    /**
     * Projects on the line from the first snapshot to the last, where a change of pace is not
     * drowned by the other directions. A random walk stays one in this projection; on its first
     * mirror coordinate it would be a smooth arc, and pose as kinks.
     */
    private static DissimilarityMatrix alongTheDrift(DissimilarityMatrix d) {
      int last = d.size() - 1;
      double[] x =
          Vectors.of(d.size(), t -> d.get(0, t) * d.get(0, t) - d.get(last, t) * d.get(last, t));
      // The noise of the two ends is part of the line itself, so their own values say nothing.
      x[0] = x[1] - (x[4] - x[1]) / 3;
      x[last] = x[last - 1] + (x[last - 1] - x[last - 4]) / 3;
      return DissimilarityMatrix.of(d.timeline(), (s, t) -> Math.abs(x[s] - x[t]));
    }

    @Override
    public List<DissimilarityMatrix> describing(List<View> views, int[] bounds, Context context) {
      return List.of(views.get(0).distances());
    }

    @Override
    public double volume(int index) {
      return 0;
    }

    private double meanSquare(int[] bounds, int a, int b) {
      double sum = 0;
      for (int s = bounds[a]; s < bounds[a + 1]; s++) {
        for (int t = bounds[b]; t < bounds[b + 1]; t++) {
          sum += all.get(s, t) * all.get(s, t);
        }
      }
      return sum / (bounds[1] - bounds[0]) / (bounds[1] - bounds[0]);
    }
  }
}
