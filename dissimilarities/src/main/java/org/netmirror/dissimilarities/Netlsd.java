package org.netmirror.dissimilarities;

import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Graph;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Vectors;
import org.netmirror.numerics.GraphLaplacian;
import org.netmirror.plugin.Context;
import org.netmirror.plugin.Dissimilarity;
import org.netmirror.plugin.Parameter;
import org.netmirror.plugin.PluginInfo;

/**
 * The Euclidean distance between the heat traces Σ exp(-sλ) of the normalised Laplacians, without
 * directions and signs. Costs O(n³) a snapshot.
 */
@PluginInfo(
    name = "netlsd",
    summary =
        "The distance between heat traces, which need no names of vertices; O(n³) a snapshot, up to"
            + " 3,000 vertices with edges.",
    citation = "After Tsitsulin et al. (2018)")
public record Netlsd(@Parameter(Pairwise.POWER) double power)
    implements Dissimilarity<NetworkSeries> {
  /** The values of s: 256 from 0.01 to 100, even in their logarithm. */
  private static final double[] SCALES =
      Vectors.of(256, k -> StrictMath.pow(10, -2 + 4 * k / 255.0));

  /** The defaults. */
  public Netlsd() {
    this(1);
  }

  /** Validates the parameters. */
  public Netlsd {
    Pairwise.check(power);
  }

  @Override
  public DissimilarityMatrix measure(NetworkSeries series, Context context) {
    return Pairwise.euclidean(series, SCALES.length, Netlsd::heatTrace, power, context);
  }

  /** Returns the trace less n, so that eigenvalues of zero cost nothing. */
  private static double[] heatTrace(Graph graph) {
    double[] trace = new double[SCALES.length];
    for (double value : new GraphLaplacian(graph).normalizedEigenvalues()) {
      for (int k = 0; k < trace.length && value > 0; k++) {
        trace[k] += StrictMath.expm1(-SCALES[k] * value);
      }
    }
    return trace;
  }
}
