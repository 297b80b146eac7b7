package org.netmirror.models;

import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;

/** Edges that each follow a two-state Markov chain of their own. */
final class MarkovEdges {
  private final boolean[][] present;
  private final boolean directed;

  MarkovEdges(int vertices, boolean directed) {
    this.present = new boolean[vertices][vertices];
    this.directed = directed;
  }

  /**
   * Draws the next graph: each pair stays as it is with probability rho, and is else drawn anew.
   */
  Graph next(double rho, Matrix.Entries probability, RandomGenerator random) {
    return Coins.where(
        present.length,
        directed,
        (i, j) -> {
          present[i][j] =
              random.nextDouble() < (present[i][j] ? rho : 0) + (1 - rho) * probability.at(i, j);
          return present[i][j];
        });
  }
}
