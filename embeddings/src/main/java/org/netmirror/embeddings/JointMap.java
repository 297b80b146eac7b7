package org.netmirror.embeddings;

import java.util.List;
import org.netmirror.data.BadInputException;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.numerics.LinearOperator;

/** A matrix made of the adjacency matrices of all times, with a block of n rows for each. */
abstract class JointMap implements LinearOperator {
  private static final long MAX_ROWS = 100_000_000;

  final List<Adjacency> blocks;
  final int n;

  JointMap(NetworkSeries series, boolean augment, boolean ranks) {
    n = series.vertices();
    if ((long) n * series.snapshots() > MAX_ROWS) {
      throw new BadInputException(
          "joint embeddings are limited to vertices x snapshots = "
              + Numbers.grouped(MAX_ROWS)
              + "; use ase");
    }
    blocks =
        series.graphs().stream()
            .map(graph -> new Adjacency(Ranks.pass(ranks, graph), augment))
            .toList();
  }

  @Override
  public final int rows() {
    return n * blocks.size();
  }

  @Override
  public final boolean nonNegative() {
    return blocks.stream().allMatch(Adjacency::nonNegative);
  }

  /** Adds A_t x, or its transposed form, to the block t of y, for every t. */
  final void addToEach(boolean transposed, double[] x, double[] y) {
    double[] product = new double[n];
    for (int t = 0; t < blocks.size(); t++) {
      System.arraycopy(y, t * n, product, 0, n);
      multiply(t, transposed, x, product);
      System.arraycopy(product, 0, y, t * n, n);
    }
  }

  /** Adds to y the sum over t of A_t, or its transpose, times the block t of x. */
  final void addSumOfEach(boolean transposed, double[] x, double[] y) {
    double[] block = new double[n];
    for (int t = 0; t < blocks.size(); t++) {
      System.arraycopy(x, t * n, block, 0, n);
      multiply(t, transposed, block, y);
    }
  }

  private void multiply(int t, boolean transposed, double[] x, double[] y) {
    if (transposed) {
      blocks.get(t).addTransposedProduct(x, y);
    } else {
      blocks.get(t).addProduct(x, y);
    }
  }
}
