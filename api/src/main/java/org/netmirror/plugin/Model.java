package org.netmirror.plugin;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.netmirror.data.Curve;
import org.netmirror.data.DissimilarityMatrix;
import org.netmirror.data.LatentPositions;
import org.netmirror.data.Truth;

/**
 * A random process of latent positions at the times 1..m, with known changepoints. To draw the
 * graphs themselves, implement {@link GraphModel}.
 */
public interface Model extends Plugin {
  /** Draws the positions of all vertices at all times. */
  LatentPositions draw(RandomGenerator random);

  /** Returns the true changepoints: the index, from 0, of the last snapshot of each old regime. */
  List<Integer> changepoints();

  /** Returns the changepoints with their kinds, and any single odd snapshots. */
  default Truth truth() {
    return Truth.of("change", changepoints());
  }

  /**
   * Returns the numbers, from 0, of the vertices that change, if only some do; the same in every
   * draw.
   */
  default List<Integer> changedVertices() {
    return List.of();
  }

  /** Returns by how many snapshots an estimate may miss a change of this model and still count. */
  default int margin() {
    return 1;
  }

  /** Returns this model with its first regime throughout: the null of a simulated test. */
  default Optional<Model> withoutChange() {
    return Optional.empty();
  }

  /** Returns the curve that the exact mirror tends to as the times fill in, where it is known. */
  default Optional<Curve> limitMirror() {
    return Optional.empty();
  }

  /** Returns the exact d_MV distances of the process, where they are known. */
  default Optional<DissimilarityMatrix> exactDissimilarities() {
    return Optional.empty();
  }
}
