package org.netmirror.internal.formats.graphlist;

import com.google.common.io.LittleEndianDataInputStream;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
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
    try (InputStream in = new BufferedInputStream(input.open())) {
      in.skipNBytes(MAGIC.length());
      new Parser(input, new LittleEndianDataInputStream(in), contents).read();
    } catch (EOFException e) {
      throw input.error("it is damaged: it ends before its last graph does");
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

  private record Parser(Input input, LittleEndianDataInputStream in, Contents contents) {
    void read() throws IOException {
      int version = in.readUnsignedByte();
      if (version != VERSION) {
        throw input.error(
            "it is a list of graphs of version " + version + ", and only " + VERSION + " is read");
      }
      List<String> names = names();
      int snapshots = count("snapshots", NetworkSeries.MAX_SNAPSHOTS);
      for (int t = 0; t < snapshots; t++) {
        graph(names, contents.snapshot(Integer.toString(t), in.readBoolean()));
      }
      if (in.read() >= 0) {
        throw input.error("more data follows its last graph");
      }
    }

    private List<String> names() throws IOException {
      List<String> names = new ArrayList<>();
      int vertices = count("vertices", NetworkSeries.MAX_VERTICES);
      for (int k = 0; k < vertices; k++) {
        byte[] name = new byte[count("bytes for a name", LONGEST_NAME)];
        if (name.length == 0) {
          throw input.error("a vertex has an empty name");
        }
        in.readFully(name);
        names.add(new String(name, StandardCharsets.UTF_8));
      }
      return names;
    }

    private void graph(List<String> names, Snapshot snapshot) throws IOException {
      int vertices = count("vertices in a graph", names.size());
      for (int k = 0; k < vertices; k++) {
        snapshot.vertex(vertex(names));
      }
      Set<Double> missing = missing(contents.flag("missing"));
      int edges = count("edges", Integer.MAX_VALUE);
      for (int k = 0; k < edges; k++) {
        String source = vertex(names);
        String target = vertex(names);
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

    private String vertex(List<String> names) throws IOException {
      int number = in.readInt();
      if (number < 0 || number >= names.size()) {
        throw input.error(
            "it is damaged: it uses vertex " + number + ", but names only " + names.size());
      }
      return names.get(number);
    }

    private int count(String what, int limit) throws IOException {
      long count = Integer.toUnsignedLong(in.readInt());
      if (count > limit) {
        throw input.error("it declares " + count + " " + what + "; the limit is " + limit);
      }
      return (int) count;
    }
  }
}
