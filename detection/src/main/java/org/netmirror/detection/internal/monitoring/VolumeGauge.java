package org.netmirror.detection.internal.monitoring;

import org.netmirror.data.Graph;

/**
 * The log of the total weight, or of the number of edges. One usual edge is added, so that silence
 * has a log.
 */
final class VolumeGauge implements Gauge {
  static final double ADDED = 3;

  private final boolean weights;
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
    double total = weights ? graph.totalWeight() : graph.edges();
    edge = edge > 0 || total == 0 ? edge : total / graph.edges();
    return total == 0 ? 0 : StrictMath.log1p(total / edge / ADDED);
  }

  @Override
  public int way() {
    return 0;
  }
}
