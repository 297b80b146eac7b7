package org.netmirror.internal.formats.nodes;

import java.util.Map;
import org.netmirror.data.NetworkSeries;
import org.netmirror.data.Numbers;
import org.netmirror.plugin.Format;

/** Refuses a file whose nodes and edges would fill the heap, before they do. */
public final class MemoryBudget {
  private final Format.Input file;
  private long left = Runtime.getRuntime().maxMemory() / 4 * 3;

  /** Starts with three quarters of the heap. */
  public MemoryBudget(Format.Input file) {
    this.file = file;
  }

  /** Counts an estimate of what is about to be kept. */
  public void spend(long bytes) {
    left -= bytes;
    if (left < 0) {
      throw file.error(
          "it holds too many nodes and edges for Java's memory limit; if that is right, give it"
              + " more, as in JAVA_OPTS=-Xmx8g, or export the edges as CSV");
    }
  }

  /** Refuses more graphs than a series may have. */
  public void requireSnapshots(int count) {
    if (count > NetworkSeries.MAX_SNAPSHOTS) {
      String most = Numbers.count(NetworkSeries.MAX_SNAPSHOTS, "snapshot");
      throw file.error("it holds more than " + most + ", which is the limit");
    }
  }

  /** Counts a map of attributes. */
  public void spend(Map<String, String> attributes) {
    attributes.forEach((name, value) -> spend(64L + name.length() + value.length()));
  }
}
