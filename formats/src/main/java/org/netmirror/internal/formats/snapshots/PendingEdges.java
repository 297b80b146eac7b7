package org.netmirror.internal.formats.snapshots;

import java.util.Arrays;
import org.netmirror.internal.formats.text.Rows;

/**
 * Holds back a few rows with long ids, and looks those up together. A lookup mostly waits for
 * memory, and the waits of a batch overlap.
 */
public final class PendingEdges {
  private static final int ROWS = 64;

  private final VertexIds ids;
  private final RawSnapshot[] snapshots = new RawSnapshot[ROWS];
  private final double[] weights = new double[ROWS];
  private final long[] keys = new long[2 * ROWS];
  private final int[] starts = new int[2 * ROWS + 1];
  private byte[] text = new byte[1 << 12];
  private int size;

  public PendingEdges(VertexIds ids) {
    this.ids = ids;
  }

  /** Adds the edge between the ids in two fields, by the next {@link #flush} at the latest. */
  public void add(RawSnapshot snapshot, Rows rows, int source, int target, double weight) {
    byte[] bytes = rows.bytes();
    if (size == 0
        && rows.end(source) - rows.start(source) <= 8
        && rows.end(target) - rows.start(target) <= 8) {
      snapshot.add(
          ids.intern(bytes, rows.start(source), rows.end(source)),
          ids.intern(bytes, rows.start(target), rows.end(target)),
          weight);
      return;
    }
    keep(2 * size, bytes, rows.start(source), rows.end(source));
    keep(2 * size + 1, bytes, rows.start(target), rows.end(target));
    snapshots[size] = snapshot;
    weights[size] = weight;
    if (++size == ROWS || starts[2 * size] > 1 << 16) {
      flush();
    }
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void flush() {
    ids.fetch(keys, 2 * size);
    for (int row = 0; row < size; row++) {
      snapshots[row].add(vertex(2 * row), vertex(2 * row + 1), weights[row]);
    }
    size = 0;
  }

  private int vertex(int k) {
    return ids.find(keys[k], text, starts[k], starts[k + 1]);
  }

  private void keep(int k, byte[] bytes, int from, int to) {
    starts[k + 1] = starts[k] + to - from;
    text = text.length < starts[k + 1] ? Arrays.copyOf(text, 2 * starts[k + 1]) : text;
    System.arraycopy(bytes, from, text, starts[k], to - from);
    keys[k] = VertexIds.key(bytes, from, to);
  }
}
