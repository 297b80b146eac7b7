package org.netmirror.internal.formats.snapshots;

import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.internal.formats.text.InputFile;

/** What all files of one series share while they are read. */
public record ReadContext(ReadOptions options, VertexIds ids, ReadingLog log) {
  /** The heap that a vertex takes at the least, from its name to the eigensolver. */
  private static final int BYTES_A_VERTEX = 200;

  /** Refuses a size that a header declares, before anything is allocated for it. */
  public static int declaredVertices(InputFile file, long rows, long columns) {
    if (rows != columns) {
      throw file.error(
          "the matrix has "
              + Numbers.count(rows, "row")
              + " and "
              + Numbers.count(columns, "column")
              + ", but an adjacency matrix is square");
    }
    if (rows < 1 || rows > NetworkSeries.MAX_VERTICES) {
      throw file.error(
          "it declares "
              + Numbers.count(rows, "vertex")
              + "; the limit is 1 to "
              + Numbers.grouped(NetworkSeries.MAX_VERTICES));
    }
    if (rows * BYTES_A_VERTEX > Runtime.getRuntime().maxMemory()) {
      throw file.error(
          "it declares "
              + Numbers.count(rows, "vertex")
              + ", too many for Java's memory limit; if that is right, give it more, as in"
              + " JAVA_OPTS=-Xmx8g");
    }
    return (int) rows;
  }

  public static int declaredSnapshots(InputFile file, long count) {
    if (count > NetworkSeries.MAX_SNAPSHOTS) {
      throw file.error(
          "it declares "
              + Numbers.count(count, "snapshot")
              + "; the limit is "
              + Numbers.grouped(NetworkSeries.MAX_SNAPSHOTS));
    }
    return (int) count;
  }
}
