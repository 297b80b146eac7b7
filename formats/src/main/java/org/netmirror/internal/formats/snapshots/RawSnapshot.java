package org.netmirror.internal.formats.snapshots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.netmirror.data.Graph;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;
import org.netmirror.plugin.Format;

/**
 * The rows or entries of one snapshot as they were read, loops and repeats included, on vertices
 * numbered by {@link VertexIds}.
 *
 * <p>A chunk holds targets, and before them the complement of their source. Without weights, rows
 * in a run of one source share that entry, which halves the memory of a sorted file.
 */
public final class RawSnapshot {
  private static final int LARGEST_CHUNK = 1 << 15;

  public final Place origin;
  public Format.Direction direction;

  /** The vertices that the file lists apart from its edges. */
  public final BitSet listed = new BitSet();

  /** The size of a matrix whose vertices have no names; else 0. */
  public int unnamed;

  /** The name that the file gives this snapshot, which may be its time. */
  public String label = "";

  /** The time that the file states for it, if any. */
  public String time = "";

  private final boolean keepsWeights;
  private final List<int[]> chunks = new ArrayList<>();
  private final List<double[]> weightChunks = new ArrayList<>();
  private int[] ends = new int[0];
  private double[] weights = new double[0];
  private int used;

  /** The source of the last row in the current chunk, or -1. */
  private int lastSource = -1;

  private long size;
  private double leastWeight = Double.POSITIVE_INFINITY;
  private double mostWeight = Double.NEGATIVE_INFINITY;

  public RawSnapshot(Place origin, Format.Direction direction, boolean keepsWeights) {
    this.origin = origin;
    this.direction = direction;
    this.keepsWeights = keepsWeights;
  }

  public long size() {
    return size;
  }

  /** Returns the least weight beside those of loops, even if weights are not kept. */
  public double leastWeight() {
    return leastWeight;
  }

  public double mostWeight() {
    return mostWeight;
  }

  /** Adds an edge; a weight of zero only lists its ends. */
  public void add(int source, int target, double weight) {
    if (weight == 0) {
      listed.set(source);
      listed.set(target);
      return;
    }
    if ((weight < leastWeight || weight > mostWeight) && source != target) {
      leastWeight = Math.min(leastWeight, weight);
      mostWeight = Math.max(mostWeight, weight);
    }
    if (ends.length - used < 2) {
      startChunk();
    }
    if (keepsWeights) {
      weights[used / 2] = weight;
    }
    ends[used] = ~source;
    // Without a branch, since the end of a run could not be predicted.
    used += keepsWeights ? 1 : Integer.signum(source ^ lastSource) & 1;
    ends[used++] = target;
    lastSource = source;
    size++;
  }

  public void forEach(Graph.EdgeVisitor visitor) {
    for (int c = 0; c < chunks.size(); c++) {
      int[] entries = chunks.get(c);
      double[] values = weightChunks.get(c);
      int source = 0;
      for (int k = 0, count = c == chunks.size() - 1 ? used : entries.length; k < count; k++) {
        if (entries[k] < 0) {
          source = ~entries[k];
        } else {
          visitor.visit(source, entries[k], keepsWeights ? values[k / 2] : 1);
        }
      }
    }
  }

  /**
   * Takes over the edges of a later part of the same snapshot, whose vertices had other numbers.
   */
  public void append(RawSnapshot later, int[] renumbered) {
    later.listed.stream().forEach(vertex -> listed.set(renumbered[vertex]));
    trim();
    later.trim();
    later.chunks.forEach(entries -> renumber(entries, renumbered));
    chunks.addAll(later.chunks);
    weightChunks.addAll(later.weightChunks);
    size += later.size;
    leastWeight = Math.min(leastWeight, later.leastWeight);
    mostWeight = Math.max(mostWeight, later.mostWeight);
    requireRoom();
    if (later.size > 0) {
      ends = later.ends;
      weights = later.weights;
      used = later.used;
    }
  }

  private static void renumber(int[] entries, int[] numbers) {
    for (int k = 0; k < entries.length; k++) {
      int complement = entries[k] >> 31;
      entries[k] = numbers[entries[k] ^ complement] ^ complement;
    }
  }

  private void trim() {
    if (used < ends.length) {
      ends = Arrays.copyOf(ends, used);
      chunks.set(chunks.size() - 1, ends);
    }
  }

  /** Frees the edges once they stand in a graph. */
  public void release() {
    chunks.clear();
    weightChunks.clear();
  }

  /**
   * Chunks grow with the snapshot and are never copied, so the peak memory is that of the edges.
   */
  private void startChunk() {
    requireRoom();
    // A source without targets fills the gap.
    Arrays.fill(ends, used, ends.length, ~lastSource);
    int capacity = (int) Math.min(LARGEST_CHUNK, 8 + size / (keepsWeights ? 2 : 4));
    ends = new int[2 * capacity];
    weights = new double[keepsWeights ? capacity : 0];
    chunks.add(ends);
    weightChunks.add(weights);
    used = 0;
    lastSource = -1;
  }

  private void requireRoom() {
    if (size > 1_000_000_000) {
      throw new Refusal(
          "%s: a snapshot has more than 1,000,000,000 rows, which is the limit", origin);
    }
  }
}
