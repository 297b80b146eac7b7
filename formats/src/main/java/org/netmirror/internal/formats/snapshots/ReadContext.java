package org.netmirror.internal.formats.snapshots;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.InputFile;
import org.netmirror.internal.formats.text.Limits;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** What all files of one series share while they are read. */
public final class ReadContext {
  /** The heap that a vertex takes at the least, from its name to the eigensolver. */
  private static final int BYTES_A_VERTEX = 200;

  /** What each snapshot adds to that, with or without edges: an offset and a coordinate. */
  private static final int BYTES_A_VERTEX_AND_SNAPSHOT = 12;

  public final ReadOptions options;
  public final VertexIds ids;
  public final ReadingLog log;
  public final Layers layers;

  /** What the entries of all matrices have shown so far. */
  public final MatrixEntries entries;

  public final VertexAttributes attributes;

  /** Null unless the input is still being written. */
  public final @Nullable Growth growth;

  private long sized;
  private long largest;
  private boolean binGuessed;

  public ReadContext(ReadOptions options, VertexIds ids, ReadingLog log) {
    this(options, ids, log, null);
  }

  public ReadContext(ReadOptions options, VertexIds ids, ReadingLog log, @Nullable Growth growth) {
    this.growth = growth;
    this.options = options;
    this.ids = ids;
    this.log = log;
    this.entries = new MatrixEntries(options, log);
    this.attributes = new VertexAttributes(options);
    this.layers = new Layers(options.texts(Option.LAYERS), log);
  }

  /** Returns a context in which to read the same input again, with a bin that the reader chose. */
  public ReadContext withBin(String width, boolean guessed) {
    ReadOptions binned = new ReadOptions(options.with(Option.BIN, List.of(width)), options.workers);
    ReadContext again = new ReadContext(binned, new VertexIds(), log, growth);
    again.binGuessed = guessed;
    return again;
  }

  /** Tells whether the bin was chosen from only some of the times. */
  public boolean binGuessed() {
    return binGuessed;
  }

  /**
   * Counts a snapshot of a declared size. Each becomes a graph on the vertices of the largest, so a
   * few bytes of input could fill the heap.
   */
  public void declaredSnapshot(Place origin, int vertices) {
    largest = Math.max(largest, vertices);
    if (largest * (BYTES_A_VERTEX + BYTES_A_VERTEX_AND_SNAPSHOT * ++sized)
        > Runtime.getRuntime().maxMemory()) {
      throw new Refusal(
          origin,
          "with it the series declares %s of %s, %s",
          Numbers.count(sized, "snapshot"),
          Numbers.count(largest, "vertex"),
          Limits.PAST_MEMORY);
    }
  }

  /** Refuses a size that a header declares, before anything is allocated for it. */
  public static int declaredVertices(InputFile file, long count) {
    if (count < 1 || count > NetworkSeries.MAX_VERTICES) {
      throw file.error(
          "it declares %s; the limit is 1 to %s",
          Numbers.count(count, "vertex"), Numbers.grouped(NetworkSeries.MAX_VERTICES));
    }
    if (count * BYTES_A_VERTEX > Runtime.getRuntime().maxMemory()) {
      throw file.error("it declares %s, %s", Numbers.count(count, "vertex"), Limits.PAST_MEMORY);
    }
    return (int) count;
  }

  public static int declaredSnapshots(InputFile file, long count) {
    return declared(file, count, "snapshot");
  }

  /** Refuses more snapshots, or layers of one, than a series may have snapshots. */
  static int declared(InputFile file, long count, String noun) {
    if (count > NetworkSeries.MAX_SNAPSHOTS) {
      throw file.error(
          "it declares %s; the limit is %s",
          Numbers.count(count, noun), Numbers.grouped(NetworkSeries.MAX_SNAPSHOTS));
    }
    return (int) count;
  }
}
