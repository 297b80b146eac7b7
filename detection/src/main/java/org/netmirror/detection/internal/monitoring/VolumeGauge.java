package org.netmirror.detection.internal.monitoring;

import org.netmirror.data.Graph;

/** The log of the total weight, or of the number of edges. */
final class VolumeGauge implements Gauge {
  /** No noise is taken to be below this share. */
  static final double FINEST = 0.001;

  /** So many usual edges are added, so that silence has a log, and one edge at night is no news. */
  private static final double ADDED = 3;

  private final boolean weights;

  /** The mean weight in the first snapshot that has any. */
  private double edge;

  VolumeGauge(boolean weights) {
    this.weights = weights;
  }

  @Override
  public String view() {
    return weights ? "volume" : "edge-count";
  }

  @Override
  public double read(Graph graph) {
    int edges = graph.edges();
    double total = weights ? graph.totalWeight() : edges;
    edge = edge > 0 || total == 0 ? edge : total / edges;
    return total == 0 ? 0 : StrictMath.log1p(total / edge / ADDED);
  }

  @Override
  public int way() {
    return 0;
  }

  @Override
  public double leastNoise(double edges) {
    return Math.max(FINEST, 2 / (edges + ADDED));
  }
}
