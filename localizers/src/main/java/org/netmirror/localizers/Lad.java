package org.netmirror.localizers;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.Graph;
import org.netmirror.data.Localization;
import org.netmirror.data.Matrix;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.Eigenpairs;
import org.netmirror.numerics.GraphLaplacian;
import org.netmirror.plugin.Checks;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Localizer;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * Laplacian anomaly detection: scores each snapshot by how far its Laplacian's spectrum has turned
 * from those in a short and in a long window before it. Directions and signs are dropped. The
 * authors only rank the scores; the threshold is ours. Costs O(n³) a snapshot.
 */
@PluginInfo(
    name = "lad",
    summary =
        "Laplacian anomaly detection; O(n³) a snapshot for all eigenvalues, up to 3,000 vertices"
            + " with edges.",
    citation = "After Huang, Hitti, Rabusseau and Rabbany (2020)")
public record Lad(
    @Parameter(OptimalPartition.CHANGES) @Nullable Integer changes,
    @Parameter("how many of the largest eigenvalues are compared, at any size; auto: all")
        @Nullable Integer dimension,
    @Parameter("the snapshots in the short window") int shortWindow,
    @Parameter("the snapshots in the long window") int longWindow,
    @Parameter("a change scores this many standard deviations above the mean score")
        double deviations)
    implements Localizer<NetworkSeries> {
  /** Cosines differ from 1 by round-off up to this. */
  private static final double ROUND_OFF = 1e-12;

  /** The defaults. */
  public Lad() {
    this(null, null, 5, 10, 2);
  }

  /** Validates the parameters. */
  public Lad {
    new Checks()
        .atLeast("changes", changes, 0)
        .atLeast("dimension", dimension, 1)
        .atLeast("shortWindow", shortWindow, 1)
        .atLeast("longWindow", longWindow, shortWindow)
        .atLeast("deviations", deviations, 0)
        .verify();
  }

  @Override
  public boolean choosesCount() {
    return changes == null;
  }

  @Override
  public Localization localize(NetworkSeries series, Context context) {
    if (Peaks.isFlat(series)) {
      return Localization.none();
    }
    Peaks.requireLength("lad", longWindow, series);
    int m = series.snapshots();
    List<double[]> signatures = context.map(m, t -> signature(series.graph(t)));
    double[] near = Vectors.of(m, t -> departure(signatures, t, shortWindow));
    double[] far = Vectors.of(m, t -> departure(signatures, t, longWindow));
    double[] scores =
        Vectors.of(m, t -> t == 0 ? 0 : Math.max(near[t] - near[t - 1], far[t] - far[t - 1]));
    double mean = Vectors.mean(scores);
    double spread = Vectors.norm(Vectors.of(m, t -> scores[t] - mean)) / Math.sqrt(m);
    return Peaks.starting(
            Peaks.of(scores, longWindow, changes, Math.max(ROUND_OFF, mean + deviations * spread)))
        .withObjective(0, Arrays.copyOfRange(scores, 1, m));
  }

  private double[] signature(Graph graph) {
    GraphLaplacian laplacian = new GraphLaplacian(graph);
    double[] values =
        dimension == null
            ? laplacian.eigenvalues()
            : laplacian.largestEigenvalues(Math.min(dimension, graph.vertices()));
    return values[0] > 0 ? Vectors.scale(1 / Vectors.norm(values), values) : values;
  }

  /** Returns 1 less the cosine with the leading singular vector of the signatures before. */
  private double departure(List<double[]> signatures, int t, int window) {
    if (t < longWindow) {
      return 0;
    }
    Matrix before = Matrix.ofColumns(signatures.subList(t - window, t).toArray(double[][]::new));
    double[] usual =
        before
            .times(
                Matrix.ofColumns(
                    Eigenpairs.all(before.transposedTimes(before)).vectors().column(0)))
            .column(0);
    double length = Vectors.norm(usual);
    // An empty graph is like other empty ones, and unlike all else.
    return length > 0
        ? 1 - Math.abs(Vectors.dot(usual, signatures.get(t))) / length
        : Vectors.norm(signatures.get(t));
  }
}
