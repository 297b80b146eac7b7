package org.netmirror.data;

import java.util.List;
import java.util.Objects;

/**
 * One draw of a model. Vertices i and j are joined at time t with probability x'Jy, where x and y
 * are their rows and J is diagonal: 1, and then -1 for the last {@code negativeDimensions} columns.
 *
 * @param positions one matrix for each of the times 1..m, all of one shape, with a row for each
 *     vertex
 * @param negativeDimensions 0 for an ordinary random dot product graph
 */
public record LatentPositions(List<Matrix> positions, int negativeDimensions) {
  /** Checks that the shapes agree. */
  public LatentPositions {
    positions = List.copyOf(positions);
    if (positions.isEmpty()) {
      throw new IllegalArgumentException("latent positions need a time");
    }
    Matrix first = positions.get(0);
    if (positions.stream()
        .anyMatch(x -> x.rows() != first.rows() || x.columns() != first.columns())) {
      throw new IllegalArgumentException("latent positions must have one shape at all times");
    }
    Objects.checkIndex(negativeDimensions, first.columns());
  }

  /** Makes the positions of an ordinary random dot product graph. */
  public LatentPositions(List<Matrix> positions) {
    this(positions, 0);
  }
}
