package org.netmirror.plugin;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.netmirror.data.Comparison;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.Finding;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Observation;
import org.netmirror.data.VertexStep;

/**
 * A way of looking at a series, for {@code netmirror detect}. Any dissimilarity on the graphs
 * serves as a view of jumps and odd snapshots. One that implements this can also show kinks, offer
 * several scales, and say what it saw.
 *
 * <p>A view is measured on parts of a series, and on sums of its snapshots, as well as on the
 * whole. Its distances should be Euclidean.
 */
public interface View extends Dissimilarity<NetworkSeries> {
  /**
   * Returns the shapes over time that mean something in this view. If it follows one number and
   * shows odd snapshots, it also shows abrupt steps, even without jumps of other kinds.
   */
  default Set<Finding.Kind> shapes() {
    return EnumSet.of(Finding.Kind.JUMP, Finding.Kind.EVENT);
  }

  /**
   * Returns the distances on each scale on which drift may be a straight line; the search takes the
   * scale that fits best. They must agree in size for snapshots near the usual one. A view that has
   * nothing to say of a series returns none.
   */
  default List<DissimilarityMatrix> scales(NetworkSeries series, Context context) {
    return List.of(measure(series, context));
  }

  /**
   * Returns how far apart two neighbouring snapshots are at the least, by chance alone. A step is
   * abrupt only if it is several times as long as this, and as the usual one.
   */
  default double leastNoise() {
    return 0;
  }

  /**
   * Returns the clearest step over time in each vertex that can be judged, if this view looks at
   * single vertices. The search takes the vertices for each other's null, so the scores need only
   * be alike for all that did not change, with a tail no heavier than an exponential's.
   */
  default List<VertexStep> vertexSteps(NetworkSeries series, Context context) {
    return List.of();
  }

  /**
   * Says what differs across a finding, the most telling first.
   *
   * @param seen whether this view shows the finding. If not, it should say only what nobody would
   *     want left out
   */
  default List<Observation> describe(Comparison comparison, boolean seen) {
    return List.of();
  }
}
