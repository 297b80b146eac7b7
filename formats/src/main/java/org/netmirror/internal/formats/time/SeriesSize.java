package org.netmirror.internal.formats.time;

import java.util.function.IntFunction;
import org.netmirror.data.Numbers;
import org.netmirror.internal.options.Option;
import org.netmirror.internal.words.Place;
import org.netmirror.internal.words.Refusal;

/** The size of a series before its graphs are built, each of which holds every vertex. */
public record SeriesSize(int snapshots, int vertices) {

  /** Tells whether it leaves half of the memory free. */
  boolean fitsWell() {
    return bytes() < Runtime.getRuntime().maxMemory() / 2;
  }

  /**
   * Refuses what could not be held.
   *
   * @param width gives a value of --bin that makes at most so many snapshots
   */
  public void requireMemory(Place origin, IntFunction<String> width) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes() > heap) {
      long most = Math.max(3, Math.min(Grid.BINS_IF_CHOSEN, snapshots * heap / bytes() / 8));
      throw new Refusal(
          "%s: %s of %s need over %s MB, and Java's memory limit is %s MB; take a wider bin, as"
              + " with %s, or give it more, as in JAVA_OPTS=-Xmx8g",
          origin,
          Numbers.count(snapshots, "snapshot"),
          Numbers.count(vertices, "vertex"),
          Numbers.grouped(bytes() >> 20),
          Numbers.grouped(heap >> 20),
          Option.BIN.with(width.apply((int) most)));
    }
  }

  private long bytes() {
    return (long) Integer.BYTES * snapshots * vertices;
  }
}
