package org.netmirror.data;

import java.util.List;

/** A point for each vertex at each time. Different times may differ by a rotation or reflection. */
public final class EmbeddedSeries implements Stage {
  private final NetworkSeries series;
  private final List<Matrix> positions;
  private final double[] scree;

  /**
   * Joins a series with its embedding.
   *
   * @param positions one matrix a snapshot, all of one shape, with a row for each vertex
   * @param scree the leading singular values, averaged over time; may be empty
   */
  public EmbeddedSeries(NetworkSeries series, List<Matrix> positions, double... scree) {
    if (positions.size() != series.snapshots()
        || positions.stream()
            .anyMatch(
                x -> x.rows() != series.vertices() || x.columns() != positions.get(0).columns())) {
      throw new IllegalArgumentException(
          "an embedding needs "
              + series.snapshots()
              + " matrices of one shape, with "
              + series.vertices()
              + " rows");
    }
    this.series = series;
    this.positions = List.copyOf(positions);
    this.scree = scree.clone();
  }

  @Override
  public Timeline timeline() {
    return series.timeline();
  }

  /** Returns the graphs that were embedded. */
  public NetworkSeries series() {
    return series;
  }

  /** Returns the positions of all snapshots. */
  public List<Matrix> positions() {
    return positions;
  }

  /** Returns the number of coordinates: twice the rank for a directed graph. */
  public int columns() {
    return positions.get(0).columns();
  }

  /** Returns the leading singular values, averaged over time. */
  public double[] scree() {
    return scree.clone();
  }
}
