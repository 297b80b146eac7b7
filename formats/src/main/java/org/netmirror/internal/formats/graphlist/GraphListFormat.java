package org.netmirror.internal.formats.graphlist;

import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.netmirror.data.NetworkSeries;
import org.netmirror.internal.formats.snapshots.MatrixEntries;
import org.netmirror.plugin.Format;
import org.netmirror.plugin.PluginInfo;

/**
 * The format {@code graph-list}: the names of all vertices, and then each graph's vertices and
 * edges. Nothing is allocated for a declared count, so memory grows only with the bytes that are
 * there.
 */
@PluginInfo(
    name = "graph-list",
    summary = "A binary list of graphs, as the Python package writes it.")
public record GraphListFormat() implements Format {
  private static final String MAGIC = "\u0093GRAPHS";
  private static final int VERSION = 1;
  private static final int LONGEST_NAME = 1 << 16;

  @Override
  public boolean recognizes(Input input) throws IOException {
    return input.head().startsWith(MAGIC);
  }

  @Override
  public void read(Input input, Contents contents) throws IOException {
    try (LittleEndianDataInputStream in =
        new LittleEndianDataInputStream(new BufferedInputStream(input.open()))) {
      in.skipNBytes(MAGIC.length());
      int version = in.readUnsignedByte();
      if (version != VERSION) {
        throw input.error(
            "it is a list of graphs of version " + version + ", and only " + VERSION + " is read");
      }
      List<String> names = names(input, in);
      int snapshots = count(input, in, "snapshots", NetworkSeries.MAX_SNAPSHOTS);
      for (int t = 0; t < snapshots; t++) {
        graph(input, in, names, contents.snapshot(Integer.toString(t), in.readBoolean()), contents);
      }
      if (in.read() >= 0) {
        throw input.error("more data follows its last graph");
      }
    } catch (EOFException e) {
      throw input.error("it is damaged: it ends before its last graph does");
    }
  }

  private static List<String> names(Input input, LittleEndianDataInputStream in)
      throws IOException {
    List<String> names = new ArrayList<>();
    int vertices = count(input, in, "vertices", NetworkSeries.MAX_VERTICES);
    for (int k = 0; k < vertices; k++) {
      byte[] name = new byte[count(input, in, "bytes for a name", LONGEST_NAME)];
      if (name.length == 0) {
        throw input.error("a vertex has an empty name");
      }
      in.readFully(name);
      names.add(new String(name, StandardCharsets.UTF_8));
    }
    return names;
  }

  private static void graph(
      Input input,
      LittleEndianDataInputStream in,
      List<String> names,
      Snapshot snapshot,
      Contents contents)
      throws IOException {
    int vertices = count(input, in, "vertices in a graph", names.size());
    for (int k = 0; k < vertices; k++) {
      snapshot.vertex(vertex(input, in, names));
    }
    Set<Double> missing = missing(contents.flag("missing"));
    int edges = count(input, in, "edges", Integer.MAX_VALUE);
    for (int k = 0; k < edges; k++) {
      String source = vertex(input, in, names);
      String target = vertex(input, in, names);
      double weight = in.readDouble();
      if (source.equals(target)) {
        contents.count("loops dropped: #", Double.isFinite(weight) ? 1 : 0);
      } else if (missing.contains(weight)) {
        contents.count("missing entries, which give no edge: #", 1);
      } else {
        snapshot.edge(source, target, weight);
      }
    }
  }

  private static Set<Double> missing(String flag) {
    Set<Double> values = new HashSet<>();
    for (String word : flag.isEmpty() ? new String[0] : flag.split(",", -1)) {
      double value = MatrixEntries.number(word);
      if (!Double.isNaN(value) || MatrixEntries.isNotAvailable(word)) {
        values.add(value);
      }
    }
    return values;
  }

  private static String vertex(Input input, LittleEndianDataInputStream in, List<String> names)
      throws IOException {
    int number = in.readInt();
    if (number < 0 || number >= names.size()) {
      throw input.error(
          "it is damaged: it uses vertex " + number + ", but names only " + names.size());
    }
    return names.get(number);
  }

  private static int count(Input input, LittleEndianDataInputStream in, String what, int limit)
      throws IOException {
    int count = in.readInt();
    if (count < 0 || count > limit) {
      throw input.error(
          "it declares "
              + Integer.toUnsignedString(count)
              + " "
              + what
              + "; the limit is "
              + limit);
    }
    return count;
  }
}
