package org.netmirror.data;

/** The distance between each two snapshots: symmetric, not negative, zero on the diagonal. */
public final class DissimilarityMatrix implements Stage {
  private final Timeline timeline;
  private final double[][] lowerTriangle;

  private DissimilarityMatrix(Timeline timeline, double[][] lowerTriangle) {
    this.timeline = timeline;
    this.lowerTriangle = lowerTriangle;
  }

  /** Asks once for the distance of each pair of indices s &lt; t. */
  public static DissimilarityMatrix of(Timeline timeline, Matrix.Entries distance) {
    double[][] lower = new double[timeline.size()][];
    for (int t = 0; t < lower.length; t++) {
      lower[t] = new double[t];
      for (int s = 0; s < t; s++) {
        double value = distance.at(s, t);
        if (!(value >= 0 && Double.isFinite(value))) {
          throw new IllegalArgumentException(
              "the dissimilarity of times "
                  + timeline.label(s)
                  + " and "
                  + timeline.label(t)
                  + " is "
                  + value);
        }
        lower[t][s] = value;
      }
    }
    return new DissimilarityMatrix(timeline, lower);
  }

  @Override
  public Timeline timeline() {
    return timeline;
  }

  /** Returns the number of snapshots. */
  public int size() {
    return lowerTriangle.length;
  }

  /** Returns the distance between the snapshots at two indices. */
  public double get(int s, int t) {
    return s == t ? 0 : s < t ? lowerTriangle[t][s] : lowerTriangle[s][t];
  }

  /** Returns the largest distance. */
  public double max() {
    double max = 0;
    for (double[] row : lowerTriangle) {
      for (double value : row) {
        max = Math.max(max, value);
      }
    }
    return max;
  }
}
