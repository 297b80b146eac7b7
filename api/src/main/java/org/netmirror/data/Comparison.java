package org.netmirror.data;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The snapshots that show a network before and after a finding: the nearest ones, within their
 * regimes and without odd ones. For an odd snapshot they are its neighbours, and itself. Plugins do
 * not implement it.
 */
public interface Comparison {
  /** Returns the whole series. */
  NetworkSeries series();

  /** Returns the shape of the finding. */
  Finding.Kind kind();

  /** Returns the increasing indices of the snapshots before. */
  List<Integer> before();

  /** Returns the increasing indices of the snapshots after. */
  List<Integer> after();

  /**
   * Compares an amount, given for each index: its plain means, or at a kink its least-squares
   * slopes. Here and for a share, a snapshot whose value is NaN is passed over.
   */
  Observation amount(String subject, IntToDoubleFunction ofSnapshot);

  /** Compares the plain means of a share from 0 to 1, given for each index. */
  Observation share(String subject, IntToDoubleFunction ofSnapshot);

  /** Returns the mean magnitudes of the weights of some snapshots, without direction. */
  Graph mean(List<Integer> snapshots);

  /**
   * Compares each vertex that has an edge on either side; the largest move in activity is first.
   */
  List<VertexChange> vertices();

  /** Returns the vertices whose ties changed in one way, the clearest first. */
  default List<VertexChange> rewired(Ties how) {
    return vertices().stream()
        .filter(change -> change.ties() == how)
        .sorted(
            Comparator.comparingDouble(
                change ->
                    -change.partners() * Math.sqrt(Math.min(change.before(), change.after()))))
        .toList();
  }

  /** How the ties of a vertex changed. */
  enum Ties {
    /** In no clear way. */
    SAME,
    /** It has other partners. */
    NEW_PARTNERS,
    /** It has the same partners, but the edges run the other way. */
    REVERSED,
    /** It has the same partners, with other weights or signs. */
    NEW_WEIGHTS
  }

  /**
   * One vertex across a finding.
   *
   * @param before with {@code after}, its mean weighted degree
   * @param activity how far the root of its degree moved beyond what the volume did
   * @param partners by how much the cosine of its ties is lower across the finding than beside it
   * @param changedActivity whether that move stands out from its own noise and among the others'
   * @param ties how they changed, if that is clear for their number
   */
  record VertexChange(
      int vertex,
      double before,
      double after,
      double activity,
      double partners,
      boolean changedActivity,
      Ties ties) {}
}
