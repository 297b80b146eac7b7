package org.netmirror.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph without loops on the vertices 0..n-1, in compressed sparse rows.
 *
 * <p>An undirected edge is stored once, in the row of its smaller end. Targets increase within a
 * row. Memory is 4 bytes an edge, 12 with weights.
 */
public final class Graph {
  private final boolean directed;
  private final int[] rowStarts;
  private final int[] targets;
  private final double @Nullable [] weights;

  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Takes one edge; the weight is 1 in an unweighted graph. */
    void visit(int source, int target, double weight);
  }

  Graph(boolean directed, int[] rowStarts, int[] targets, double @Nullable [] weights) {
    this.directed = directed;
    this.rowStarts = rowStarts;
    this.targets = targets;
    this.weights = weights;
  }

  /**
   * Copies an unweighted graph that is already in rows, which is faster than a {@link
   * GraphBuilder}.
   *
   * @param rowStarts n + 1 positions in {@code targets}, the first of them 0
   * @param targets increasing within each row, and above the row's own vertex if undirected;
   *     entries past the last row are ignored
   */
  public static Graph ofRows(boolean directed, int[] rowStarts, int[] targets) {
    int n = rowStarts.length - 1;
    if (n < 0 || rowStarts[0] != 0 || rowStarts[n] > targets.length) {
      throw new IllegalArgumentException("the row starts must run from 0 to the number of targets");
    }
    // One pass over all targets is much faster than one for each row, whose end is hard to predict.
    int descentsInRows = descents(targets, 0, rowStarts[n]);
    for (int i = 0; i < n; i++) {
      int start = rowStarts[i];
      int end = rowStarts[i + 1];
      if (end < start || end > rowStarts[n]) {
        throw badRow(i);
      }
      if (start < end) {
        if (targets[start] <= (directed ? -1 : i)
            || targets[end - 1] >= n
            || (directed && Arrays.binarySearch(targets, start, end, i) >= 0)) {
          throw badRow(i);
        }
        descentsInRows -= start > 0 && targets[start] <= targets[start - 1] ? 1 : 0;
      }
    }
    for (int i = 0; descentsInRows > 0 && i < n; i++) {
      if (descents(targets, rowStarts[i], rowStarts[i + 1]) > 0) {
        throw badRow(i);
      }
    }
    return new Graph(directed, rowStarts.clone(), Arrays.copyOf(targets, rowStarts[n]), null);
  }

  /** Counts the entries of a range that are not above the one before. */
  private static int descents(int[] values, int from, int to) {
    int count = 0;
    for (int e = from + 1; e < to; e++) {
      count += (int) (((long) values[e] - values[e - 1] - 1) >>> 63);
    }
    return count;
  }

  private static IllegalArgumentException badRow(int row) {
    return new IllegalArgumentException("the targets of row " + row + " are out of order or range");
  }

  /** Returns the number of vertices. */
  public int vertices() {
    return rowStarts.length - 1;
  }

  /** Returns the number of edges; an undirected edge counts once. */
  public int edges() {
    return targets.length;
  }

  /** Tells whether edges have a direction. */
  public boolean directed() {
    return directed;
  }

  /** Tells whether edges have weights. */
  public boolean weighted() {
    return weights != null;
  }

  /** Tells whether no weight is negative. */
  public boolean nonNegative() {
    return weights == null || Arrays.stream(weights).allMatch(w -> w >= 0);
  }

  /** Returns the entry of the adjacency matrix, in time logarithmic in the degree. */
  public double weight(int source, int target) {
    int row = directed ? source : Math.min(source, target);
    int column = directed ? target : Math.max(source, target);
    int e = Arrays.binarySearch(targets, rowStarts[row], rowStarts[row + 1], column);
    return e < 0 ? 0 : weightAt(e);
  }

  /**
   * Returns the sum of all entries of the adjacency matrix, where an undirected edge stands twice.
   */
  public double volume() {
    return (directed ? 1.0 : 2.0) * (weights == null ? edges() : Arrays.stream(weights).sum());
  }

  /** Returns the sum of the magnitudes of the weights, each edge once. */
  public double totalWeight() {
    double sum = weights == null ? edges() : 0;
    for (int e = 0; weights != null && e < weights.length; e++) {
      sum += Math.abs(weights[e]);
    }
    return sum;
  }

  /** Returns for each vertex the sum of the magnitudes of its edges, sent and received. */
  public double[] strengths() {
    double[] strengths = new double[vertices()];
    if (weights == null) {
      // Counting needs no walk along the rows, whose ends are mispredicted in a sparse graph.
      for (int i = 0; i < strengths.length; i++) {
        strengths[i] = rowStarts[i + 1] - rowStarts[i];
      }
      for (int target : targets) {
        strengths[target]++;
      }
      return strengths;
    }
    for (int i = 0; i < strengths.length; i++) {
      double sent = 0;
      for (int e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) {
        sent += Math.abs(weightAt(e));
        strengths[targets[e]] += Math.abs(weightAt(e));
      }
      strengths[i] += sent;
    }
    return strengths;
  }

  /** Visits each edge once, ordered by source and then target. */
  public void forEachEdge(EdgeVisitor visitor) {
    for (int i = 0; i < vertices(); i++) {
      for (int e = rowStarts[i]; e < rowStarts[i + 1]; e++) {
        visitor.visit(i, targets[e], weightAt(e));
      }
    }
  }

  /** Returns the row sums of the adjacency matrix: the weighted out-degrees. */
  public double[] degrees() {
    double[] degrees = new double[vertices()];
    if (weights != null) {
      double[] ones = new double[vertices()];
      Arrays.fill(ones, 1);
      addProduct(ones, degrees);
    } else {
      Arrays.setAll(degrees, i -> rowStarts[i + 1] - rowStarts[i]);
      for (int e = 0; !directed && e < targets.length; e++) {
        degrees[targets[e]]++;
      }
    }
    return degrees;
  }

  /** Adds Ax to y, for the adjacency matrix A and two different arrays. */
  public void addProduct(double[] x, double[] y) {
    if (directed) {
      gather(x, y);
    } else if (weights == null) {
      gatherAndScatter(x, y);
    } else {
      gather(x, y);
      scatter(x, y);
    }
  }

  /** Adds A'x to y, for the transposed adjacency matrix A' and two different arrays. */
  public void addTransposedProduct(double[] x, double[] y) {
    if (directed) {
      scatter(x, y);
    } else {
      addProduct(x, y);
    }
  }

  /** Returns the product of the adjacency matrix and a matrix with a row for each vertex. */
  public Matrix times(Matrix x) {
    if (x.rows() != vertices()) {
      throw new IllegalArgumentException("a " + this + " and a " + x + " do not fit");
    }
    double[][] product = new double[x.columns()][vertices()];
    for (int k = 0; k < product.length; k++) {
      addProduct(x.column(k), product[k]);
    }
    return Matrix.ofColumns(product);
  }

  /**
   * Returns the number of a vertex's first edge. Its edges run until the first of the next vertex;
   * {@code firstEdge(vertices())} is the number of all.
   */
  public int firstEdge(int vertex) {
    return rowStarts[vertex];
  }

  /** Returns the target of the edge with a number. */
  public int targetAt(int edge) {
    return targets[edge];
  }

  /** Returns the weight of the edge with a number. */
  public double weightAt(int edge) {
    return weights == null ? 1 : weights[edge];
  }

  private void gather(double[] x, double[] y) {
    for (int i = 0; i < vertices(); i++) {
      double sum = 0;
      for (int e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) {
        sum += weightAt(e) * x[targets[e]];
      }
      y[i] += sum;
    }
  }

  private void scatter(double[] x, double[] y) {
    for (int i = 0; i < vertices(); i++) {
      double own = x[i];
      for (int e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) {
        y[targets[e]] += weightAt(e) * own;
      }
    }
  }

  /** Both triangles in one pass over the edges: the hottest loop of a study. */
  private void gatherAndScatter(double[] x, double[] y) {
    for (int i = 0; i < vertices(); i++) {
      double own = x[i];
      double sum = 0;
      for (int e = rowStarts[i], end = rowStarts[i + 1]; e < end; e++) {
        int j = targets[e];
        sum += x[j];
        y[j] += own;
      }
      y[i] += sum;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && directed == that.directed
        && Arrays.equals(rowStarts, that.rowStarts)
        && Arrays.equals(targets, that.targets)
        && Arrays.equals(weights, that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(rowStarts) + Arrays.hashCode(targets);
  }

  @Override
  public String toString() {
    return "Graph with " + vertices() + " vertices and " + edges() + " edges";
  }
}
