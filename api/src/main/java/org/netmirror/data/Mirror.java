package org.netmirror.data;

/** The snapshots as points in a Euclidean space, and the curve that those points reduce to. */
public final class Mirror implements Stage {
  private final Matrix coordinates;
  private final Curve curve;
  private final double[] scree;

  /**
   * Joins the points with their curve.
   *
   * @param coordinates a row for each time
   * @param scree the leading eigenvalues of the scaling, largest first; may be empty
   */
  public Mirror(Matrix coordinates, Curve curve, double... scree) {
    if (coordinates.rows() != curve.size()) {
      throw new IllegalArgumentException(
          coordinates.rows() + " points for " + curve.size() + " times");
    }
    this.coordinates = coordinates;
    this.curve = curve;
    this.scree = scree.clone();
  }

  @Override
  public Timeline timeline() {
    return curve.timeline();
  }

  /** Returns the points, a row for each time. */
  public Matrix coordinates() {
    return coordinates;
  }

  /** Returns the one-dimensional summary of the points. */
  public Curve curve() {
    return curve;
  }

  /** Returns the leading eigenvalues of the scaling. */
  public double[] scree() {
    return scree.clone();
  }
}
