package org.netmirror.detection.internal.views;

import java.util.List;
import java.util.stream.IntStream;
import org.netmirror.data.Span;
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

  public List<Span> runs() {
    return IntStream.range(0, count)
        .mapToObj(block -> new Span(first(block), last(block)))
        .toList();
  }

  /** Returns the times that runs of snapshots stand at: the last of each. */
  public static Timeline timeline(Timeline all, List<Span> runs) {
    return all.select(runs.stream().mapToInt(Span::to).toArray());
  }
}
