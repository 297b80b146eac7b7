package org.netmirror.internal.formats.series;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear assignment problem, by shortest augmenting paths with potentials. Costs O(n³) at
 * worst.
 */
final class Assignment {
  private Assignment() {}

  /** Returns the column of each row in the assignment with the largest total gain. */
  static int[] maximize(double[][] gain) {
    int n = gain.length;
    double[] rowPotential = new double[n];
    double[] columnPotential = new double[n];
    int[] columnOf = new int[n];
    int[] rowOf = new int[n];
    Arrays.fill(rowOf, -1);
    int[] cameFrom = new int[n];
    double[] distance = new double[n];
    for (int start = 0; start < n; start++) {
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      // The columns not yet reached stand before the others.
      int[] columns = IntStream.range(0, n).toArray();
      int open = n;
      double reach = 0;
      for (int row = start; row >= 0; row = rowOf[columns[open]]) {
        int nearest = 0;
        for (int k = 0; k < open; k++) {
          int j = columns[k];
          double through = reach - gain[row][j] - rowPotential[row] - columnPotential[j];
          if (through < distance[j]) {
            distance[j] = through;
            cameFrom[j] = row;
          }
          double best = distance[columns[nearest]];
          nearest = distance[j] < best || (distance[j] == best && rowOf[j] < 0) ? k : nearest;
        }
        int reached = columns[nearest];
        columns[nearest] = columns[--open];
        columns[open] = reached;
        reach = distance[reached];
      }
      rowPotential[start] += reach;
      for (int k = open + 1; k < n; k++) {
        rowPotential[rowOf[columns[k]]] += reach - distance[columns[k]];
        columnPotential[columns[k]] -= reach - distance[columns[k]];
      }
      for (int j = columns[open], row = -1; row != start; ) {
        row = cameFrom[j];
        rowOf[j] = row;
        int freed = columnOf[row];
        columnOf[row] = j;
        j = freed;
      }
    }
    return columnOf;
  }
}
