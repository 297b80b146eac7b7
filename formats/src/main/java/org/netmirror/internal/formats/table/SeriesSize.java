package org.netmirror.internal.formats.table;

import java.util.function.IntFunction;
import org.netmirror.data.BadInputException;
import org.netmirror.data.Numbers;

/** The size of a series before its graphs are built, each of which holds every vertex. */
record SeriesSize(int snapshots, int vertices) {

  /** Tells whether it leaves half of the memory free. */
  boolean fitsWell() {
    return bytes() < Runtime.getRuntime().maxMemory() / 2;
  }

  /**
   * Refuses what could not be held.
   *
   * @param width gives a value of --bin that makes at most so many snapshots
   */
  void requireMemory(String origin, IntFunction<String> width) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes() > heap) {
      throw new BadInputException(
          origin
              + ": "
              + Numbers.count(snapshots, "snapshot")
              + " of "
              + Numbers.count(vertices, "vertex")
              + " need over "
              + Numbers.grouped(bytes() >> 20)
              + " MB, and Java's memory limit is "
              + Numbers.grouped(heap >> 20)
              + " MB; take a wider bin, as with --bin "
              + width.apply(
                  (int)
                      Math.max(
                          3, Math.min(TimeSlices.BINS_IF_CHOSEN, snapshots * heap / bytes() / 8)))
              + ", or give it more, as in JAVA_OPTS=-Xmx8g");
    }
  }

  private long bytes() {
    return (long) Integer.BYTES * snapshots * vertices;
  }
}
