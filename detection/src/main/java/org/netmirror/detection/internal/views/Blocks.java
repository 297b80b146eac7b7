package org.netmirror.detection.internal.views;

import java.util.stream.IntStream;
import org.netmirror.data.Timeline;

/**
 * Equal runs of snapshots that follow each other, each taken as one.
 *
 * @param start the index of the first snapshot
 * @param length the snapshots in a block
 */
public record Blocks(int start, int length, int count) {
  /** Returns the whole blocks of some length that fit from one index until another. */
  public static Blocks of(int from, int to, int length) {
    return new Blocks(from, length, (to - from) / length);
  }

  public int first(int block) {
    return start + block * length;
  }

  public int last(int block) {
    return first(block + 1) - 1;
  }

  /** Returns the block that holds a snapshot; it may lie outside these. */
  public int holding(int index) {
    return Math.floorDiv(index - start, length);
  }

  /** Returns the times that the blocks stand at: the last of each. */
  public Timeline timeline(Timeline all) {
    return all.select(IntStream.range(0, count).map(this::last).toArray());
  }
}
