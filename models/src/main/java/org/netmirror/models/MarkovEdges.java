package org.netmirror.models;

import java.util.random.RandomGenerator;
import org.netmirror.data.Graph;
import org.netmirror.data.Matrix;

/** Edges that each follow a two-state Markov chain of their own. */
final class MarkovEdges {
  /** 1 or 0: a number, so that the draws need no branch. */
  private final byte[][] present;

  private final boolean directed;

  MarkovEdges(int vertices, boolean directed) {
    this.present = new byte[vertices][vertices];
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
          double chance = present[i][j] * rho + (1 - rho) * probability.at(i, j);
          present[i][j] = Coins.toss(chance, random);
          return present[i][j];
        });
  }
}
