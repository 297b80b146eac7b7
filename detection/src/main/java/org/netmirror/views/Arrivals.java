package org.netmirror.views;

import org.netmirror.data.Graph;
import org.netmirror.data.Vectors;

/**
 * The edges of a graph by their targets: those of a vertex that its own row does not hold.
 *
 * @param starts where the edges of each target begin, and last their number
 * @param roots the signed roots of the weights; empty if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Arrivals(int[] starts, int[] sources, float[] roots) {
  /** Sorts the edges by counting, in O(n + edges). */
  static Arrivals of(Graph graph) {
    int n = graph.vertices();
    int[] starts = new int[n + 1];
    // Loops over all edges at once, since the end of each short row would be a mispredicted branch.
    int[] rowsEnded = new int[graph.edges() + 1];
    for (int e = 0; e < graph.edges(); e++) {
      starts[graph.targetAt(e)]++;
    }
    for (int i = 1; i <= n; i++) {
      starts[i] += starts[i - 1];
      rowsEnded[graph.firstEdge(i)]++;
    }
    int[] sources = new int[graph.edges()];
    float[] roots = new float[graph.weighted() ? sources.length : 0];
    for (int e = sources.length - 1, source = n; e >= 0; e--) {
      source -= rowsEnded[e + 1];
      int place = --starts[graph.targetAt(e)];
      sources[place] = source;
      if (roots.length > 0) {
        roots[place] = (float) Vectors.signedRoot(graph.weightAt(e));
      }
    }
    return new Arrivals(starts, sources, roots);
  }

  float rootAt(int place) {
    return roots.length > 0 ? roots[place] : 1;
  }
}
